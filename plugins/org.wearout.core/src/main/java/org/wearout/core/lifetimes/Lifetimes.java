package org.wearout.core.lifetimes;

import java.util.Arrays;

/**
 * Units watched from age {@code entry} whose life ends in (lower, upper]. Equal bounds are an exact
 * failure and an infinite upper bound is a survivor. A weight counts identical units.
 */
public final class Lifetimes {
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
      boolean watched = Double.isFinite(upper[i]) ? upper[i] > entry[i] : lower[i] > entry[i];
      if (!(ordered && watched && Double.isFinite(lower[i]))) {
        throw new IllegalArgumentException("Unit " + i + " has impossible ages");
      }
      if (!(weight[i] > 0 && Double.isFinite(weight[i]))) {
        throw new IllegalArgumentException("Unit " + i + " has an impossible weight");
      }
    }
    return new Lifetimes(entry, lower, upper, weight);
  }

  /** Units of weight 1 that fail or are censored at {@code exit}. */
  public static Lifetimes ofExits(double[] entry, double[] exit, boolean[] failed) {
    double[] upper = new double[exit.length];
    Arrays.setAll(upper, i -> failed[i] ? exit[i] : Double.POSITIVE_INFINITY);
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
    return upper[unit] != Double.POSITIVE_INFINITY;
  }

  /** The rows that failed, ascending. */
  public int[] failedRows() {
    return Order.where(size(), this::failed);
  }

  /** The age at which the unit's watch ended. */
  public double exit(int unit) {
    return failed(unit) ? upper[unit] : lower[unit];
  }

  /** The weighted number of failures. */
  public double failures() {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += failed(i) ? weight[i] : 0;
    }
    return sum;
  }

  /** The weighted number of units. */
  public double units() {
    double sum = 0;
    for (double w : weight) {
      sum += w;
    }
    return sum;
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
    for (int i = 0; i < size(); i++) {
      if (failed(i) && lower[i] < upper[i]) {
        return true;
      }
    }
    return false;
  }

  /** The ages that the data span. */
  public AgeRange ages() {
    double first = size() == 0 ? 0 : Double.POSITIVE_INFINITY;
    double last = 0;
    for (int i = 0; i < size(); i++) {
      double exit = exit(i);
      first = entry[i] < first ? entry[i] : first;
      last = exit > last ? exit : last;
    }
    return new AgeRange(first, last);
  }

  /** The given rows, in the given order. */
  public Lifetimes select(int[] rows) {
    return new Lifetimes(
        Order.take(entry, rows),
        Order.take(lower, rows),
        Order.take(upper, rows),
        Order.take(weight, rows));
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
