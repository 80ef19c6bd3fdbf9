package org.wearout.core.acceleration;

import org.apache.commons.math3.special.Gamma;
import org.wearout.core.aft.ErrorLaw;
import org.wearout.core.fit.Normal;

/** The moments of a standard error law that residuals need. */
final class ErrorMoments {
  private ErrorMoments() {}

  static double mean(ErrorLaw law) {
    return law == ErrorLaw.EXTREME ? -Gamma.GAMMA : 0;
  }

  static double variance(ErrorLaw law) {
    return switch (law) {
      case EXTREME -> Math.PI * Math.PI / 6;
      case NORMAL -> 1;
      case LOGISTIC -> Math.PI * Math.PI / 3;
    };
  }

  /** The mean of an error known to exceed z. */
  static double meanAbove(ErrorLaw law, double z) {
    if (z < -40) {
      return mean(law);
    }
    return switch (law) {
      case EXTREME -> z + scaledExponentialIntegral(Math.exp(Math.min(z, 40)));
      case NORMAL -> Normal.hazard(z);
      case LOGISTIC -> z + (z > 40 ? 1 : Math.log1p(Math.exp(-z)) * (1 + Math.exp(z)));
    };
  }

  /** The mean of an error known to lie between two bounds, which may be equal or infinite. */
  static double meanBetween(ErrorLaw law, double from, double to) {
    if (from == to) {
      return from;
    }
    double above = meanAbove(law, from);
    if (to == Double.POSITIVE_INFINITY) {
      return above;
    }
    double logBeyond = law.logSurvival(to) - (Double.isFinite(from) ? law.logSurvival(from) : 0);
    double mean = (above - Math.exp(logBeyond) * meanAbove(law, to)) / -Math.expm1(logBeyond);
    // Far in a tail the difference is lost to rounding, and the mean is near the inner bound.
    return mean >= from && mean <= to && Double.isFinite(mean)
        ? mean
        : Math.max(from, Math.min(to, 0));
  }

  /** exp(x) E1(x), by its series or its continued fraction. */
  private static double scaledExponentialIntegral(double x) {
    if (x < 4) {
      double sum = -Gamma.GAMMA - Math.log(x);
      double term = x;
      for (int k = 1; Math.abs(term) > 1e-17; k++) {
        sum += term / k;
        term *= -x / (k + 1);
      }
      return Math.exp(x) * sum;
    }
    double tail = 0;
    for (int k = 30; k > 0; k--) {
      tail = k * k / (x + 2 * k + 1 - tail);
    }
    return 1 / (x + 1 - tail);
  }
}
