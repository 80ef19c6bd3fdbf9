package org.wearout.core.lifetimes;

import java.util.Arrays;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Who is at risk at each failure time. The data are sorted once, here; a sweep with any weights is
 * then linear. Unit i is at risk at time k when {@code first()[i] <= k < end()[i]}, and a failed
 * unit fails at time {@code end()[i] - 1}.
 */
public final class RiskSets {
  private final Lifetimes lifetimes;
  private final double[] times;
  private final int[] first;
  private final int[] end;

  private RiskSets(Lifetimes lifetimes, double[] times, int[] first, int[] end) {
    this.lifetimes = lifetimes;
    this.times = times;
    this.first = first;
    this.end = end;
  }

  /** The risk sets of exact and right-censored lifetimes. */
  public static RiskSets of(Lifetimes lifetimes) {
    if (lifetimes.hasIntervals()) {
      throw new IllegalArgumentException("Risk sets need exact failure times");
    }
    int n = lifetimes.size();
    double[] times = distinct(Order.take(lifetimes.lower(), lifetimes.failedRows()));
    TimeIndex index = new TimeIndex(times);
    int[] first = new int[n];
    int[] end = new int[n];
    Parallel.forBlocks(
        n,
        Progress.NONE,
        (from, to) -> {
          index.countUpTo(lifetimes.entry(), from, to, first);
          index.countUpTo(lifetimes.lower(), from, to, end);
          for (int i = from; i < to; i++) {
            if (first[i] >= end[i] && lifetimes.failed(i)) {
              // However short its watch, a unit is at risk at its own failure.
              first[i] = end[i] - 1;
            }
          }
        });
    return new RiskSets(lifetimes, times, first, end);
  }

  private static double[] distinct(double[] values) {
    double[] sorted = Order.take(values, Order.of(values));
    int count = 0;
    for (double value : sorted) {
      if (count == 0 || !Ties.same(sorted[count - 1], value)) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  public Lifetimes lifetimes() {
    return lifetimes;
  }

  /** The given units, in the given order, on the same times. */
  public RiskSets select(int[] rows) {
    return new RiskSets(
        lifetimes.select(rows), times, Order.take(first, rows), Order.take(end, rows));
  }

  /** The distinct failure times, ascending. */
  public double[] times() {
    return times;
  }

  public int[] first() {
    return first;
  }

  public int[] end() {
    return end;
  }

  /** The sum of a value over the units that fail at each time. */
  public double[] failing(double[] value) {
    double[] sums = new double[times.length];
    for (int i = 0; i < end.length; i++) {
      if (lifetimes.failed(i)) {
        sums[end[i] - 1] += value[i];
      }
    }
    return sums;
  }

  /**
   * The sum of a value over the units at risk at each time. Rounding errors are carried along, so a
   * large value that has left the risk set does not drown the small ones that remain.
   */
  public double[] atRisk(double[] value) {
    double[] change = new double[2 * times.length + 2];
    for (int i = 0; i < end.length; i++) {
      if (first[i] < end[i]) {
        add(change, 2 * end[i], value[i]);
        add(change, 2 * first[i], -value[i]);
      }
    }
    double[] sums = new double[times.length];
    double[] running = new double[2];
    for (int k = times.length; k > 0; k--) {
      add(running, 0, change[2 * k]);
      running[1] += change[2 * k + 1];
      sums[k - 1] = running[0] + running[1];
    }
    return sums;
  }

  /** Adds to {@code sum[at]}, and the exact rounding error to {@code sum[at + 1]}. */
  private static void add(double[] sum, int at, double value) {
    double total = sum[at] + value;
    double kept = total - sum[at];
    sum[at + 1] += (sum[at] - (total - kept)) + (value - kept);
    sum[at] = total;
  }
}
