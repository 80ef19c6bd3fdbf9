package org.wearout.core.repair;

/**
 * {@link RepairFit#cumulative} for all the ages of a fleet. For a large one, the power of an age is
 * that of its binary exponent times that of its leading 10 bits, both from tables, times a binomial
 * series for the rest.
 */
final class CumulativeRate {
  private static final int MANY_UNITS = 5000;
  private static final int BITS = 10;
  private static final int SHIFT = 52 - BITS;

  /** Up to this beta, the series errs by under 1e-12. */
  private static final double MOST_BETA = 10;

  private final RepairFit fit;
  private final double[] byExponent;
  private final double[] byBits;
  private final double second;
  private final double third;
  private final double fourth;

  CumulativeRate(RepairFit fit, int units) {
    this.fit = fit;
    boolean tabled = units > MANY_UNITS && fit.beta() <= MOST_BETA;
    byExponent = new double[tabled ? 2048 : 0];
    byBits = new double[tabled ? 1 << BITS : 0];
    for (int i = 0; i < byExponent.length; i++) {
      byExponent[i] = fit.cumulative(Double.longBitsToDouble((long) i << 52));
    }
    for (int i = 0; i < byBits.length; i++) {
      byBits[i] = Math.pow(1 + i / (double) byBits.length, fit.beta());
    }
    second = fit.beta() * (fit.beta() - 1) / 2;
    third = second * (fit.beta() - 2) / 3;
    fourth = third * (fit.beta() - 3) / 4;
  }

  double at(double age) {
    if (byBits.length == 0 || !(age >= Double.MIN_NORMAL && age <= Double.MAX_VALUE)) {
      return fit.cumulative(age);
    }
    long leading = Double.doubleToRawLongBits(age) >> SHIFT;
    double rest = age / Double.longBitsToDouble(leading << SHIFT) - 1;
    return byExponent[(int) (leading >> BITS)]
        * byBits[(int) leading & (byBits.length - 1)]
        * (1 + rest * (fit.beta() + rest * (second + rest * (third + rest * fourth))));
  }
}
