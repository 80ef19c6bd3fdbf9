package org.wearout.core.lifetimes;

import java.util.Arrays;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/** The one rule for times that differ only by rounding. */
public final class Ties {
  /**
   * Relative to the times compared, so it holds in any unit. It absorbs the error of subtracting
   * decimal years, yet keeps a second apart from the next in a thousand years.
   */
  public static final double TOLERANCE = 1e-11;

  private Ties() {}

  public static boolean same(double a, double b) {
    double gap = Math.abs(a - b);
    return (gap <= TOLERANCE * Math.abs(a) && gap <= TOLERANCE * Math.abs(b)) || a == b;
  }

  /** Whether {@code a} is below {@code b} by more than rounding. */
  public static boolean before(double a, double b) {
    return a < b && !same(a, b);
  }

  /** How many of the ascending times are at or before {@code time}, rounding aside. */
  public static int countUpTo(double[] times, double time) {
    int low = 0;
    int high = times.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (time < times[middle]) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    while (low < times.length && same(time, times[low])) {
      low++;
    }
    return low;
  }

  /** The same for many finite ages at once. The times are not negative. */
  public static int[] countUpTo(double[] times, double[] ages) {
    TimeIndex index = new TimeIndex(times);
    int[] counts = new int[ages.length];
    Parallel.forBlocks(
        ages.length, Progress.NONE, (from, to) -> index.countUpTo(ages, from, to, counts));
    return counts;
  }

  /** Copies of the arrays in which times tied across all of them take their group's least value. */
  public static double[][] snap(double[]... arrays) {
    double[] all = Arrays.stream(arrays).flatMapToDouble(Arrays::stream).toArray();
    double group = Double.NaN;
    for (int i : Order.of(all)) {
      if (!same(group, all[i])) {
        group = all[i];
      }
      all[i] = group;
    }
    double[][] snapped = new double[arrays.length][];
    int from = 0;
    for (int a = 0; a < arrays.length; a++) {
      snapped[a] = Arrays.copyOfRange(all, from, from + arrays[a].length);
      from += arrays[a].length;
    }
    return snapped;
  }
}
