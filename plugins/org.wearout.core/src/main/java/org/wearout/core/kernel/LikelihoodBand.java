package org.wearout.core.kernel;

import java.util.function.DoubleUnaryOperator;
import org.wearout.core.fit.Limits;

/**
 * Thomas and Grunkemeier's likelihood-ratio limits for the product of a curve's first steps.
 *
 * <p>A step adds to the statistic an integral over the counts from its survivors to its number at
 * risk. Successive steps whose counts lie within 1% are therefore replaced by one range of the same
 * mass, mean and variance. A limit then costs about the logarithm of the number of steps.
 *
 * <p>Where d of Y fail at each step, a limit is the product of 1 - d / (Y + k), at the multiplier k
 * for which 2 sum (Y log(1 + k / Y) - (Y - d) log(1 + k / (Y - d))) reaches the chi-square
 * quantile: Thomas and Grunkemeier (1975), JASA 70.
 */
final class LikelihoodBand {
  private static final double MERGED_RATIO = 1.01;

  /** Beyond this, on the log scale that the search uses, a limit no longer moves. */
  private static final double FARTHEST = 200;

  // For each step, its group as far as that step: a range, the mass per unit of it, and the step
  // before the group.
  private final double[] low;
  private final double[] width;
  private final double[] density;
  private final int[] previous;

  /**
   * The band of the steps from one up to another. Counts are effective ones, and failures are above
   * 0.
   */
  LikelihoodBand(double[] survivors, double[] failures, int from, int to) {
    low = new double[to - from];
    width = new double[to - from];
    density = new double[to - from];
    previous = new int[to - from];
    double least = 0;
    double most = 0;
    double mass = 0;
    double mean = 0;
    double squares = 0;
    for (int k = 0; k < to - from; k++) {
      double left = survivors[from + k];
      double failed = failures[from + k];
      least = Math.min(least, left);
      most = Math.max(most, left + failed);
      double own = failed * failed * failed / 12;
      if (most > MERGED_RATIO * least) {
        least = left;
        most = left + failed;
        mass = failed;
        mean = left + failed / 2;
        squares = own;
        previous[k] = k - 1;
        width[k] = failed;
        low[k] = left;
      } else {
        double gap = left + failed / 2 - mean;
        squares += own + gap * gap * mass * failed / (mass + failed);
        mass += failed;
        mean += gap * failed / mass;
        previous[k] = previous[k - 1];
        width[k] = Math.sqrt(12 * squares / mass);
        low[k] = mean - width[k] / 2;
      }
      density[k] = mass / width[k];
    }
  }

  /** The limits after a number of steps, at least one, for a normal critical value. */
  Limits after(int steps, double critical) {
    int last = steps - 1;
    double fewest = Double.POSITIVE_INFINITY;
    double greenwood = 0;
    for (int k = last; k >= 0; k = previous[k]) {
      fewest = Math.min(fewest, low[k]);
      greenwood += density[k] * width[k] / (low[k] * (low[k] + width[k]));
    }
    // The Lagrange multiplier is held as its distance above -floor, near which a lower limit may
    // lie.
    double floor = fewest;
    double wald = critical / Math.sqrt(greenwood);
    double unit = floor + 1;
    double upper =
        limit(last, floor, critical, y -> floor + unit * Math.expm1(y), Math.log1p(wald / unit));
    double lower =
        floor > 0 ? limit(last, floor, critical, y -> floor * Math.exp(-y), wald / floor) : 0;
    return new Limits(lower, upper);
  }

  private double limit(
      int last, double floor, double critical, DoubleUnaryOperator distance, double guess) {
    org.apache.commons.math3.analysis.UnivariateFunction excess =
        y ->
            y == 0
                ? -critical
                : Math.sqrt(statistic(last, floor, distance.applyAsDouble(y))) - critical;
    double near = 0;
    double far = guess > 1e-9 && guess < 1 ? 1.2 * guess : 1;
    while (far < FARTHEST && excess.value(far) < 0) {
      near = far;
      far *= 2;
    }
    double root =
        far >= FARTHEST
            ? near
            : new org.apache.commons.math3.analysis.solvers.BrentSolver(1e-10, 1e-14, 1e-10)
                .solve(200, excess, near, far);
    double above = distance.applyAsDouble(root);
    double logSurvival = 0;
    for (int k = last; k >= 0; k = previous[k]) {
      logSurvival -= density[k] * Math.log1p(width[k] / (low[k] - floor + above));
    }
    return Math.exp(logSurvival);
  }

  /** Minus twice the log of the likelihood ratio. */
  private double statistic(int last, double floor, double above) {
    double multiplier = above - floor;
    double sum = 0;
    for (int k = last; k >= 0; k = previous[k]) {
      double high = low[k] + width[k];
      double moved = low[k] - floor + above;
      double term = width[k] * Math.log((moved + width[k]) / high);
      if (low[k] > 0) {
        term += low[k] * Math.log1p(-multiplier * width[k] / (high * moved));
      }
      sum += density[k] * term;
    }
    return Math.max(0, 2 * sum);
  }
}
