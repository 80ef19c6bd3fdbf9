package org.wearout.core.aft;

import java.util.Arrays;
import java.util.function.Function;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.Matrices;

/**
 * The log-likelihood of a failure rate on the scale of the fitted hazard, whose logarithm is a
 * slope in the class of risk plus a polynomial in the band. All zeros is the fitted model.
 */
final class BandLikelihood implements Function<double[], Evaluation> {
  /** A weak prior on every parameter, which keeps those that few inspections cannot tell finite. */
  private static final double RIDGE = 0.02;

  private final HazardBands bands;

  /** By cell: its class of risk, then the powers of its band from 0 on, over their factorials. */
  private final double[][] terms;

  BandLikelihood(HazardBands bands, int degree) {
    this.bands = bands;
    terms = new double[bands.exposure.length][degree + 2];
    for (int cell = 0; cell < terms.length; cell++) {
      int riskClass = cell / HazardBands.BANDS;
      terms[cell][0] = riskClass - (HazardBands.CLASSES - 1) / 2.0;
      terms[cell][1] = 1;
      for (int power = 1; power <= degree; power++) {
        terms[cell][1 + power] =
            terms[cell][power] * HazardBands.position(cell % HazardBands.BANDS) / power;
      }
    }
  }

  /** Each cell's failure rate over the fitted one. */
  double[] rates(double[] point) {
    return Arrays.stream(terms)
        .mapToDouble(cell -> Math.exp(Math.min(100, Matrices.dot(cell, point))))
        .toArray();
  }

  @Override
  public Evaluation apply(double[] point) {
    int p = point.length;
    double[] rate = rates(point);
    double[] sums = new double[Evaluation.sumsLength(p)];
    // An interval's derivatives are those of a negative exposure, plus a square.
    double[] exposure = bands.exposure.clone();
    for (HazardBands.Interval interval : bands.intervals) {
      add(interval, rate, exposure, sums);
    }
    for (int cell = 0; cell < rate.length; cell++) {
      if (exposure[cell] != 0 || bands.failed[cell] > 0) {
        double expected = exposure[cell] * rate[cell];
        sums[0] +=
            bands.failed[cell] * Matrices.dot(terms[cell], point)
                - bands.exposure[cell] * rate[cell];
        for (int j = 0; j < p; j++) {
          sums[1 + j] += (bands.failed[cell] - expected) * terms[cell][j];
        }
        addSquare(terms[cell], expected, sums);
      }
    }
    for (int j = 0; j < p; j++) {
      sums[0] -= RIDGE * point[j] * point[j] / 2;
      sums[1 + j] -= RIDGE * point[j];
      sums[1 + p + j * p + j] += RIDGE;
    }
    return Evaluation.ofSums(sums, p);
  }

  private void add(HazardBands.Interval interval, double[] rate, double[] exposure, double[] sums) {
    int first = interval.riskClass() * HazardBands.BANDS;
    int low = bands.bandOf(interval.from());
    int high = bands.bandOf(interval.to());
    // The second term is 1, so its derivative is the interval's hazard.
    double[] gradient = new double[terms[0].length];
    for (int b = low; b <= high; b++) {
      double part = overlap(interval, b) * rate[first + b];
      for (int j = 0; j < gradient.length; j++) {
        gradient[j] += part * terms[first + b][j];
      }
    }
    double chance = -Math.expm1(-gradient[1]);
    double odds = (1 - chance) / chance;
    sums[0] += interval.weight() * Math.log(chance);
    addSquare(gradient, interval.weight() * odds * (1 + odds), sums);
    for (int b = low; b <= high; b++) {
      exposure[first + b] -= interval.weight() * odds * overlap(interval, b);
    }
  }

  private double overlap(HazardBands.Interval interval, int band) {
    return Math.min(interval.to(), bands.edges[band + 1])
        - Math.max(interval.from(), bands.edges[band]);
  }

  private static void addSquare(double[] vector, double factor, double[] sums) {
    int p = vector.length;
    for (int j = 0; j < p; j++) {
      for (int k = 0; k <= j; k++) {
        sums[1 + p + j * p + k] += factor * vector[j] * vector[k];
      }
    }
  }
}
