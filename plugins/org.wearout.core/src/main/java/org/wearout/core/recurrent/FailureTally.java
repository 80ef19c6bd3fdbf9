package org.wearout.core.recurrent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Matrices;

/**
 * The forecast failures of a set of units, by period. The period after the last stands for all of
 * them together.
 */
public final class FailureTally {
  static final int MEAN = 0;
  static final int VARIANCE = 1;
  static final int BY_LEVEL = 2;
  static final int SLOPES = 3;

  private final double[][] covariance;
  private final NetworkLevel network;
  private final double[] sums;
  private final int width;
  private final double most;

  /** The count cannot exceed the most, which may be infinite. */
  FailureTally(double[][] covariance, NetworkLevel network, double[] sums, double most) {
    this.most = most;
    this.covariance = covariance;
    this.network = network;
    this.sums = sums;
    width = SLOPES + covariance.length;
  }

  /** With the failures of other units, under the same fit. */
  public FailureTally plus(FailureTally other) {
    return new FailureTally(
        covariance,
        network,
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
   * parameters, good and bad years, and a level that wanders.
   */
  public Limits limits(int period, double level) {
    double mean = expected(period);
    if (!(mean > 0 && mean < 1e12)) {
      return mean == 0 ? new Limits(0, 0) : Limits.NONE;
    }
    double variance = chanceVariance(period) + modelVariance(period);
    double tail = (1 - level) / 2;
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
   * Limits for how many fewer failures other units have in all, in the same years. The two sets
   * must have no unit in common.
   */
  public Limits limitsOfExcess(FailureTally other, double level) {
    double[] difference = new double[sums.length];
    Arrays.setAll(difference, i -> sums[i] - other.sums[i]);
    int all = periods();
    double variance =
        chanceVariance(all)
            + other.chanceVariance(all)
            + new FailureTally(covariance, network, difference, most).modelVariance(all);
    // The larger count gives the difference its skew.
    double larger = Math.max(total(), other.total());
    double smaller = Math.min(total(), other.total());
    if (!(larger > 0 && larger < 1e12 && Double.isFinite(variance))) {
      return larger == 0 ? new Limits(0, 0) : Limits.NONE;
    }
    double tail = (1 - level) / 2;
    double sign = total() >= other.total() ? 1 : -1;
    return new Limits(quantile(larger, variance, tail), quantile(larger, variance, 1 - tail))
        .map(count -> Math.rint(sign * (count - smaller)) + 0.0);
  }

  /** The variance from the parameters' error and from the network's level. */
  private double modelVariance(int period) {
    double[] byYear = new double[periods()];
    Arrays.setAll(byYear, h -> h == period || period == periods() ? sums[h * width + BY_LEVEL] : 0);
    return Matrices.quadratic(covariance, slopes(period)) + network.variance(byYear);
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
