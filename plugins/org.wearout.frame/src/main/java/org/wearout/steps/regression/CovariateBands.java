package org.wearout.steps.regression;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Subsample;
import org.wearout.steps.report.Words;

/** Sorts rows into a few named groups by one covariate, for a chart with a curve for each. */
public final class CovariateBands {
  private static final int MOST_LEVELS = 6;

  /** So many failures fix a cumulative hazard to 1%, which is less than a chart shows. */
  private static final int ENOUGH_FAILURES = 10_000;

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
                  groups.put(covariate.levels().get(level), between(values, level - 1, level)));
      return groups;
    }
    // A cut at the largest value would leave nothing above it, so it moves to the one before.
    double highest = secondLargest(values);
    double[] cuts =
        Arrays.stream(
                Order.ranked(
                    values,
                    IntStream.range(1, count)
                        .map(b -> (int) ((values.length - 1L) * b / count))
                        .toArray()))
            .map(cut -> Math.min(highest, cut))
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
      groups.put(name, between(values, from, to));
    }
    return groups;
  }

  /**
   * As many of a group's rows as its curve needs: all, or an even share that still holds about
   * {@link #ENOUGH_FAILURES}.
   */
  public static int[] thinned(int[] rows, Lifetimes lifetimes) {
    int failures = 0;
    for (int row : rows) {
      failures += lifetimes.failed(row) ? 1 : 0;
    }
    int stride = failures / ENOUGH_FAILURES;
    if (stride < 2) {
      return rows;
    }
    return Order.take(rows, Subsample.oneOfEach(rows.length, stride));
  }

  /** Of the distinct values; the only one if all are equal. */
  private static double secondLargest(double[] values) {
    double most = Double.NEGATIVE_INFINITY;
    double second = most;
    for (double value : values) {
      if (value > second && value != most) {
        second = Math.min(most, value);
        most = Math.max(most, value);
      }
    }
    return Double.isFinite(second) ? second : most;
  }

  private static boolean distinct(double[] cuts, int digits) {
    return Arrays.stream(cuts).mapToObj(cut -> Words.number(cut, digits)).distinct().count()
        == cuts.length;
  }

  /** The rows whose value is above one bound and at most the other. */
  private static int[] between(double[] values, double from, double to) {
    return Order.where(values.length, i -> values[i] > from && values[i] <= to);
  }
}
