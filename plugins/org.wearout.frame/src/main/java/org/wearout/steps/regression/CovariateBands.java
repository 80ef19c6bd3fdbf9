package org.wearout.steps.regression;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.report.Words;

/** Sorts rows into a few named groups by one covariate, for a chart with a curve for each. */
public final class CovariateBands {
  private static final int MOST_LEVELS = 6;

  private CovariateBands() {}

  /** The rows of the commonest levels, or of at most so many bands of about equally many rows. */
  public static Map<String, int[]> of(Covariate covariate, double[] values, int count) {
    Map<String, int[]> groups = new LinkedHashMap<>();
    if (covariate.kind() == Covariate.Kind.CATEGORICAL) {
      double[] rarity = new double[covariate.levels().size()];
      for (double level : values) {
        rarity[(int) level]--;
      }
      Arrays.stream(Order.of(rarity))
          .limit(MOST_LEVELS)
          .sorted()
          .forEach(
              level ->
                  groups.put(
                      covariate.levels().get(level), where(values, value -> value == level)));
      return groups;
    }
    double[] sorted = Order.take(values, Order.of(values));
    double most = sorted[sorted.length - 1];
    // A cut at the largest value would leave nothing above it, so it moves to the one before.
    double highest = Arrays.stream(sorted).filter(value -> value < most).max().orElse(most);
    double[] cuts =
        IntStream.range(1, count)
            .mapToDouble(b -> Math.min(highest, sorted[(int) ((sorted.length - 1L) * b / count)]))
            .distinct()
            .toArray();
    int digits = 3;
    while (digits < 17 && !distinct(cuts, digits)) {
      digits++;
    }
    for (int b = 0; b <= cuts.length; b++) {
      double from = b == 0 ? Double.NEGATIVE_INFINITY : cuts[b - 1];
      double to = b == cuts.length ? Double.POSITIVE_INFINITY : cuts[b];
      String name =
          (b == 0 ? "" : "above " + Words.number(from, digits))
              + (b == 0 || b == cuts.length ? "" : ", ")
              + (b == cuts.length ? "" : "up to " + Words.number(to, digits));
      groups.put(name, where(values, value -> value > from && value <= to));
    }
    return groups;
  }

  private static boolean distinct(double[] cuts, int digits) {
    return Arrays.stream(cuts).mapToObj(cut -> Words.number(cut, digits)).distinct().count()
        == cuts.length;
  }

  private static int[] where(double[] values, DoublePredicate test) {
    return IntStream.range(0, values.length).filter(i -> test.test(values[i])).toArray();
  }
}
