package org.wearout.steps.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.wearout.core.fit.Limits;

/** An estimate with its limits at each level of a category, from left to right. */
public record LevelChart(String title, Scale scale, List<Level> levels) implements Chart {
  /** One level; an estimate that is NaN is not drawn. */
  public record Level(String name, double estimate, Limits limits) {}

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    Drawing.of(sketch()).draw(graphics, area);
  }

  Sketch sketch() {
    Layer ranges = ranges(levels, scale::shows);
    Axis names = Axis.of(levels.stream().map(Level::name).toList());
    return new Sketch(
        title, "", names, Axis.fitting(scale, ranges.along()), false, List.of(ranges), List.of());
  }

  /** The levels whose estimates pass a test, at 0, 1, 2 and so on. */
  static Layer ranges(List<Level> levels, DoublePredicate drawn) {
    int[] rows =
        IntStream.range(0, levels.size())
            .filter(i -> drawn.test(levels.get(i).estimate()))
            .toArray();
    return Layer.of(
            "",
            Layer.Shape.RANGES,
            0,
            IntStream.range(0, levels.size()).asDoubleStream().toArray(),
            levels.stream().mapToDouble(Level::estimate).toArray())
        .between(
            levels.stream().mapToDouble(level -> level.limits().lower()).toArray(),
            levels.stream().mapToDouble(level -> level.limits().upper()).toArray())
        .thinned(rows, rows.length);
  }
}
