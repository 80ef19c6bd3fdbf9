package org.wearout.steps.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** The axes of an image. */
final class Axes {
  private static final int LEVEL_LETTERS = 45;
  private static final int MANY_NAMES = 22;

  private Axes() {}

  /** The drawing library's coordinate of a place on an axis. It takes logarithms itself. */
  static double coordinate(Axis axis, double place) {
    return axis.scale().kind() == Scale.Kind.LOG ? Math.exp(place) : place;
  }

  static ValueAxis of(Axis axis, boolean upright) {
    List<String> names = axis.names();
    ValueAxis drawn = Style.axis(names == null ? numbers(axis) : names(names, upright));
    if (names != null && names.size() > 2 * MANY_NAMES) {
      drawn.setTickLabelFont(Style.TEXT.deriveFont(9f));
    }
    // Rounding in the logarithm must not cost the tick at a fixed end.
    double slack = axis.scale().kind() == Scale.Kind.LOG ? 1e-13 : 0;
    drawn.setRange(coordinate(axis, axis.start() - slack), coordinate(axis, axis.end() + slack));
    return drawn;
  }

  private static SymbolAxis names(List<String> names, boolean upright) {
    String[] labels = Labels.of(names, upright ? 44 : 24);
    SymbolAxis axis = new SymbolAxis(null, labels);
    axis.setGridBandsVisible(false);
    axis.setInverted(upright);
    int longest = Arrays.stream(labels).mapToInt(String::length).max().orElse(0);
    axis.setVerticalTickLabels(!upright && labels.length * longest > LEVEL_LETTERS);
    if (labels.length > MANY_NAMES) {
      axis.setTickLabelInsets(new RectangleInsets(0, 2, 0, 2));
    }
    return axis;
  }

  private static ValueAxis numbers(Axis source) {
    Scale scale = source.scale();
    String label = Glyphs.readable(scale.label());
    if (scale.kind() == Scale.Kind.LOG) {
      return new RoundLogAxis(label);
    }
    NumberAxis axis = scale.ruling() == null ? new NumberAxis(label) : new Ruled(label, source);
    // Room around each label keeps the ticks few.
    axis.setTickLabelInsets(new RectangleInsets(6, 6, 6, 6));
    axis.setStandardTickUnits(
        scale.kind() == Scale.Kind.WHOLE
            ? NumberAxis.createIntegerTickUnits(Locale.ROOT)
            : new NumberTickUnitSource());
    axis.setNumberFormatOverride(
        switch (scale.kind()) {
          case PERCENT -> Style.format("0.####%");
          case WHOLE -> Style.format("0");
          default -> new TickFormat(6);
        });
    return axis;
  }

  /** An axis with a scale's own ticks, as many as there is room for. */
  @SuppressWarnings("serial")
  private static final class Ruled extends NumberAxis {
    private final Axis source;

    Ruled(String label, Axis source) {
      super(label);
      this.source = source;
    }

    @Override
    protected List<?> refreshTicksHorizontal(
        Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
      return ticks(60 / area.getWidth(), TextAnchor.TOP_CENTER);
    }

    @Override
    protected List<?> refreshTicksVertical(
        Graphics2D graphics, Rectangle2D area, RectangleEdge edge) {
      return ticks(18 / area.getHeight(), TextAnchor.CENTER_RIGHT);
    }

    private List<NumberTick> ticks(double share, TextAnchor anchor) {
      List<NumberTick> ticks = new ArrayList<>();
      double gap = share * getRange().getLength();
      for (Scale.Tick tick : source.ticks()) {
        double place = source.scale().place(tick.value());
        if (ticks.stream().allMatch(other -> Math.abs(other.getValue() - place) >= gap)) {
          ticks.add(
              new NumberTick(place, Glyphs.readable(tick.label()), anchor, TextAnchor.CENTER, 0));
        }
      }
      return ticks;
    }
  }
}
