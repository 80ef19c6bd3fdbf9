package org.wearout.steps.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Values by the level of a category. Each level is a named strip, across which its points are
 * spread evenly.
 *
 * @param level each value's position among the names
 */
public record StripChart(String title, Scale scale, List<String> names, double[] level, double[] y)
    implements Chart {
  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    Drawing.of(sketch()).draw(graphics, area);
  }

  Sketch sketch() {
    Axis strips = Axis.of(names);
    double[] x =
        IntStream.range(0, y.length)
            .mapToDouble(i -> level[i] + 0.6 * (i * Math.sqrt(2) - (long) (i * Math.sqrt(2)) - 0.5))
            .toArray();
    Layer points =
        Thinning.of(Layer.of("", Layer.Shape.POINTS, Style.GREY, x, y), strips.scale(), scale);
    return new Sketch(
        title, "", strips, Axis.fitting(scale, points.along()), false, List.of(points), List.of());
  }
}
