package org.wearout.steps.chart;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wearout.core.lifetimes.Order;

/**
 * One thing drawn in a {@link Sketch}, in the data's units.
 *
 * @param low with {@code high}, the edges of a band or the limits of a range; for a cell, its
 *     value; otherwise the same as {@code y}
 * @param left with {@code right}, how far a bar reaches from its x
 * @param points how many points there were before thinning
 */
record Layer(
    String name,
    Shape shape,
    int colour,
    double[] x,
    double[] y,
    double[] low,
    double[] high,
    double left,
    double right,
    int points) {
  private static final int CROWD = 200;

  /** How a layer is drawn. */
  enum Shape {
    LINE,
    DASHED,
    STEP,
    POINTS,
    /** Points whose y is no value. */
    RUG,
    BARS,
    BAND,
    STEP_BAND,
    /** Points with whiskers. */
    RANGES,
    /** Squares shaded by a value between -1 and 1. */
    CELLS;

    boolean steps() {
      return this == STEP || this == STEP_BAND;
    }

    boolean dots() {
      return this == POINTS || this == RUG;
    }

    boolean band() {
      return this == BAND || this == STEP_BAND;
    }
  }

  static Layer of(String name, Shape shape, int colour, double[] x, double[] y) {
    return new Layer(name, shape, colour, x, y, y, y, 0, 0, x.length);
  }

  Layer between(double[] lower, double[] upper) {
    return new Layer(name, shape, colour, x, y, lower, upper, left, right, points);
  }

  Layer reaching(double from, double to) {
    return new Layer(name, shape, colour, x, y, low, high, from, to, points);
  }

  /** The chosen points, which stand for so many. */
  Layer thinned(int[] rows, int all) {
    return new Layer(
        name,
        shape,
        colour,
        Order.take(x, rows),
        Order.take(y, rows),
        Order.take(low, rows),
        Order.take(high, rows),
        left,
        right,
        all);
  }

  /** Whether its points are so many that they are drawn small and pale. */
  boolean crowded() {
    return shape.dots() && x.length > CROWD;
  }

  /** The x values that an axis must span. */
  DoubleStream across() {
    return Arrays.stream(x).flatMap(at -> DoubleStream.of(at + left, at + right));
  }

  /** The y values that an axis must span. */
  DoubleStream along() {
    double[] base = new double[shape == Shape.BARS && x.length > 0 ? 1 : 0];
    return Stream.of(y, low, high, base).flatMapToDouble(Arrays::stream);
  }
}
