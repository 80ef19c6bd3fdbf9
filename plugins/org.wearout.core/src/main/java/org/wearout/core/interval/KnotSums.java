package org.wearout.core.interval;

/**
 * Sums, at each knot, the values of the ranges that hold it. Rounding errors are carried along, so
 * a large value that has ended does not drown the small ones that remain.
 */
final class KnotSums {
  private final double[] change;
  private final double[] error;

  KnotSums(int knots) {
    change = new double[knots + 1];
    error = new double[knots + 1];
  }

  /** The sums of one value per range. */
  static double[] of(int knots, int[] from, int[] to, double[] value) {
    KnotSums sums = new KnotSums(knots);
    for (int i = 0; i < from.length; i++) {
      sums.add(from[i], to[i], value[i]);
    }
    return sums.totals();
  }

  /** Adds a value at knots {@code from} to {@code to - 1}. */
  void add(int from, int to, double value) {
    if (from < to) {
      shift(to, value);
      if (from > 0) {
        shift(from, -value);
      }
    }
  }

  /** Adds the product of two values for each range. */
  void addProducts(int[] from, int[] to, double[] a, double[] b) {
    // The same as add and shift, written out, since a fit spends most of its time here.
    double[] sums = change;
    double[] errors = error;
    for (int i = 0; i < from.length; i++) {
      int at = to[i];
      if (from[i] < at) {
        double value = a[i] * b[i];
        double before = sums[at];
        double sum = before + value;
        double taken = sum - before;
        sums[at] = sum;
        errors[at] += (before - (sum - taken)) + (value - taken);
        if (from[i] > 0) {
          shift(from[i], -value);
        }
      }
    }
  }

  private void shift(int at, double value) {
    double before = change[at];
    double sum = before + value;
    double taken = sum - before;
    change[at] = sum;
    error[at] += (before - (sum - taken)) + (value - taken);
  }

  /** Ends the summing. */
  double[] totals() {
    double[] totals = new double[change.length - 1];
    for (int k = totals.length; k > 0; k--) {
      totals[k - 1] = change[k] + error[k];
      shift(k - 1, change[k]);
      error[k - 1] += error[k];
    }
    return totals;
  }

  /** Element k is the sum of the first k values. */
  static double[] cumulative(double[] values) {
    double[] sums = new double[values.length + 1];
    for (int k = 0; k < values.length; k++) {
      sums[k + 1] = sums[k] + values[k];
    }
    return sums;
  }
}
