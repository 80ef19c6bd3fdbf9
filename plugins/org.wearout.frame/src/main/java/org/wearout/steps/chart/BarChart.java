package org.wearout.steps.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/** One horizontal bar for each distinct label, from the top down, on a linear scale. */
public record BarChart(
    String title, String subtitle, Scale scale, List<String> labels, double[] values)
    implements Chart {
  @Override
  public int height() {
    return Math.min(1600, Math.max(260, 130 + 30 * labels.size()));
  }

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    Drawing.of(sketch()).draw(graphics, area);
  }

  Sketch sketch() {
    Axis names = Axis.of(labels);
    double[] at = IntStream.range(0, values.length).asDoubleStream().toArray();
    Layer all = Layer.of("", Layer.Shape.BARS, 0, at, values).reaching(-0.35, 0.35);
    Layer bars = Thinning.of(all, names.scale(), scale);
    return new Sketch(
        title, subtitle, names, Axis.fitting(scale, bars.along()), true, List.of(bars), List.of());
  }
}
