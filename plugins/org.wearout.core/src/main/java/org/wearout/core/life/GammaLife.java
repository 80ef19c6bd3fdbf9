package org.wearout.core.life;

import org.apache.commons.math3.special.Gamma;

/** The gamma distribution. */
record GammaLife(double shape, double scale, double logGamma) implements Life {
  /** Beyond this shape the incomplete gamma function is slow and loses its digits. */
  private static final double GREATEST_SHAPE = 1e7;

  static GammaLife of(double shape, double scale) {
    double usable = shape < GREATEST_SHAPE ? shape : Double.NaN;
    return new GammaLife(usable, scale, Gamma.logGamma(usable));
  }

  @Override
  public double logSurvival(double age) {
    double x = age / scale;
    if (x < shape + 1) {
      return Math.log1p(-Gamma.regularizedGammaP(shape, x));
    }
    if (Double.isInfinite(x)) {
      return Double.NEGATIVE_INFINITY;
    }
    double tail = x > 1e12 ? 0 : Gamma.regularizedGammaQ(shape, x);
    // Where the tail underflows, the first term of its continued fraction is all that matters.
    return tail < 1e-300
        ? shape * Math.log(x) - x - logGamma - Math.log(x + 1 - shape)
        : Math.log(tail);
  }

  @Override
  public double logDensity(double age) {
    double x = age / scale;
    return shape * Math.log(x) - x - logGamma - Math.log(age);
  }

  @Override
  public double quantile(double share) {
    return Numerics.quantile(this, share, mean());
  }

  @Override
  public double mean() {
    return shape * scale;
  }
}
