package org.wearout.core.fit;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentSkipListMap;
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

  private final double[] weight;
  private final boolean counts;
  private final double units;

  /** For rows of the given weights. */
  SuspectRows(double[] weight) {
    this.weight = weight;
    counts = Weights.areCounts(weight);
    units = Weights.total(weight);
  }

  /** The rows at a column's remote values or else, if it is one unit, at a dominant value. */
  int[] outlying(double[] column) {
    double[][] ends = outermost(column);
    double[] lows = ends[0];
    double[] highs = ends[1];
    if (lows.length < 3) {
      return new int[0];
    }
    double least = innerEnd(lows, highs);
    double most = innerEnd(highs, lows);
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

  /** The least distinct values, ascending, and the greatest, descending. */
  private static double[][] outermost(double[] column) {
    double[] lows = new double[OUTER_VALUES + 1];
    Arrays.fill(lows, Double.POSITIVE_INFINITY);
    double[] negatedHighs = lows.clone();
    for (double value : column) {
      if (value < lows[OUTER_VALUES]) {
        insert(lows, value);
      }
      if (-value < negatedHighs[OUTER_VALUES]) {
        insert(negatedHighs, -value);
      }
    }
    return new double[][] {
      Arrays.stream(lows).filter(Double::isFinite).toArray(),
      Arrays.stream(negatedHighs).filter(Double::isFinite).map(value -> -value).toArray()
    };
  }

  /** Puts a value below the last into an ascending list, unless it is there. */
  private static void insert(double[] list, double value) {
    int at = 0;
    while (list[at] < value) {
      at++;
    }
    if (value < list[at]) {
      System.arraycopy(list, at, list, at + 1, list.length - 1 - at);
      list[at] = value + 0.0;
    }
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
    Map<Integer, Double> notable = new ConcurrentSkipListMap<>();
    Parallel.sum(
        weight.length,
        0,
        progress,
        () -> {
          ScoreResiduals.Block block = scores.blocks().get();
          double[][] own = scores.scratch();
          double[] squares = new double[Math.min(Parallel.BLOCK, weight.length)];
          return (from, to, sums) -> {
            block.fill(from, to, own);
            Arrays.fill(squares, 0);
            for (double[] score : own) {
              addSquares(score, to - from, squares);
            }
            for (int i = from; i < to; i++) {
              double factor = counts ? 1 : weight[i] * weight[i] / perUnit;
              // The trace bounds the quadratic form, which spares nearly every row of a large
              // table.
              if (factor * trace * squares[i - from] > DISTANCE) {
                double distance = factor * Matrices.quadratic(inverse, across(own, i - from));
                if (distance > DISTANCE) {
                  notable.put(i, distance);
                }
              }
            }
          };
        });
    return notable.entrySet().stream().max(Map.Entry.comparingByValue()).stream()
        .mapToInt(found -> scores.inputRow().applyAsInt(found.getKey()))
        .findFirst();
  }

  private static void addSquares(double[] values, int count, double[] sums) {
    for (int i = 0; i < count; i++) {
      sums[i] += values[i] * values[i];
    }
  }

  private static double[] across(double[][] columns, int row) {
    double[] values = new double[columns.length];
    Arrays.setAll(values, j -> columns[j][row]);
    return values;
  }
}
