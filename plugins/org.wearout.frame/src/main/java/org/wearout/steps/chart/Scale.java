package org.wearout.steps.chart;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wearout.steps.report.Words;

/**
 * An axis. A bound that is NaN follows the data. Bounds, guides and series are all in the data's
 * own units, also on an axis with a ruling.
 */
public record Scale(String label, Kind kind, double least, double most, @Nullable Ruling ruling) {
  private static final List<Tick> CHANCES =
      DoubleStream.of(
              0.1, 0.5, 0.01, 0.9, 0.99, 1e-3, 0.999, 1e-4, 1e-5, 1e-6, 0.9999, 0.05, 0.02, 0.2,
              0.3, 0.7, 0.95, 5e-3, 2e-3, 5e-4, 2e-4, 5e-5, 2e-5, 0.8, 0.4, 0.6, 0.03)
          .mapToObj(chance -> new Tick(chance, Words.number(100 * chance, 5) + "%"))
          .toList();

  /** How values are placed and written. */
  public enum Kind {
    LINEAR,
    LOG,
    /** Shares, written as percentages. */
    PERCENT,
    /** Whole numbers without grouping, such as calendar years. */
    WHOLE
  }

  /** A labelled value on an axis. */
  public record Tick(double value, String label) {}

  /**
   * An axis's own transform and ticks.
   *
   * @param place where a value lies; it ascends, and is not finite for what cannot be shown
   * @param ticks the most wanted first, since one is left out where an earlier one is in its way
   */
  public record Ruling(DoubleUnaryOperator place, List<Tick> ticks) {
    public Ruling {
      ticks = List.copyOf(ticks);
    }
  }

  public Scale {
    if (ruling != null && kind == Kind.LOG) {
      throw new IllegalArgumentException("A ruling takes the place of the logarithm");
    }
  }

  public Scale(String label, Kind kind, double least, double most) {
    this(label, kind, least, most, null);
  }

  public static Scale of(String label, Kind kind) {
    return new Scale(label, kind, Double.NaN, Double.NaN);
  }

  public static Scale linear(String label) {
    return of(label, Kind.LINEAR);
  }

  /**
   * Probability paper: shares above 0 and below 1, placed by a quantile function. For Weibull paper
   * that is {@code p -> Math.log(-Math.log1p(-p))}.
   */
  public static Scale probability(String label, DoubleUnaryOperator quantile) {
    return of(label, Kind.PERCENT)
        .ruled(p -> p > 0 && p < 1 ? quantile.applyAsDouble(p) : Double.NaN, CHANCES);
  }

  /** This axis with a {@link Ruling}. */
  public Scale ruled(DoubleUnaryOperator place, List<Tick> ticks) {
    return new Scale(label, kind, least, most, new Ruling(place, ticks));
  }

  public Scale from(double value) {
    return new Scale(label, kind, value, most, ruling);
  }

  public Scale to(double value) {
    return new Scale(label, kind, least, value, ruling);
  }

  boolean shows(double value) {
    return Double.isFinite(place(value));
  }

  /** Whether each value is its own place. */
  boolean even() {
    return ruling == null && kind != Kind.LOG;
  }

  /** Where a value lies, in units that are evenly spaced along the axis. */
  double place(double value) {
    if (ruling != null) {
      return Double.isFinite(value) ? ruling.place().applyAsDouble(value) : value;
    }
    return kind == Kind.LOG ? Math.log(value) : value;
  }
}
