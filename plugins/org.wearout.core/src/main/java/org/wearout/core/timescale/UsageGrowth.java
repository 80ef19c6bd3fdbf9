package org.wearout.core.timescale;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.ProductLimit;

/**
 * The least-squares slope of log usage at exit on log age: near 1 for a total, and near 0 for a
 * rate. It is NaN where the ages are too few or too alike.
 */
public record UsageGrowth(double slope, double error) {
  /** Totals stay above this even where old units are used less, or the heavily used have failed. */
  private static final double FLAT = 0.3;

  private static final double CLEAR_ERRORS = 2;
  private static final int LEAST_UNITS = 10;

  /**
   * Over the survivors below the median life. The age of a failure depends on its usage, and older
   * survivors are too much a selection of the lightly used.
   */
  public static UsageGrowth ofSurvivors(Lifetimes lifetimes, UsagePaths paths, int measure) {
    ProductLimit curve = ProductLimit.of(lifetimes);
    double median =
        IntStream.range(0, curve.times().length)
            .filter(k -> curve.survival()[k] < 0.5)
            .mapToDouble(k -> curve.times()[k])
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    return of(lifetimes, paths, measure, i -> !lifetimes.failed(i) && lifetimes.exit(i) < median);
  }

  /** Over the chosen units that have some usage. */
  public static UsageGrowth of(
      Lifetimes lifetimes, UsagePaths paths, int measure, IntPredicate chosen) {
    double[] sums = new double[6];
    for (int i = 0; i < lifetimes.size(); i++) {
      double rate = paths.averageRate(i, measure, lifetimes.exit(i));
      if (rate > 0 && chosen.test(i)) {
        double w = lifetimes.weight()[i];
        double x = Math.log(lifetimes.exit(i) / lifetimes.exit(0));
        double y = x + Math.log(rate);
        sums[0] += w;
        sums[1] += w * x;
        sums[2] += w * y;
        sums[3] += w * x * x;
        sums[4] += w * x * y;
        sums[5] += w * y * y;
      }
    }
    double n = sums[0];
    double xx = sums[3] - sums[1] * sums[1] / n;
    if (n < LEAST_UNITS || xx < 1e-6 * n) {
      return new UsageGrowth(Double.NaN, Double.NaN);
    }
    double slope = (sums[4] - sums[1] * sums[2] / n) / xx;
    double left = sums[5] - sums[2] * sums[2] / n - slope * slope * xx;
    return new UsageGrowth(slope, Math.sqrt(Math.max(0, left) / (n - 2) / xx));
  }

  /** Whether usage grows far too little with age for a total. */
  public boolean clearlyFlat() {
    return slope + CLEAR_ERRORS * error < FLAT;
  }

  /** Whether the best guess is a total, or there is none. */
  public boolean likeATotal() {
    return !(slope < FLAT);
  }
}
