package org.wearout.core.fit;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/** The few rows that might decide a slope, found without fitting again. */
final class SuspectRows {
  /** So many distinct values at each end of a term can be outliers together. */
  private static final int OUTER_VALUES = 3;

  /** Values are remote if the gap to them is this many times the range of the others. */
  private static final double GAP = 3;

  /** More remote units than this share of all are a group of their own, not slips. */
  private static final double MOST_REMOTE = 0.1;

  /** A unit with this share of a term's variance is worth a second fit. */
  private static final double LEVERAGE = 0.25;

  /** So is one whose leaving moves the fit, in one Newton step, by this many squared errors. */
  private static final double DISTANCE = 0.5;

  private SuspectRows() {}

  /** The rows at a column's remote values or else, if it is one unit, at a dominant value. */
  static int[] outlying(double[] column, double[] weight) {
    double[] lows = outermost(column, 1);
    double[] highs = outermost(column, -1);
    if (lows.length < 3) {
      return new int[0];
    }
    double least = innerEnd(lows, highs);
    double most = innerEnd(highs, lows);
    double units = 0;
    for (double own : weight) {
      units += own;
    }
    boolean counts = Weights.areCounts(weight);
    if (least > lows[0] || most < highs[0]) {
      int[] remote = where(column, value -> value < least || value > most);
      if ((remote.length == 1 && !counts)
          || Arrays.stream(Order.take(weight, remote)).sum() <= Math.max(1, MOST_REMOTE * units)) {
        return remote;
      }
    }
    double far = -lows[0] > highs[0] ? lows[0] : highs[0];
    if (counts && far * far < LEVERAGE * units) {
      return new int[0];
    }
    int[] rows = where(column, value -> value == far);
    boolean alone = rows.length == 1 && (!counts || weight[rows[0]] == 1);
    return alone && weight[rows[0]] * far * far >= LEVERAGE * units ? rows : new int[0];
  }

  private static int[] where(double[] column, DoublePredicate test) {
    return Order.where(column.length, i -> test.test(column[i]));
  }

  /** The least distinct values, ascending; or with a sign of -1 the greatest, descending. */
  private static double[] outermost(double[] column, int sign) {
    double[] outer = new double[OUTER_VALUES + 1];
    Arrays.fill(outer, Double.POSITIVE_INFINITY);
    for (double value : column) {
      double signed = sign * value;
      int at = signed < outer[OUTER_VALUES] ? 0 : OUTER_VALUES;
      while (at < OUTER_VALUES && outer[at] < signed) {
        at++;
      }
      if (signed < outer[at]) {
        System.arraycopy(outer, at, outer, at + 1, OUTER_VALUES - at);
        outer[at] = signed + 0.0;
      }
    }
    return Arrays.stream(outer).filter(Double::isFinite).map(value -> sign * value).toArray();
  }

  /** The outermost value at one end that is not remote. The other end may have one outlier too. */
  private static double innerEnd(double[] near, double[] opposite) {
    double inwards = Math.signum(opposite[0] - near[0]);
    for (int k = near.length - 1; k > 0; k--) {
      double inner = inwards * (opposite[1] - near[k]);
      double range = inner > 0 ? inner : inwards * (opposite[0] - near[k]);
      if (range > 0 && Math.abs(near[k] - near[k - 1]) > GAP * range) {
        return near[k];
      }
    }
    return near[0];
  }

  /** The input row of the unit with the greatest Cook's distance, if that is notable. */
  static OptionalInt strongest(ScoreResiduals scores, Progress progress) {
    double[][] inverse = scores.inverse();
    double[] weight = scores.weight();
    boolean counts = Weights.areCounts(weight);
    double perUnit = Weights.perUnit(weight);
    double trace = IntStream.range(0, inverse.length).mapToDouble(j -> inverse[j][j]).sum();
    double[] distance = new double[weight.length];
    Parallel.sum(
        weight.length,
        0,
        progress,
        () -> {
          ScoreResiduals.Block block = scores.blocks().get();
          double[][] own = scores.scratch();
          double[] row = new double[inverse.length];
          return (from, to, sums) -> {
            block.fill(from, to, own);
            for (int i = from; i < to; i++) {
              for (int j = 0; j < row.length; j++) {
                row[j] = own[j][i - from];
              }
              double factor = counts ? 1 : weight[i] * weight[i] / perUnit;
              // The trace bounds the quadratic form, which spares nearly every row of a large
              // table.
              if (factor * trace * Matrices.dot(row, row) > DISTANCE) {
                distance[i] = factor * Matrices.quadratic(inverse, row);
              }
            }
          };
        });
    OptionalInt place =
        Arrays.stream(Order.where(distance.length, i -> distance[i] > DISTANCE))
            .reduce((a, b) -> distance[b] > distance[a] ? b : a);
    return place.stream().map(scores.inputRow()).findFirst();
  }
}
