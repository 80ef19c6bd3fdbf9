package org.wearout.steps.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearout.steps.report.Words;

/**
 * The one description of a chart, from which {@link Drawing} makes the image and a page's script
 * the live chart.
 *
 * @param sideways whether x runs down the left side and y along the bottom
 */
record Sketch(
    String title,
    String subtitle,
    Axis x,
    Axis y,
    boolean sideways,
    List<Layer> layers,
    List<Guide> guides) {

  /** A dashed line across the chart, at a value of x or of y. */
  record Guide(boolean atX, double value, String label) {}

  /** A chart's sketches, one for each panel; empty if any of it is of a kind that draws itself. */
  static Optional<List<Sketch>> of(Chart chart) {
    if (chart instanceof Panels panels) {
      List<Sketch> all = new ArrayList<>();
      for (Chart panel : panels.charts()) {
        Optional<List<Sketch>> sketches = of(panel);
        if (sketches.isEmpty()) {
          return sketches;
        }
        all.addAll(sketches.get());
      }
      return Optional.of(all);
    }
    return single(chart).map(List::of);
  }

  private static Optional<Sketch> single(Chart chart) {
    if (chart instanceof XyChart xy) {
      return Optional.of(xy.sketch());
    } else if (chart instanceof BarChart bars) {
      return Optional.of(bars.sketch());
    } else if (chart instanceof RatioChart ratios) {
      return Optional.of(ratios.sketch());
    } else if (chart instanceof LevelChart levels) {
      return Optional.of(levels.sketch());
    } else if (chart instanceof StripChart strips) {
      return Optional.of(strips.sketch());
    }
    return chart instanceof Correlogram cells ? Optional.of(cells.sketch()) : Optional.empty();
  }

  /** The subtitle, and how many points are drawn if not all are. */
  String reading() {
    List<Layer> dots = layers.stream().filter(layer -> layer.shape().dots()).toList();
    int drawn = dots.stream().mapToInt(layer -> layer.x().length).sum();
    int all = dots.stream().mapToInt(Layer::points).sum();
    return drawn == all
        ? subtitle
        : (subtitle
                + " "
                + Words.number(drawn)
                + " of "
                + Words.count(all, "point")
                + " are drawn: a sample, and outliers.")
            .strip();
  }

  /** Every text in it. */
  Stream<String> texts() {
    return Stream.of(
            Stream.of(title, subtitle, x.scale().label(), y.scale().label()),
            Stream.of(x, y).flatMap(axis -> axis.ticks().stream()).map(Scale.Tick::label),
            Stream.of(x.names(), y.names()).filter(Objects::nonNull).flatMap(List::stream),
            layers.stream().map(Layer::name),
            guides.stream().map(Guide::label))
        .flatMap(texts -> texts);
  }
}
