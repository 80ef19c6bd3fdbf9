package org.wearout.core.lifetimes;

import java.util.Arrays;

/**
 * Units watched from age {@code entry} whose life ends in (lower, upper]. Equal bounds are an exact
 * failure and an infinite upper bound is a survivor. A weight counts identical units.
 */
public final class Lifetimes {
  /**
   * The upper bound of a survivor. Passes over all rows compare with it and call nothing, since
   * Java runs most of them before it has optimised them.
   */
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final double[] entry;
  private final double[] lower;
  private final double[] upper;
  private final double[] weight;

  private Lifetimes(double[] entry, double[] lower, double[] upper, double[] weight) {
    this.entry = entry;
    this.lower = lower;
    this.upper = upper;
    this.weight = weight;
  }

  /** Takes the arrays without copying. A left-censored unit has its lower bound at its entry. */
  public static Lifetimes of(double[] entry, double[] lower, double[] upper, double[] weight) {
    int n = entry.length;
    if (lower.length != n || upper.length != n || weight.length != n) {
      throw new IllegalArgumentException("The arrays differ in length");
    }
    for (int i = 0; i < n; i++) {
      boolean ordered = entry[i] >= 0 && lower[i] >= entry[i] && upper[i] >= lower[i];
      boolean watched = (upper[i] < NEVER ? upper[i] : lower[i]) > entry[i];
      if (!(ordered && watched && lower[i] < NEVER)) {
        throw new IllegalArgumentException("Unit " + i + " has impossible ages");
      }
      if (!(weight[i] > 0 && weight[i] <= Double.MAX_VALUE)) {
        throw new IllegalArgumentException("Unit " + i + " has an impossible weight");
      }
    }
    return new Lifetimes(entry, lower, upper, weight);
  }

  /** Units of weight 1 that fail or are censored at {@code exit}. */
  public static Lifetimes ofExits(double[] entry, double[] exit, boolean[] failed) {
    double[] upper = new double[exit.length];
    Arrays.setAll(upper, i -> failed[i] ? exit[i] : NEVER);
    double[] weight = new double[exit.length];
    Arrays.fill(weight, 1);
    return of(entry, exit, upper, weight);
  }

  public int size() {
    return entry.length;
  }

  public double[] entry() {
    return entry;
  }

  /** The last age at which each unit is known to work: its exit, unless it is interval-censored. */
  public double[] lower() {
    return lower;
  }

  public double[] upper() {
    return upper;
  }

  public double[] weight() {
    return weight;
  }

  /** Whether the unit is known to have failed, at an exact age or within an interval. */
  public boolean failed(int unit) {
    return upper[unit] != NEVER;
  }

  /** The rows that failed, ascending. */
  public int[] failedRows() {
    int[] rows = new int[failedCount()];
    for (int i = 0, found = 0; found < rows.length; i++) {
      if (upper[i] != NEVER) {
        rows[found++] = i;
      }
    }
    return rows;
  }

  /** How many rows failed, whatever their weights. */
  public int failedCount() {
    int count = 0;
    for (double age : upper) {
      count += age != NEVER ? 1 : 0;
    }
    return count;
  }

  /** The age at which the unit's watch ended. */
  public double exit(int unit) {
    return failed(unit) ? upper[unit] : lower[unit];
  }

  /** The weighted number of failures. */
  public double failures() {

    double sum = 0;
    for (int i = 0; i < upper.length; i++) {
      sum += upper[i] != NEVER ? weight[i] : 0;
    }
    return sum;
  }

  /** The weighted number of units. */
  public double units() {
    return Weights.total(weight);
  }

  /** How many rows entered late. */
  public int truncated() {
    int count = 0;
    for (double age : entry) {
      count += age > 0 ? 1 : 0;
    }
    return count;
  }

  /** Whether any failure is known only within an interval. */
  public boolean hasIntervals() {
    for (int i = 0; i < upper.length; i++) {
      if (upper[i] != NEVER && lower[i] < upper[i]) {
        return true;
      }
    }
    return false;
  }

  /** The ages that the data span. */
  public AgeRange ages() {
    double first = size() == 0 ? 0 : Double.POSITIVE_INFINITY;
    double last = 0;
    for (int i = 0; i < upper.length; i++) {
      double exit = upper[i] != NEVER ? upper[i] : lower[i];
      first = entry[i] < first ? entry[i] : first;
      last = exit > last ? exit : last;
    }
    return new AgeRange(first, last);
  }

  /** The given rows, in the given order. */
  public Lifetimes select(int[] rows) {
    return select(rows, Order.take(weight, rows));
  }

  /** The same with new positive weights. */
  Lifetimes select(int[] rows, double[] weights) {
    return new Lifetimes(
        Order.take(entry, rows), Order.take(lower, rows), Order.take(upper, rows), weights);
  }

  /** The same units with each one's ages multiplied by its own positive factor. */
  public Lifetimes scaled(double[] factor) {
    double[][] ages = {entry.clone(), lower.clone(), upper.clone()};
    for (double[] age : ages) {
      for (int i = 0; i < age.length; i++) {
        age[i] *= factor[i];
      }
    }
    return of(ages[0], ages[1], ages[2], weight);
  }
}
