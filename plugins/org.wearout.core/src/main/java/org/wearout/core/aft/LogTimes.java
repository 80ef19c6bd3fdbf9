package org.wearout.core.aft;

import java.util.List;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Lifetimes on the standardised log scale y = (log t - centre) / spread, on which a fit is the same
 * for any time unit. An age of 0 is minus infinity.
 */
record LogTimes(
    double[] entry, double[] lower, double[] upper, double[] weight, double centre, double spread) {

  /** The spread is that of the log exits, or 1 where the scale is fixed. */
  static LogTimes of(Lifetimes lifetimes, boolean freeScale, Progress progress) {
    int n = lifetimes.size();
    double[] entry = new double[n];
    double[] lower = new double[n];
    double[] upper = new double[n];
    double origin = Math.log(lifetimes.exit(0));
    double[] moments =
        Parallel.sum(
            n,
            3,
            progress,
            () ->
                (from, to, sums) -> {
                  for (int i = from; i < to; i++) {
                    entry[i] = log(lifetimes.entry()[i]);
                    lower[i] = log(lifetimes.lower()[i]);
                    upper[i] =
                        lifetimes.upper()[i] == lifetimes.lower()[i]
                            ? lower[i]
                            : log(lifetimes.upper()[i]);
                    double y = (lifetimes.failed(i) ? upper[i] : lower[i]) - origin;
                    double w = lifetimes.weight()[i];
                    sums[0] += w;
                    sums[1] += w * y;
                    sums[2] += w * y * y;
                  }
                });
    double mean = moments[1] / moments[0];
    double deviation = Math.sqrt(moments[2] / moments[0] - mean * mean);
    double centre = origin + mean;
    double spread = freeScale && deviation > 1e-9 ? deviation : 1;
    Parallel.forBlocks(
        n,
        progress,
        (from, to) -> {
          for (double[] ages : List.of(entry, lower, upper)) {
            for (int i = from; i < to; i++) {
              ages[i] = (ages[i] - centre) / spread;
            }
          }
        });
    return new LogTimes(entry, lower, upper, lifetimes.weight(), centre, spread);
  }

  /** The given rows, on the same scale. */
  LogTimes select(int[] rows) {
    return new LogTimes(
        Order.take(entry, rows),
        Order.take(lower, rows),
        Order.take(upper, rows),
        Order.take(weight, rows),
        centre,
        spread);
  }

  private static double log(double age) {
    if (age == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return age == Double.POSITIVE_INFINITY ? age : Math.log(age);
  }
}
