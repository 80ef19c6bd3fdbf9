package org.wearout.steps.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lines, steps, points, bars and bands on two numeric axes, drawn in the order added. */
public final class XyChart implements Chart {
  /** The share of the gap between bars that a bar, or a group of bars, fills. */
  private static final double FILLED = 0.9;

  private final String title;
  private final Scale x;
  private final Scale y;
  private final List<Layer> layers = new ArrayList<>();
  private final List<Integer> grouped = new ArrayList<>();
  private final List<Sketch.Guide> guides = new ArrayList<>();
  private String subtitle = "";

  public XyChart(String title, Scale x, Scale y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** A line under the title that says how to read the chart. */
  public XyChart subtitle(String text) {
    subtitle = text;
    return this;
  }

  public XyChart add(Series next) {
    if (next.mark() == Series.Mark.GROUPED_BARS) {
      grouped.add(layers.size());
    }
    Layer whole =
        Layer.of(next.name(), shape(next.mark()), next.colour(), next.x(), next.y())
            .between(next.y(), next.upper());
    layers.add(Thinning.of(whole, x, y));
    return this;
  }

  /** A dashed guide at an x value; the label may be blank. */
  public XyChart vertical(double value, String label) {
    guides.add(new Sketch.Guide(true, value, label));
    return this;
  }

  /** A dashed guide at a y value; the label may be blank. */
  public XyChart horizontal(double value, String label) {
    guides.add(new Sketch.Guide(false, value, label));
    return this;
  }

  @Override
  public void draw(Graphics2D graphics, Rectangle2D area) {
    Drawing.of(sketch()).draw(graphics, area);
  }

  Sketch sketch() {
    List<Layer> all = IntStream.range(0, layers.size()).mapToObj(this::widened).toList();
    Axis across = Axis.fitting(x, all.stream().flatMapToDouble(Layer::across));
    Axis up = Axis.fitting(y, all.stream().flatMapToDouble(Layer::along));
    List<Sketch.Guide> seen =
        guides.stream().filter(guide -> (guide.atX() ? across : up).holds(guide.value())).toList();
    return new Sketch(title, subtitle, across, up, false, all, seen);
  }

  /** A layer, with the width of its bars if it has any. */
  private Layer widened(int index) {
    Layer layer = layers.get(index);
    if (layer.shape() != Layer.Shape.BARS) {
      return layer;
    }
    List<Integer> group = grouped.contains(index) ? grouped : List.of(index);
    double[] at =
        group.stream().flatMapToDouble(i -> Arrays.stream(layers.get(i).x())).sorted().toArray();
    double gap =
        IntStream.range(1, at.length)
            .mapToDouble(i -> at[i] - at[i - 1])
            .filter(step -> step > 0)
            .min()
            .orElse(1);
    double width = FILLED * (x.kind() == Scale.Kind.WHOLE ? Math.min(1, gap) : gap) / group.size();
    double left = width * (group.indexOf(index) - group.size() / 2.0);
    return layer.reaching(left, left + width);
  }

  private static Layer.Shape shape(Series.Mark mark) {
    return switch (mark) {
      case LINE -> Layer.Shape.LINE;
      case DASHED -> Layer.Shape.DASHED;
      case STEP -> Layer.Shape.STEP;
      case POINTS -> Layer.Shape.POINTS;
      case RUG -> Layer.Shape.RUG;
      case BARS, GROUPED_BARS -> Layer.Shape.BARS;
      case BAND -> Layer.Shape.BAND;
      case STEP_BAND -> Layer.Shape.STEP_BAND;
    };
  }
}
