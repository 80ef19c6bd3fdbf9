package org.wearout.core.fit;

import org.apache.commons.math3.special.Gamma;

/** A chi-square test. */
public record ChiSquare(double statistic, int degrees) {
  /** The likelihood-ratio test of a model against a smaller one inside it. */
  public static ChiSquare ofLikelihoods(double larger, double smaller, int degrees) {
    return new ChiSquare(Math.max(0, 2 * (larger - smaller)), degrees);
  }

  /** The upper tail area; NaN when there is nothing to test. */
  public double pValue() {
    if (degrees < 1 || Double.isNaN(statistic)) {
      return Double.NaN;
    }
    return statistic > 1e4 + 10.0 * degrees
        ? 0
        : Gamma.regularizedGammaQ(degrees / 2.0, Math.max(0, statistic) / 2);
  }
}
