package org.wearout.core.cox;

import java.util.Arrays;

/**
 * Each sum as the difference of two running sums, in linear time. Those are kept to twice a
 * double's precision, so the difference is accurate while the values are within {@link
 * #WIDEST_RATIO} of each other.
 */
final class RunningWatchSums implements WatchSums {
  static final double WIDEST_RATIO = 1e14;

  private final int[] first;
  private final int[] end;
  private final int times;

  // Pairs of a sum and its rounding error, by time.
  private final double[] joined;
  private final double[] left;

  RunningWatchSums(CoxTimeline timeline) {
    first = timeline.first();
    end = timeline.end();
    times = timeline.times().length;
    joined = new double[2 * times + 2];
    left = new double[2 * times + 2];
  }

  /** What rounding lost when a and b were added to give the sum. */
  private static double lost(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  @Override
  public void atRisk(double[] a, double[] b, double[] out) {
    Arrays.fill(left, 0);
    double sum = 0;
    double error = 0;
    // Every time has a row that ends there, and the last one written has them all.
    for (int i = end.length - 1; i >= 0; i--) {
      double value = a[i] * b[i];
      double next = sum + value;
      error += lost(sum, value, next);
      sum = next;
      joined[2 * end[i]] = sum;
      joined[2 * end[i] + 1] = error;
      int at = 2 * first[i];
      if (at > 0) {
        double total = left[at] + value;
        left[at + 1] += lost(left[at], value, total);
        left[at] = total;
      }
    }
    sum = 0;
    error = 0;
    for (int k = times; k > 0; k--) {
      double next = sum + left[2 * k];
      error += lost(sum, left[2 * k], next) + left[2 * k + 1];
      sum = next;
      out[k - 1] = (joined[2 * k] - sum) + (joined[2 * k + 1] - error);
    }
  }

  @Override
  public void overWatch(double[] value, double[] out) {
    double sum = 0;
    double error = 0;
    joined[0] = 0;
    joined[1] = 0;
    for (int k = 0; k < times; k++) {
      double next = sum + value[k];
      error += lost(sum, value[k], next);
      sum = next;
      joined[2 * k + 2] = sum;
      joined[2 * k + 3] = error;
    }
    for (int i = 0; i < end.length; i++) {
      out[i] =
          (joined[2 * end[i]] - joined[2 * first[i]])
              + (joined[2 * end[i] + 1] - joined[2 * first[i] + 1]);
    }
  }
}
