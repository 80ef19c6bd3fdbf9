package org.wearout.core.life;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Quantiles and means without a formula. Both are smooth in the parameters, to rounding. */
final class Numerics {
  private static final double WIDEST = 700;
  private static final int NODES = 600;

  private Numerics() {}

  /** Solves for the log of the age, outwards from a guess. */
  static double quantile(Life life, double share, double guess) {
    if (share <= 0 || share >= 1) {
      return share <= 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    double goal = Math.log(-Math.log1p(-share));
    DoubleUnaryOperator gap =
        x -> {
          double score = Math.log(Math.max(0, -life.logSurvival(Math.exp(x))));
          return Math.max(-WIDEST, Math.min(WIDEST, score - goal));
        };
    double near = Math.log(guess);
    double sign = gap.applyAsDouble(near) < 0 ? 1 : -1;
    for (double step = 0.25; Math.abs(near) < WIDEST; step *= 2) {
      double far = Math.max(-WIDEST, Math.min(WIDEST, near + sign * step));
      double there = sign * gap.applyAsDouble(far);
      if (Double.isNaN(there)) {
        return Double.NaN;
      }
      if (there >= 0) {
        return Math.exp(root(gap, Math.min(near, far), Math.max(near, far)));
      }
      near = far;
    }
    return Double.isNaN(near) ? near : sign > 0 ? Double.POSITIVE_INFINITY : 0;
  }

  /** A root between two values at which the function differs in sign. */
  static double root(DoubleUnaryOperator function, double low, double high) {
    return new BrentSolver(1e-15, 1e-14 * (high - low), 0)
        .solve(10_000, function::applyAsDouble, low, high);
  }

  /** By the trapezoid rule in log age, which converges fast since both tails vanish. */
  static double mean(Life life) {
    double last = life.quantile(1 - 1e-14);
    if (!Double.isFinite(last)) {
      return last;
    }
    double from = Math.log(Math.max(life.quantile(1e-12), 1e-8 * life.quantile(0.5)));
    double step = (Math.log(last) - from) / NODES;
    double sum = 0;
    for (int i = 0; i <= NODES; i++) {
      double x = from + i * step;
      sum += step * Math.exp(2 * x + life.logDensity(Math.exp(x)));
    }
    return 1e-14 * last > 1e-6 * sum ? Double.POSITIVE_INFINITY : sum;
  }

  /** log(exp(a) + exp(b)). */
  static double logSum(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
  }
}
