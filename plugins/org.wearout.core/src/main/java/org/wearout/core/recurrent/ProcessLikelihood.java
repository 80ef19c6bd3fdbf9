package org.wearout.core.recurrent;

import java.util.function.Function;
import org.wearout.core.design.Blocks;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The log-likelihood of the failures in the window, with the frailty integrated out, and its
 * analytic derivatives.
 *
 * <p>Let a unit have n failures, the rate r of {@link ProcessParameters} at frailty 1, and the
 * integral M of r over its watch. With the frailty's variance v it adds sum log r(t_i) + sum log(1
 * + j v) - (n + 1 / v) log(1 + v M), for j from 0 to n - 1, less a constant. This is the
 * gamma-mixed Poisson process of Lawless (1987), Regression methods for Poisson process data, JASA
 * 82. The calendar trend and the raised rate after a failure are additions.
 */
final class ProcessLikelihood implements Function<double[], Evaluation> {
  private final RepeatedFailures data;
  private final double[][] columns;
  private final int years;
  private final Progress progress;
  private final int size;

  /** The sums over failures of what multiplies the age, trend and recent parameters. */
  private final double[] observed = new double[3];

  /** With no trend, one year may stand for all. */
  ProcessLikelihood(RepeatedFailures data, double[][] columns, int years, Progress progress) {
    this.data = data;
    this.columns = columns;
    this.years = years;
    this.progress = progress;
    size = 1 + columns.length + ProcessParameters.FURTHER;
    double[] ages = data.ages();
    for (int unit = 0; unit < data.size(); unit++) {
      for (int j = data.starts()[unit]; j < data.starts()[unit + 1]; j++) {
        observed[0] += Math.log(ages[j]);
        observed[1] += ProcessParameters.middle(data.yearsBack(unit, ages[j], years));
        observed[2] +=
            j > data.starts()[unit] && ages[j] - ages[j - 1] <= ProcessParameters.RAISED_FOR
                ? 1
                : 0;
      }
    }
  }

  @Override
  public Evaluation apply(double[] point) {
    ProcessParameters parameters = new ProcessParameters(point);
    if (!(parameters.shape() > 0)) {
      return Evaluation.OUTSIDE;
    }
    double[] sums =
        Parallel.sum(
            data.size(), Evaluation.sumsLength(size), progress, () -> new Adder(parameters));
    for (int k = 0; k < observed.length; k++) {
      sums[0] += observed[k] * parameters.get(k);
      sums[1 + parameters.at(k)] += observed[k];
    }
    return Evaluation.ofSums(sums, size);
  }

  private int cell(int row, int column) {
    return 1 + size + row * size + column;
  }

  private final class Adder implements Parallel.BlockSum {
    private final ProcessParameters parameters;
    private final double variance;
    private final UnitExposure exposure;
    private final double[] linear = new double[Parallel.BLOCK];
    private final double[] score = new double[Parallel.BLOCK];
    private final double[] weight = new double[Parallel.BLOCK];
    private final double[] scratch = new double[Parallel.BLOCK];
    private final double[][] cross = new double[ProcessParameters.FURTHER][Parallel.BLOCK];

    Adder(ProcessParameters parameters) {
      this.parameters = parameters;
      variance = parameters.variance();
      exposure = new UnitExposure(data, parameters, years);
    }

    @Override
    public void add(int from, int to, double[] sums) {
      Blocks.linear(columns, parameters.point()[0], parameters.point(), 1, from, to, linear);
      for (int i = 0; i < to - from; i++) {
        addUnit(from + i, i, sums);
        sums[1] += score[i];
        sums[cell(0, 0)] += weight[i];
      }
      Blocks.addProducts(columns, from, to, score, sums, 2);
      for (int j = 0; j < columns.length; j++) {
        sums[cell(1 + j, 0)] += Blocks.dot(columns[j], from, weight, 0, to - from);
      }
      Blocks.addCrossProducts(columns, from, to, weight, scratch, sums, cell(1, 1), size);
      for (int k = 0; k < cross.length; k++) {
        Blocks.addProducts(columns, from, to, cross[k], sums, cell(parameters.at(k), 1));
      }
    }

    private void addUnit(int unit, int i, double[] sums) {
      exposure.load(unit);
      int count = data.count(unit);
      double rate = Math.exp(linear[i]);
      double mean = rate * exposure.total[0];
      double shrink = 1 / (1 + variance * mean);
      double frailty = (1 + variance * count) * shrink;
      double frailtySlope = variance * (count - mean) * shrink * shrink;
      double log = Math.log1p(variance * mean);
      int last = size - 1;
      sums[0] += count * (linear[i] - log) - log / variance;
      sums[1 + last] += log / variance - frailty * mean;
      sums[cell(last, last)] += log / variance - mean * shrink + mean * frailtySlope;
      for (int j = 1; j < count; j++) {
        double x = j * variance;
        sums[0] += Math.log1p(x);
        sums[1 + last] += x / (1 + x);
        sums[cell(last, last)] -= x / ((1 + x) * (1 + x));
      }
      score[i] = count - frailty * mean;
      weight[i] = frailty * mean * shrink;
      cross[ProcessParameters.FRAILTY][i] = frailtySlope * mean;
      sums[cell(last, 0)] += frailtySlope * mean;
      int first = parameters.at(0);
      for (int k = 0; k < 3; k++) {
        double slope = rate * exposure.total[1 + k];
        sums[1 + first + k] -= frailty * slope;
        cross[k][i] = frailty * slope * shrink;
        sums[cell(first + k, 0)] += cross[k][i];
        sums[cell(last, first + k)] += frailtySlope * slope;
        for (int l = 0; l <= k; l++) {
          sums[cell(first + k, first + l)] -= cross[k][i] * variance * rate * exposure.total[1 + l];
        }
      }
      addCurvature(frailty * rate, first, sums);
    }

    /** The second derivatives of the exposure in the age, trend and recent parameters. */
    private void addCurvature(double factor, int first, double[] sums) {
      for (int y = 0; y < years; y++) {
        double time = ProcessParameters.middle(y);
        sums[cell(first, first)] += factor * exposure.all[2][y];
        sums[cell(first + 1, first)] += factor * exposure.all[1][y] * time;
        sums[cell(first + 1, first + 1)] += factor * exposure.all[0][y] * time * time;
        sums[cell(first + 2, first)] += factor * exposure.raised[1][y];
        sums[cell(first + 2, first + 1)] += factor * exposure.raised[0][y] * time;
        sums[cell(first + 2, first + 2)] += factor * exposure.raised[0][y];
      }
    }
  }
}
