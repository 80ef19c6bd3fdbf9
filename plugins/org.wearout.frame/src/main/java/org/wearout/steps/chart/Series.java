package org.wearout.steps.chart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;

/**
 * One thing drawn in an {@link XyChart}. A blank name keeps it out of the legend. Points that are
 * not finite are passed over, and a very long series is thinned.
 *
 * @param colour a number from 0, or {@link Style#GREY}
 * @param upper for a band, its upper edge, with {@code y} the lower; otherwise the same as {@code
 *     y}
 */
public record Series(String name, Mark mark, int colour, double[] x, double[] y, double[] upper) {
  private static final int MOST_POINTS = 3000;

  /** How a series is drawn. A step holds each value until the next x. */
  public enum Mark {
    LINE,
    DASHED,
    STEP,
    POINTS,
    BARS,
    BAND,
    STEP_BAND
  }

  public static Series of(String name, Mark mark, int colour, double[] x, double[] y) {
    return new Series(name, mark, colour, x, y, y).thinned();
  }

  /** A shaded band, {@link Mark#BAND} or {@link Mark#STEP_BAND}. */
  public static Series band(
      String name, Mark mark, int colour, double[] x, double[] lower, double[] upper) {
    return new Series(name, mark, colour, x, lower, upper).thinned();
  }

  /** A function drawn as a line from one x to another. */
  public static Series curve(
      String name, int colour, double from, double to, DoubleUnaryOperator function) {
    double[] x = grid(from, to, 200);
    return of(name, Mark.LINE, colour, x, Arrays.stream(x).map(function).toArray());
  }

  /** Evenly spaced values, both ends included. */
  public static double[] grid(double from, double to, int points) {
    return IntStream.range(0, points)
        .mapToDouble(i -> from + (to - from) * i / (points - 1))
        .toArray();
  }

  /** Keeps both ends and each stretch's lowest and highest point, so no outlier or drop is lost. */
  private Series thinned() {
    int n = x.length;
    if (n <= MOST_POINTS) {
      return this;
    }
    BitSet keep = new BitSet();
    int span = 3 * n / MOST_POINTS + 1;
    for (int from = 0; from < n; from += span) {
      int low = from;
      int high = from;
      for (int i = from; i < Math.min(n, from + span); i++) {
        low = y[i] < y[low] ? i : low;
        high = y[i] > y[high] ? i : high;
      }
      keep.set(from);
      keep.set(low);
      keep.set(high);
    }
    keep.set(n - 1);
    int[] rows = keep.stream().toArray();
    return new Series(
        name, mark, colour, Order.take(x, rows), Order.take(y, rows), Order.take(upper, rows));
  }
}
