package org.wearout.core.concordance;

import java.util.Arrays;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.lifetimes.Ties;

/**
 * The pairs of units whose order of failure is certain, without listing them. Unit i, which fails
 * at time k = {@code failsAt[i]}, pairs with each unit j that is known to outlive it under watch:
 * {@code first[j] <= k < end[j]}.
 *
 * <p>Uno's weight for a pair is 1 / K(t)^2: Uno, Cai, Pencina, D'Agostino and Wei (2011),
 * Statistics in Medicine 30. In place of their censoring curve, K(t) = Y(t) / (n S(t-)), with Y at
 * risk and S the product-limit curve, which also allows for late entry.
 *
 * @param times the distinct failure ages; for a failure within an interval, its upper end
 * @param failsAt {@link #NEVER} for a survivor
 * @param timeWeight what a pair counts for, by the time of its earlier failure
 */
public record ComparablePairs(
    double[] times, int[] first, int[] end, int[] failsAt, double[] weight, double[] timeWeight) {
  /** The failure time of a survivor. */
  public static final int NEVER = -1;

  /** Harrell's pairs, which all count alike. */
  public static ComparablePairs of(Lifetimes lifetimes) {
    boolean intervals = lifetimes.hasIntervals();
    RiskSets sets = RiskSets.of(intervals ? atUpperEnds(lifetimes) : lifetimes);
    ComparablePairs pairs = of(sets.times(), sets.first(), sets.end(), lifetimes);
    for (int i = 0; intervals && i < lifetimes.size(); i++) {
      if (lifetimes.failed(i)) {
        int known = Ties.countUpTo(sets.times(), lifetimes.lower()[i]);
        pairs.end[i] = Math.max(pairs.first[i], Math.min(pairs.end[i], known));
      }
    }
    return pairs;
  }

  /** Harrell's pairs from risk sets stated as {@link RiskSets} states them. */
  public static ComparablePairs of(double[] times, int[] first, int[] end, Lifetimes lifetimes) {
    int[] outlives = end.clone();
    int[] failsAt = new int[end.length];
    for (int i = 0; i < end.length; i++) {
      failsAt[i] = lifetimes.failed(i) ? --outlives[i] : NEVER;
    }
    double[] ones = new double[times.length];
    Arrays.fill(ones, 1);
    return new ComparablePairs(times, first, outlives, failsAt, lifetimes.weight(), ones);
  }

  private static Lifetimes atUpperEnds(Lifetimes lifetimes) {
    double[] exit = new double[lifetimes.size()];
    Arrays.setAll(exit, lifetimes::exit);
    return Lifetimes.of(lifetimes.entry(), exit, lifetimes.upper(), lifetimes.weight());
  }

  /** Only the pairs whose earlier failure is at an age in (from, to]. */
  public ComparablePairs within(double from, double to) {
    double[] kept = new double[times.length];
    Arrays.setAll(
        kept, k -> Ties.before(from, times[k]) && !Ties.before(to, times[k]) ? timeWeight[k] : 0);
    return new ComparablePairs(times, first, end, failsAt, weight, kept);
  }

  /**
   * Uno's weights, for exact failure ages: one over the squared chance of being under watch. That
   * chance is the share at risk over the product-limit survival, which without late entry is
   * exactly the censoring curve. Survival is counted from the first time that has any weight.
   */
  public ComparablePairs unoWeighted() {
    double[] outliving = outliving();
    double[] failing = failing();
    double[] weighted = new double[times.length];
    double alive = Arrays.stream(weight).sum();
    for (int k = 0; k < times.length; k++) {
      if (timeWeight[k] > 0) {
        double inverse = alive / (outliving[k] + failing[k]);
        weighted[k] = inverse * inverse;
        alive = inverse * outliving[k];
      }
    }
    return new ComparablePairs(times, first, end, failsAt, weight, weighted);
  }

  /** The weight of the units that fail at each time. */
  public double[] failing() {
    double[] sums = new double[times.length];
    for (int i = 0; i < weight.length; i++) {
      if (failsAt[i] != NEVER) {
        sums[failsAt[i]] += weight[i];
      }
    }
    return sums;
  }

  /**
   * The weight of the units that a failure at each time pairs with; exactly 0 where there are none.
   */
  public double[] outliving() {
    // Weights and row counts are interleaved, so that each update touches one cache line.
    double[] change = new double[2 * times.length + 2];
    for (int i = 0; i < weight.length; i++) {
      if (first[i] < end[i]) {
        change[2 * end[i]] += weight[i];
        change[2 * end[i] + 1]++;
        change[2 * first[i]] -= weight[i];
        change[2 * first[i] + 1]--;
      }
    }
    double[] sums = new double[times.length];
    double sum = 0;
    double rows = 0;
    for (int k = times.length; k > 0; k--) {
      rows += change[2 * k + 1];
      sum = rows == 0 ? 0 : sum + change[2 * k];
      sums[k - 1] = sum;
    }
    return sums;
  }

  /** The same pairs with the units in another order. */
  ComparablePairs reordered(int[] rows) {
    return new ComparablePairs(
        times,
        Order.take(first, rows),
        Order.take(end, rows),
        Order.take(failsAt, rows),
        Order.take(weight, rows),
        timeWeight);
  }
}
