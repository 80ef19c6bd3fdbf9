package org.wearout.core.timescale;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;

/**
 * Each unit's cumulative usage by age, for one or more measures. A path starts at 0 and runs
 * through the unit's knots, the last of which is its exit: in straight lines, or as a power of age
 * through a single knot.
 */
public final class UsagePaths {
  /** The most usage measures. */
  public static final int MAX_MEASURES = 4;

  private final int[] start;
  private final double[] ages;
  private final double[][] usage;
  private final double[][] exponents;

  private UsagePaths(int[] start, double[] ages, double[][] usage, double[][] exponents) {
    this.start = start;
    this.ages = ages;
    this.usage = usage;
    this.exponents = exponents;
    if (usage.length < 1
        || usage.length > MAX_MEASURES
        || start[units()] != ages.length
        || Arrays.stream(usage).anyMatch(values -> values.length != ages.length)) {
      throw new IllegalArgumentException("The arrays do not fit each other");
    }
    for (int i = 0; i < units(); i++) {
      if (!possible(i)) {
        throw new IllegalArgumentException("Unit " + i + " has an impossible path");
      }
    }
  }

  /** Constant rates, from each measure's totals at the exit ages. */
  public static UsagePaths ofTotals(double[] exit, double[]... totals) {
    return ofPowers(exit, totals, new double[0][]);
  }

  /** Paths total * (age / exit)^exponent. */
  public static UsagePaths ofPowers(double[] exit, double[][] totals, double[][] exponents) {
    return new UsagePaths(IntStream.rangeClosed(0, exit.length).toArray(), exit, totals, exponents);
  }

  /**
   * Meter readings. Those of unit i are {@code start[i]} up to {@code start[i + 1]}, by rising age.
   */
  public static UsagePaths ofReadings(int[] start, double[] ages, double[]... usage) {
    return new UsagePaths(start, ages, usage, new double[0][]);
  }

  private boolean possible(int unit) {
    boolean possible = start[unit] < start[unit + 1];
    for (int j = start[unit]; j < start[unit + 1]; j++) {
      boolean first = j == start[unit];
      possible &= Double.isFinite(ages[j]) && ages[j] > (first ? 0 : ages[j - 1]);
      for (double[] values : usage) {
        possible &= Double.isFinite(values[j]) && values[j] >= (first ? 0 : values[j - 1]);
      }
    }
    for (double[] exponent : exponents) {
      possible &= exponent[unit] > 0 && Double.isFinite(exponent[unit]);
    }
    return possible;
  }

  public int units() {
    return start.length - 1;
  }

  public int measures() {
    return usage.length;
  }

  /** Whether the paths are powers of age. */
  public boolean curved() {
    return exponents.length > 0;
  }

  /** Whether some unit has a reading before its exit. */
  public boolean metered() {
    return ages.length > units();
  }

  /** The first of a unit's knots; that of the next unit ends them. */
  int firstKnot(int unit) {
    return start[unit];
  }

  double knotAge(int knot) {
    return ages[knot];
  }

  /** The knot that ends the stretch holding an age; the last one for any age beyond it. */
  int knot(int unit, double age) {
    int found = Arrays.binarySearch(ages, start[unit], start[unit + 1] - 1, age);
    return found < 0 ? -found - 1 : found;
  }

  /** The usage per unit of age up to the given age, above 0. Readings end at the exit. */
  public double averageRate(int unit, int measure, double age) {
    int knot = knot(unit, age);
    double atKnot = usage[measure][knot] / ages[knot];
    if (curved()) {
      return atKnot * Math.pow(age / ages[knot], exponents[measure][unit] - 1);
    }
    if (knot == start[unit] || age >= ages[knot]) {
      return atKnot;
    }
    return (usage[measure][knot - 1] + slope(unit, measure, knot) * (age - ages[knot - 1])) / age;
  }

  /** The rate of use just before the given age. */
  public double currentRate(int unit, int measure, double age) {
    return curved()
        ? exponents[measure][unit] * averageRate(unit, measure, age)
        : slope(unit, measure, knot(unit, age));
  }

  private double slope(int unit, int measure, int knot) {
    double[] values = usage[measure];
    return knot == start[unit]
        ? values[knot] / ages[knot]
        : (values[knot] - values[knot - 1]) / (ages[knot] - ages[knot - 1]);
  }

  /** The same totals, reached at other exit ages. Not for paths with readings. */
  public UsagePaths endingAt(double[] exit) {
    return ofPowers(exit, usage, exponents);
  }

  /** The paths of some of the units. */
  public UsagePaths select(int[] units) {
    int[] knots =
        Arrays.stream(units)
            .flatMap(unit -> IntStream.range(start[unit], start[unit + 1]))
            .toArray();
    int[] starts = new int[units.length + 1];
    for (int i = 0; i < units.length; i++) {
      starts[i + 1] = starts[i] + start[units[i] + 1] - start[units[i]];
    }
    return new UsagePaths(
        starts,
        Order.take(ages, knots),
        Arrays.stream(usage).map(values -> Order.take(values, knots)).toArray(double[][]::new),
        Arrays.stream(exponents).map(values -> Order.take(values, units)).toArray(double[][]::new));
  }

  /** The paths of some of the measures. */
  UsagePaths keep(int[] measures) {
    return new UsagePaths(
        start, ages, pick(usage, measures), curved() ? pick(exponents, measures) : exponents);
  }

  private static double[][] pick(double[][] arrays, int[] chosen) {
    return Arrays.stream(chosen).mapToObj(k -> arrays[k]).toArray(double[][]::new);
  }
}
