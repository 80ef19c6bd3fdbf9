package org.wearout.core.rate;

import org.apache.commons.math3.special.Gamma;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * How counts agree with their expected values.
 *
 * <p>For counts y of means m, the deviance is 2 sum (y log(y / m) - (y - m)), and Pearson's
 * chi-square is sum (y - m)^2 / m. The score statistic is sum ((y - m)^2 - y) / sqrt(2 sum m^2):
 * Dean and Lawless (1989), JASA 84, without their adjustment for leverage.
 *
 * @param dispersion Pearson's chi-square per degree of freedom; near 1 for Poisson counts
 * @param overdispersion Dean and Lawless's score statistic, standard normal for Poisson counts even
 *     if most are 0
 */
public record CountAgreement(
    double logLikelihood,
    double deviance,
    double pearson,
    double dispersion,
    double overdispersion) {
  static CountAgreement of(
      FailureCounts counts, double[] expected, int parameters, Progress progress) {
    double[] total =
        Parallel.sum(
            counts.size(),
            5,
            progress,
            () ->
                (from, to, sums) -> {
                  for (int i = from; i < to; i++) {
                    double y = counts.count()[i];
                    double w = counts.weight()[i];
                    double mean = expected[i];
                    double gap = y - mean;
                    sums[0] +=
                        w * (y > 0 ? y * Math.log(mean) - mean - Gamma.logGamma(y + 1) : -mean);
                    sums[1] += 2 * w * (y > 0 ? y * Math.log(y / mean) - gap : mean);
                    sums[2] += w * (y > 0 ? gap * gap / mean : mean);
                    sums[3] += w * (gap * gap - y);
                    sums[4] += 2 * w * mean * mean;
                  }
                });
    double perUnit = Weights.perUnit(counts.weight());
    double degrees = counts.units() - perUnit * parameters;
    return new CountAgreement(
        total[0],
        total[1],
        total[2],
        degrees > 0 ? total[2] / degrees : Double.NaN,
        degrees > 0 ? total[3] / Math.sqrt(perUnit * total[4]) : Double.NaN);
  }

  /** The one-sided p-value of the counts' varying no more than Poisson counts. */
  public double overdispersionPValue() {
    return Double.isNaN(overdispersion) ? Double.NaN : Normal.survival(overdispersion);
  }
}
