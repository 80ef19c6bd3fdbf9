package org.wearout.steps.chart;

import java.util.Locale;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;

/** An axis. A bound that is NaN follows the data. */
public record Scale(String label, Kind kind, double least, double most) {
  /** How values are placed and written. */
  public enum Kind {
    LINEAR,
    LOG,
    /** Shares, written as percentages. */
    PERCENT,
    /** Whole numbers without grouping, such as calendar years. */
    WHOLE
  }

  public static Scale of(String label, Kind kind) {
    return new Scale(label, kind, Double.NaN, Double.NaN);
  }

  public static Scale linear(String label) {
    return of(label, Kind.LINEAR);
  }

  public Scale from(double value) {
    return new Scale(label, kind, value, most);
  }

  public Scale to(double value) {
    return new Scale(label, kind, least, value);
  }

  boolean shows(double value) {
    return Double.isFinite(value) && (kind != Kind.LOG || value > 0);
  }

  ValueAxis axis() {
    if (kind == Kind.LOG) {
      return Style.axis(new RoundLogAxis(label));
    }
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(false);
    // Room around each label keeps the ticks few.
    axis.setTickLabelInsets(new RectangleInsets(6, 6, 6, 6));
    axis.setAutoRangeMinimumSize(1e-100);
    axis.setStandardTickUnits(
        kind == Kind.WHOLE
            ? NumberAxis.createIntegerTickUnits(Locale.ROOT)
            : new org.jfree.chart.axis.NumberTickUnitSource());
    axis.setNumberFormatOverride(
        switch (kind) {
          case PERCENT -> Style.format("0.####%");
          case WHOLE -> Style.format("0");
          default -> new TickFormat(6);
        });
    return Style.axis(axis);
  }

  /** Applies the fixed bounds, once the axis has seen the data. */
  void bound(ValueAxis axis) {
    double low = shows(least) ? least : axis.getLowerBound();
    double high = shows(most) ? most : axis.getUpperBound();
    if (high - low > 1e-12 * Math.abs(high) && high - low > 1e-99) {
      axis.setRange(low, high);
    } else if (kind == Kind.LOG) {
      axis.setRange(low / 2, low * 2);
    } else {
      double room = Math.abs(low) > 1e-99 ? Math.abs(low) / 10 : 1;
      axis.setRange(shows(least) ? low : low - room, low + room);
    }
  }
}
