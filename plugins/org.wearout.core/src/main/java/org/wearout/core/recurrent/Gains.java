package org.wearout.core.recurrent;

import java.util.Arrays;
import org.wearout.core.lifetimes.Order;

/**
 * The share of failures that a ranking holds in its first share of length.
 *
 * @param length the running total of the units' lengths, in the order ranked
 * @param failures that of their failures
 */
public record Gains(double[] length, double[] failures) {
  public static Gains of(int[] order, double[] lengths, double[] failures) {
    Gains gains = new Gains(Order.take(lengths, order), Order.take(failures, order));
    for (int i = 1; i < order.length; i++) {
      gains.length[i] += gains.length[i - 1];
      gains.failures[i] += gains.failures[i - 1];
    }
    return gains;
  }

  /** The units from the highest score to the lowest; ties keep their order. */
  public static int[] descending(double[] score) {
    return Order.of(Arrays.stream(score).map(value -> -value).toArray());
  }

  /** The same, with ties in the order of another ranking. */
  public static int[] descending(double[] score, int[] ties) {
    return Arrays.stream(descending(Order.take(score, ties))).map(i -> ties[i]).toArray();
  }

  /** The failures of the units that fit wholly within a share of all length. */
  public double held(double lengthShare) {
    int found =
        length.length == 0
            ? -1
            : Arrays.binarySearch(length, lengthShare * length[length.length - 1]);
    int last = found >= 0 ? found : -found - 2;
    return last < 0 ? 0 : failures[last];
  }

  /** Those as a share of all failures; NaN if there are none. */
  public double share(double lengthShare) {
    return held(lengthShare) / held(1);
  }
}
