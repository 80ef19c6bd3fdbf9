package org.wearout.core.lifetimes;

import java.util.Arrays;
import java.util.OptionalInt;

/**
 * The one rule for weights. If all are whole, each counts identical units. Otherwise each row is
 * one unit, and its weight is its say in the estimate: scaling all of them then changes no error.
 */
public final class Weights {
  private Weights() {}

  /** Whether a weight is whole, rounding aside. */
  public static boolean isCount(double weight) {
    return weight == 1 || Ties.same(weight, Math.rint(weight));
  }

  /** The first row whose weight is not whole. */
  public static OptionalInt firstFraction(double[] weight) {
    for (int i = 0; i < weight.length; i++) {
      if (weight[i] != 1 && !isCount(weight[i])) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }

  /** The plain sum, in the order of the rows. */
  public static double total(double[] weight) {
    double sum = 0;
    for (double w : weight) {
      sum += w;
    }
    return sum;
  }

  public static boolean areCounts(double[] weight) {
    return firstFraction(weight).isEmpty();
  }

  /**
   * The weight that holds as much information as one unit: 1 for counts, and otherwise the sum of
   * squares over the sum (Kish). A variance that takes weights for counts is too small by about
   * this factor.
   */
  public static double perUnit(double[] weight) {
    if (areCounts(weight)) {
      return 1;
    }
    double total = Arrays.stream(weight).sum();
    return Arrays.stream(weight).map(w -> w / total * w).sum();
  }

  /** The same lifetimes with weights that sum to the effective number of units. */
  public static Lifetimes effective(Lifetimes lifetimes) {
    double unit = perUnit(lifetimes.weight());
    return unit == 1
        ? lifetimes
        : Lifetimes.of(
            lifetimes.entry(),
            lifetimes.lower(),
            lifetimes.upper(),
            Arrays.stream(lifetimes.weight()).map(w -> w / unit).toArray());
  }

  /** The variance of an estimate, from its derivative in each row's weight. */
  public static double variance(double[] influence, double[] weight) {
    boolean counts = areCounts(weight);
    double variance = 0;
    for (int i = 0; i < weight.length; i++) {
      variance += (counts ? 1 : weight[i]) * weight[i] * influence[i] * influence[i];
    }
    return variance;
  }
}
