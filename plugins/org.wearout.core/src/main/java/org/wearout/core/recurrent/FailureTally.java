package org.wearout.core.recurrent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Normal;

/**
 * The forecast failures of a set of units, by period. The period after the last stands for all of
 * them together.
 */
public final class FailureTally {
  static final int MEAN = 0;
  static final int VARIANCE = 1;
  static final int LEARNT = 2;
  static final int SLOPES = 3;

  private final ProcessFit fit;
  private final double[] sums;
  private final int width;
  private final double most;

  /** The count cannot exceed the most, which may be infinite. */
  FailureTally(ProcessFit fit, double[] sums, double most) {
    this.most = most;
    this.fit = fit;
    this.sums = sums;
    width = SLOPES + fit.point().length;
  }

  /** With the failures of other units, under the same fit. */
  public FailureTally plus(FailureTally other) {
    return new FailureTally(
        fit,
        IntStream.range(0, sums.length).mapToDouble(i -> sums[i] + other.sums[i]).toArray(),
        most + other.most);
  }

  public int periods() {
    return sums.length / width - 1;
  }

  public double expected(int period) {
    return sums[period * width + MEAN];
  }

  public double total() {
    return expected(periods());
  }

  /** The variance that would remain if the parameters were known and all years alike. */
  double chanceVariance(int period) {
    return sums[period * width + VARIANCE];
  }

  /** The expected count's derivative in each parameter. */
  double[] slopes(int period) {
    return Arrays.copyOfRange(sums, period * width + SLOPES, (period + 1) * width);
  }

  /**
   * A prediction interval for the count. It covers chance, the units' frailties, the error of the
   * parameters, and the variation between years, both those to come and those that the fit saw.
   */
  public Limits limits(int period, double level) {
    double mean = expected(period);
    if (!(mean > 0 && mean < 1e12)) {
      return mean == 0 ? new Limits(0, 0) : Limits.NONE;
    }
    YearEffects years = fit.years();
    double[] slopes = slopes(period);
    double fitted = Arrays.stream(years.expected()).sum();
    double sensitivity = 0;
    for (int h = 0; h < periods(); h++) {
      sensitivity +=
          h == period || period == periods()
              ? Math.pow(sums[h * width + SLOPES] + sums[h * width + LEARNT], 2)
              : 0;
    }
    for (int y = 0; y < years.expected().length; y++) {
      sensitivity +=
          Math.pow(
              Matrices.dot(slopes, years.influence()[y])
                  + sums[period * width + LEARNT] * years.expected()[y] / fitted,
              2);
    }
    double variance =
        chanceVariance(period)
            + Matrices.quadratic(fit.covariance(), slopes)
            + years.variance() * sensitivity;
    double tail = (1 - level) / 2;
    if (years.variance() > 0) {
      // Satterthwaite's degrees of freedom allow for the few years behind their variance.
      double share =
          Math.min(
              1, sensitivity * (years.variance() + years.expected().length / fitted) / variance);
      double quantile =
          new TDistribution(Math.min(1e4, years.degrees() / (share * share)))
              .inverseCumulativeProbability(1 - tail);
      tail = Math.max(1e-12, Normal.twoSided(quantile) / 2);
    }
    if (!Double.isFinite(variance)) {
      return Limits.NONE;
    }
    if (mean > most / 2) {
      // Where most units fail, it is the survivors that are rare events.
      double left = Math.max(1e-9, most - mean);
      return new Limits(
          Math.max(0, most - quantile(left, variance, 1 - tail)),
          Math.max(0, most - quantile(left, variance, tail)));
    }
    return new Limits(
        quantile(mean, variance, tail), Math.min(most, quantile(mean, variance, 1 - tail)));
  }

  /**
   * That of a negative binomial count, which is all but Poisson where the variance does not exceed
   * the mean.
   */
  static double quantile(double mean, double variance, double probability) {
    double excess = Math.max(1e-4, variance / mean - 1);
    double low = -1;
    double high =
        Math.min(1e15, Math.ceil(mean + Math.sqrt(mean * (1 + excess) / (1 - probability))));
    while (high - low > 1) {
      double middle = Math.floor((low + high) / 2);
      if (Beta.regularizedBeta(1 / (1 + excess), mean / excess, middle + 1) >= probability) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
