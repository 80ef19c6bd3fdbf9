package org.wearout.core.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wearout.core.lifetimes.Order;

/** Cuts spells into bands of about equal weight. */
final class EqualBands {
  /** Values closer than this share differ by rounding alone. */
  private static final double SAME = 1e-9;

  private EqualBands() {}

  /**
   * The rows of at most so many bands, ascending in a value that is not negative. Equal values stay
   * together, in the lower band, and no band is empty.
   */
  static List<int[]> of(double[] values, double[] weight, int count) {
    int[] order = Order.of(values);
    double each = Arrays.stream(weight).sum() / count * (1 - SAME);
    List<int[]> bands = new ArrayList<>();
    double sum = 0;
    int from = 0;
    int cut = 1;
    for (int k = 0; k < order.length; k++) {
      sum += weight[order[k]];
      if (k + 1 == order.length
          || (cut < count
              && sum >= cut * each
              && values[order[k + 1]] > values[order[k]] * (1 + SAME))) {
        bands.add(Arrays.copyOfRange(order, from, k + 1));
        from = k + 1;
        cut = (int) (sum / each) + 1;
      }
    }
    return bands;
  }
}
