package org.wearout.steps.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.wearout.core.fit.Limits;

/** Ratios with their limits, one line each from the top down, on a log scale with a guide at 1. */
public record RatioChart(String title, String subtitle, String axis, List<Ratio> ratios)
    implements Chart {
  /** Limits beyond this factor either way run off the chart. */
  private static final double WIDEST = 1000;

  /** One line of the chart. */
  public record Ratio(String label, double value, Limits limits) {}

  @Override
  public int height() {
    return Math.min(1600, Math.max(260, 150 + 36 * ratios.size()));
  }

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    Drawing.of(sketch()).draw(graphics, area);
  }

  Sketch sketch() {
    Layer ranges =
        LevelChart.ranges(
            ratios.stream()
                .map(r -> new LevelChart.Level(r.label(), r.value(), r.limits()))
                .toList(),
            value -> value >= 0);
    double least = ranges.along().filter(value -> value < 1).min().orElse(1);
    double most = ranges.along().filter(value -> value > 1).max().orElse(1);
    Scale scale =
        Scale.of(axis, Scale.Kind.LOG)
            .from(Math.max(1 / WIDEST, least / 1.2))
            .to(Math.min(WIDEST, most * 1.2));
    return new Sketch(
        title,
        subtitle,
        Axis.of(ratios.stream().map(Ratio::label).toList()),
        Axis.fitting(scale, ranges.along()),
        true,
        List.of(ranges),
        List.of(new Sketch.Guide(false, 1, "")));
  }
}
