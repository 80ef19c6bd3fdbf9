package org.wearout.core.fit;

import java.util.function.DoubleUnaryOperator;

/** Confidence limits; NaN where there are none. */
public record Limits(double lower, double upper) {
  /** No limits. */
  public static final Limits NONE = new Limits(Double.NaN, Double.NaN);

  /**
   * The estimate plus and minus the normal quantile of the level (such as 0.95) times its error.
   */
  public static Limits wald(double estimate, double stdError, double level) {
    return student(estimate, stdError, level, 0);
  }

  /** As {@link #wald}, with the quantile of {@link Student}. */
  public static Limits student(double estimate, double stdError, double level, double degrees) {
    double half = Student.critical(level, degrees) * stdError;
    return new Limits(estimate - half, estimate + half);
  }

  /** The limits after a rising or falling transformation. */
  public Limits map(DoubleUnaryOperator monotone) {
    double a = monotone.applyAsDouble(lower);
    double b = monotone.applyAsDouble(upper);
    return a > b ? new Limits(b, a) : new Limits(a, b);
  }
}
