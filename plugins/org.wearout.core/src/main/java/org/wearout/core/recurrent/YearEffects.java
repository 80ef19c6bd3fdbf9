package org.wearout.core.recurrent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.design.Blocks;
import org.wearout.core.fit.Matrices;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * How far whole years, such as those with a hard winter, stray from the model. Each year multiplies
 * every unit's rate by an independent factor of mean 1. Arrays run back from the present.
 *
 * @param expected each year's fitted failures
 * @param variance that of the factor; 0 if there are too few years to tell
 * @param degrees the degrees of freedom behind that variance
 * @param influence for each year, how far the estimates move per unit of its factor
 */
public record YearEffects(double[] expected, double variance, int degrees, double[][] influence) {
  /** With fewer degrees of freedom the variance is not estimated. */
  private static final int LEAST_DEGREES = 2;

  static YearEffects of(
      RepeatedFailures data,
      double[][] columns,
      ProcessParameters parameters,
      double[][] covariance,
      boolean trend,
      Progress progress) {
    int years = data.years();
    int size = covariance.length;
    double[] sums =
        Parallel.sum(
            data.size(),
            years * (size + 2),
            progress,
            () -> adder(data, columns, parameters, years));
    double[] expected = new double[years];
    double[][] influence = new double[years][];
    double pearson = 0;
    int informative = 0;
    for (int y = 0; y < years; y++) {
      int at = y * (size + 2);
      influence[y] = Matrices.times(covariance, Arrays.copyOfRange(sums, at, at + size));
      expected[y] = sums[at + size];
      if (expected[y] > 0) {
        // Years that expect under one failure are damped, or one early failure would swamp the
        // rest.
        pearson +=
            Math.pow(sums[at + size + 1] - expected[y], 2) / Math.max(1, expected[y])
                + 1
                - Math.min(1, expected[y]);
        informative++;
      }
    }
    int degrees = informative - (trend ? 2 : 1);
    double variance =
        degrees < LEAST_DEGREES ? 0 : Math.max(0, (pearson - degrees) / unfitted(expected, trend));
    return new YearEffects(expected, variance, Math.max(0, degrees), influence);
  }

  /** The expected failures less each year's leverage on the level and the trend. */
  private static double unfitted(double[] expected, boolean trend) {
    double total = Arrays.stream(expected).sum();
    double centre =
        IntStream.range(0, expected.length).mapToDouble(y -> y * expected[y]).sum() / total;
    double spread =
        IntStream.range(0, expected.length)
            .mapToDouble(y -> (y - centre) * (y - centre) * expected[y])
            .sum();
    return IntStream.range(0, expected.length)
        .mapToDouble(
            y ->
                expected[y]
                    * (1
                        - expected[y]
                            * (1 / total + (trend ? (y - centre) * (y - centre) / spread : 0))))
        .sum();
  }

  /**
   * Sums for each year its cross information with each parameter, its fitted failures and its
   * failures.
   */
  private static Parallel.BlockSum adder(
      RepeatedFailures data, double[][] columns, ProcessParameters parameters, int years) {
    UnitExposure exposure = new UnitExposure(data, parameters, years);
    double[] linear = new double[Parallel.BLOCK];
    int size = parameters.point().length;
    int first = parameters.at(0);
    double variance = parameters.variance();
    return (from, to, sums) -> {
      Blocks.linear(columns, parameters.point()[0], parameters.point(), 1, from, to, linear);
      for (int unit = from; unit < to; unit++) {
        exposure.load(unit);
        double rate = Math.exp(linear[unit - from]);
        double shrink = 1 / (1 + variance * rate * exposure.total[0]);
        double factor = (1 + variance * data.count(unit)) * shrink * rate;
        for (int y = 0; y < years; y++) {
          int at = y * (size + 2);
          double mean = factor * exposure.all[0][y];
          double learnt = mean * variance * shrink * rate;
          sums[at] += mean * shrink;
          for (int j = 0; j < columns.length; j++) {
            sums[at + 1 + j] += mean * shrink * columns[j][unit];
          }
          sums[at + first] += factor * exposure.all[1][y] - learnt * exposure.total[1];
          sums[at + first + 1] += mean * ProcessParameters.middle(y) - learnt * exposure.total[2];
          sums[at + first + 2] += factor * exposure.raised[0][y] - learnt * exposure.total[3];
          sums[at + size] += mean;
        }
        for (int j = data.starts()[unit]; j < data.starts()[unit + 1]; j++) {
          sums[data.yearsBack(unit, data.ages()[j], years) * (size + 2) + size + 1]++;
        }
      }
    };
  }

  /** Whether there were years enough to estimate the variance. */
  public boolean estimated() {
    return degrees >= LEAST_DEGREES;
  }

  /** The estimates' covariance with the past years' factors added. */
  double[][] widen(double[][] covariance) {
    double[][] wider = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    for (double[] shift : influence) {
      for (int j = 0; j < shift.length; j++) {
        for (int k = 0; k < shift.length; k++) {
          wider[j][k] += variance * (shift[j] * shift[k]);
        }
      }
    }
    return wider;
  }
}
