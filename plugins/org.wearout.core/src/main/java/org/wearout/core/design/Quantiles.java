package org.wearout.core.design;

import java.util.Arrays;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Weights;

/** Quantiles of a covariate. */
public final class Quantiles {
  private Quantiles() {}

  /**
   * Those of Hyndman and Fan's type 7, as in R. Weights that are counts repeat their rows, and any
   * others are passed over.
   */
  public static double[] of(double[] values, double[] weight, double... shares) {
    int[] order = Order.of(values);
    boolean counts = Weights.areCounts(weight);
    double[] upTo = new double[order.length];
    double total = 0;
    for (int i = 0; i < order.length; i++) {
      total += counts ? Math.rint(weight[order[i]]) : 1;
      upTo[i] = total;
    }
    double[] quantiles = new double[shares.length];
    for (int q = 0; q < shares.length; q++) {
      double place = 1 + (total - 1) * shares[q];
      double below = values[order[holder(upTo, Math.floor(place))]];
      double above = values[order[holder(upTo, Math.ceil(place))]];
      quantiles[q] = below + (place - Math.floor(place)) * (above - below);
    }
    return quantiles;
  }

  private static int holder(double[] upTo, double unit) {
    int found = Arrays.binarySearch(upTo, unit);
    return found >= 0 ? found : Math.min(upTo.length - 1, -found - 1);
  }
}
