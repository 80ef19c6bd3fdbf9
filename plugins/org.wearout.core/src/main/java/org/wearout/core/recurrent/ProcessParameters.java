package org.wearout.core.recurrent;

/**
 * A point of the model. At age t, z years from the present, a unit of frailty Z fails at the rate Z
 * exp(x'b + trend z) t^(shape - 1), times {@link #raise} within a year of its last failure.
 *
 * @param point the intercept, the slopes, then the four parameters named by the constants
 */
record ProcessParameters(double[] point) {
  /** The shape less 1. */
  static final int AGE = 0;

  static final int TREND = 1;

  /** The logarithm of the raise. */
  static final int RECENT = 2;

  /** The logarithm of the frailty's variance. */
  static final int FRAILTY = 3;

  static final int FURTHER = 4;

  /**
   * The years for which a failure raises the rate: one round of the seasons, so that a hard winter
   * is not taken for it.
   */
  static final double RAISED_FOR = 1;

  /** The position of a further parameter. */
  int at(int further) {
    return point.length - FURTHER + further;
  }

  double get(int further) {
    return point[at(further)];
  }

  double shape() {
    return 1 + get(AGE);
  }

  double raise() {
    return Math.exp(get(RECENT));
  }

  double variance() {
    return Math.exp(get(FRAILTY));
  }

  /** The calendar time of the middle of a past year. */
  static double middle(int yearsBack) {
    return -0.5 - yearsBack;
  }
}
