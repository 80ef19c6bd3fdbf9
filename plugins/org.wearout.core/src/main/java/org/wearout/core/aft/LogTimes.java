package org.wearout.core.aft;

import java.util.List;
import org.wearout.core.design.Blocks;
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
    double[] weight = lifetimes.weight();
    double[] moments =
        Parallel.sum(
            n,
            3,
            progress,
            () ->
                (from, to, sums) -> {
                  takeLogs(lifetimes.entry(), from, to, entry);
                  takeLogs(lifetimes.lower(), from, to, lower);
                  takeUpperLogs(lifetimes, lower, from, to, upper);
                  addMoments(lower, upper, weight, origin, from, to, sums);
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
            Blocks.standardise(ages, from, to, centre, spread);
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

  private static void takeLogs(double[] ages, int from, int to, double[] logs) {
    for (int i = from; i < to; i++) {
      logs[i] = ages[i] == 0 ? Double.NEGATIVE_INFINITY : Math.log(ages[i]);
    }
  }

  /** Most upper bounds are infinite or equal to the lower one, whose logarithm is known. */
  private static void takeUpperLogs(
      Lifetimes lifetimes, double[] lowerLogs, int from, int to, double[] logs) {
    double[] lower = lifetimes.lower();
    double[] upper = lifetimes.upper();
    for (int i = from; i < to; i++) {
      double age = upper[i];
      logs[i] =
          age == Double.POSITIVE_INFINITY ? age : age == lower[i] ? lowerLogs[i] : Math.log(age);
    }
  }

  /** Adds the weights, and their products with the log exit and with its square. */
  private static void addMoments(
      double[] lower,
      double[] upper,
      double[] weight,
      double origin,
      int from,
      int to,
      double[] sums) {
    for (int i = from; i < to; i++) {
      double y = (upper[i] == Double.POSITIVE_INFINITY ? lower[i] : upper[i]) - origin;
      sums[0] += weight[i];
      sums[1] += weight[i] * y;
      sums[2] += weight[i] * y * y;
    }
  }
}
