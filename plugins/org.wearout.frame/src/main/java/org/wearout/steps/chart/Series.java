package org.wearout.steps.chart;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.AgeZero;

/**
 * One thing drawn in an {@link XyChart}. A blank name keeps it out of the legend. Points that are
 * not finite are passed over, and the chart thins a very long series.
 *
 * @param colour a number from 0, or {@link Style#GREY}
 * @param upper for a band, its upper edge, with {@code y} the lower; otherwise the same as {@code
 *     y}
 */
public record Series(String name, Mark mark, int colour, double[] x, double[] y, double[] upper) {
  /** How a series is drawn. A step holds each value until the next x. */
  public enum Mark {
    LINE,
    DASHED,
    STEP,
    POINTS,
    BARS,
    BAND,
    STEP_BAND,
    /** Bars that stand beside those of the chart's other such series. */
    GROUPED_BARS,
    /** Points that mark an x only. Their y places them, and is not given as a value. */
    RUG
  }

  /** An exit at age 0 is drawn there, or not at all on a log axis. */
  public Series {
    if (hasInstant(x)) {
      x = Arrays.stream(x).map(AgeZero::shown).toArray();
    }
  }

  private static boolean hasInstant(double[] ages) {
    for (double age : ages) {
      if (AgeZero.is(age)) {
        return true;
      }
    }
    return false;
  }

  public static Series of(String name, Mark mark, int colour, double[] x, double[] y) {
    return new Series(name, mark, colour, x, y, y);
  }

  /** A shaded band, {@link Mark#BAND} or {@link Mark#STEP_BAND}. */
  public static Series band(
      String name, Mark mark, int colour, double[] x, double[] lower, double[] upper) {
    return new Series(name, mark, colour, x, lower, upper);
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
}
