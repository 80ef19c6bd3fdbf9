package org.wearout.core.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wearout.core.lifetimes.Order;

/** Cuts spells into bands of about equal weight. */
final class EqualBands {
  /** Values closer than this share differ by rounding alone. */
  private static final double SAME = 1e-9;

  private EqualBands() {}

  static double weight(List<Spell> spells) {
    return spells.stream().mapToDouble(Spell::weight).sum();
  }

  /**
   * At most so many bands, ascending in a value that is not negative. Equal values stay together,
   * in the lower band, and no band is empty.
   */
  static List<List<Spell>> of(List<Spell> spells, ToDoubleFunction<Spell> value, int count) {
    double[] values = spells.stream().mapToDouble(value).toArray();
    int[] order = Order.of(values);
    List<Spell> sorted = Arrays.stream(order).mapToObj(spells::get).toList();
    double each = weight(spells) / count * (1 - SAME);
    List<List<Spell>> bands = new ArrayList<>();
    double sum = 0;
    int from = 0;
    int cut = 1;
    for (int k = 0; k < order.length; k++) {
      sum += sorted.get(k).weight();
      if (k + 1 == order.length
          || (cut < count
              && sum >= cut * each
              && values[order[k + 1]] > values[order[k]] * (1 + SAME))) {
        bands.add(sorted.subList(from, k + 1));
        from = k + 1;
        cut = (int) (sum / each) + 1;
      }
    }
    return bands;
  }
}
