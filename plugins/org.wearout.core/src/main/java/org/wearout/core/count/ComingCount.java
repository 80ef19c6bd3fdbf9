package org.wearout.core.count;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;

/**
 * A count that is still to come. Given its mean, it follows the binomial, Poisson or negative
 * binomial law of the same variance. The mean itself is lognormal, for the error of the fit.
 *
 * @param chance the variance if the mean is right
 * @param error the standard error of the log of the mean
 * @param most the count cannot be higher; it may be infinite
 */
public record ComingCount(double mean, double chance, double error, double most) {
  private static final int NODES_EACH_SIDE = 50;
  private static final double NODE_GAP = 0.1;

  /** From this variance on, the normal law with a term for skewness is as good. */
  private static final double NEARLY_NORMAL = 400;

  private static final double LARGEST = 1e15;

  /** A count without a bound, from the variance of its estimated mean. */
  public static ComingCount of(double mean, double chance, double fitVariance) {
    return new ComingCount(
        mean, chance, mean > 0 ? Math.sqrt(fitVariance) / mean : 0, Double.POSITIVE_INFINITY);
  }

  public ComingCount atMost(double bound) {
    return new ComingCount(mean, chance, error, bound);
  }

  /** The sum with an independent count. */
  public ComingCount plus(ComingCount other) {
    double fit = Math.hypot(mean * error, other.mean * other.error);
    return of(mean + other.mean, chance + other.chance, fit * fit).atMost(most + other.most);
  }

  /** The chance of this count or fewer. */
  public double upTo(double count) {
    if (count < 0 || count >= most || mean == 0) {
      return count < 0 ? 0 : 1;
    }
    double dispersion = chance / mean;
    if (error == 0) {
      return upTo(count, mean, dispersion);
    }
    double sum = 0;
    double weights = 0;
    for (int node = -NODES_EACH_SIDE; node <= NODES_EACH_SIDE; node++) {
      double z = node * NODE_GAP;
      double weight = Math.exp(-z * z / 2);
      sum += weight * upTo(count, Math.min(most, mean * Math.exp(error * z)), dispersion);
      weights += weight;
    }
    return sum / weights;
  }

  private static double upTo(double count, double mean, double dispersion) {
    double spread = Math.sqrt(mean * dispersion);
    double gap = count + 0.5 - mean;
    if (!(Math.abs(gap) < 10 * (spread + dispersion))) {
      return gap > 0 ? 1 : 0;
    }
    double z = gap / spread;
    if (dispersion < 0.5) {
      // Such regular counts may lean either way.
      return Normal.survival(-z);
    }
    double skewness = (2 * dispersion - 1) / spread;
    if (spread * spread > NEARLY_NORMAL && skewness < 0.1) {
      return Math.max(
          0,
          Math.min(
              1,
              Normal.survival(-z) - skewness / 6 * (z * z - 1) * Math.exp(Normal.logDensity(z))));
    }
    if (Math.abs(dispersion - 1) < 1e-4) {
      return Gamma.regularizedGammaQ(count + 1, mean);
    }
    double size = mean / Math.abs(dispersion - 1);
    if (dispersion > 1) {
      return Beta.regularizedBeta(1 / dispersion, size, count + 1);
    }
    return count >= size ? 1 : Beta.regularizedBeta(dispersion, size - count, count + 1);
  }

  /**
   * The least count that is not exceeded with the given chance; NaN if the mean or its error is not
   * known.
   */
  public double quantile(double share) {
    if (!Double.isFinite(mean + chance + error)) {
      return Double.NaN;
    }
    double low = -1;
    double high = Math.min(LARGEST, Math.ceil(mean));
    while (upTo(high) < share) {
      if (high >= LARGEST) {
        return Double.NaN;
      }
      low = high;
      high = 2 * high + 1;
    }
    while (high - low > 1) {
      double middle = Math.floor((low + high) / 2);
      if (upTo(middle) < share) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** Prediction limits at a level such as 0.95. */
  public Limits limits(double level) {
    return new Limits(quantile((1 - level) / 2), quantile((1 + level) / 2));
  }
}
