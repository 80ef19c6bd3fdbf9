package org.wearout.core.semiparametric;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.wearout.core.design.Blocks;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.lifetimes.Units;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The rank estimating function U(b): over the failures, the weighted sum of how far a failed unit's
 * terms lie from the mean of those at risk at its residual age. It is rearranged as one residual
 * per row, so an evaluation costs a sort and a sweep and visits no pairs.
 */
final class RankFunction {
  private final Lifetimes lifetimes;
  private final DesignMatrix design;
  private final RankWeight weighting;
  private final Ageing ageing;
  private final Progress progress;

  RankFunction(
      Lifetimes lifetimes,
      DesignMatrix design,
      RankWeight weighting,
      Ageing ageing,
      Progress progress) {
    this.ageing = ageing;
    this.lifetimes = lifetimes;
    this.design = design;
    this.weighting = weighting;
    this.progress = progress.silent();
  }

  At at(double[] slopes) {
    progress.check();
    return new At(RiskSets.of(ageing.residuals(lifetimes, Residuals.logRatios(design, slopes))));
  }

  /** The function at one point. */
  final class At {
    private final RiskSets sets;
    private final double[] atRisk;
    private final double[] failing;

    private At(RiskSets sets) {
      progress.check();
      this.sets = sets;
      atRisk = sets.atRisk(lifetimes.weight());
      failing = sets.failing(lifetimes.weight());
    }

    /** The root mean square of the failures' weights. */
    double typicalWeight() {
      double squares = 0;
      for (int k = 0; k < atRisk.length; k++) {
        squares += failing[k] * weighting.of(atRisk[k]) * weighting.of(atRisk[k]);
      }
      return Math.sqrt(squares / lifetimes.failures());
    }

    /** The first failure time of the later half of the failures. */
    int middle() {
      double half = lifetimes.failures() / 2;
      int k = 0;
      for (double seen = 0;
          k + 1 < failing.length && Ties.before(seen + failing[k] / 2, half);
          k++) {
        seen += failing[k];
      }
      return k;
    }

    double[] score() {
      return score(design.columns(), k -> weighting.of(atRisk[k]));
    }

    /** The score of any columns, under any weight for each failure time. */
    double[] score(double[][] columns, IntToDoubleFunction weight) {
      double[] residual = exposure(k -> weight.applyAsDouble(k) * failing[k] / atRisk[k]);
      for (int i = 0; i < residual.length; i++) {
        double own =
            lifetimes.failed(i)
                ? lifetimes.weight()[i] * weight.applyAsDouble(sets.end()[i] - 1)
                : 0;
        residual[i] = own - residual[i];
      }
      double[] score = new double[design.width()];
      Blocks.addProducts(columns, 0, residual.length, residual, score, 0);
      return score;
    }

    /**
     * The variance of U from the spread of the units' shares in it, as a whole symmetric matrix.
     */
    double[][] varianceByUnit(Units units) {
      int p = design.width();
      IntToDoubleFunction step = k -> weighting.of(atRisk[k]) * failing[k] / atRisk[k];
      double[] exposure = exposure(step);
      double[][] shares = new double[p][];
      for (int j = 0; j < p; j++) {
        double[] column = design.columns()[j];
        double[] mean = means(column);
        double[] expected = exposure(k -> step.applyAsDouble(k) * mean[k]);
        shares[j] =
            units.totals(
                i -> {
                  int k = sets.end()[i] - 1;
                  double own =
                      lifetimes.failed(i)
                          ? lifetimes.weight()[i] * weighting.of(atRisk[k]) * (column[i] - mean[k])
                          : 0;
                  return own - column[i] * exposure[i] + expected[i];
                });
      }
      return Arrays.stream(shares)
          .map(share -> Matrices.times(shares, share))
          .toArray(double[][]::new);
    }

    /** A column's mean over those at risk at each failure time. */
    private double[] means(double[] column) {
      progress.check();
      double[] weighted = new double[column.length];
      Arrays.setAll(weighted, i -> lifetimes.weight()[i] * column[i]);
      double[] sums = sets.atRisk(weighted);
      Arrays.setAll(sums, k -> sums[k] / atRisk[k]);
      return sums;
    }

    /**
     * The factorised martingale variance of U. It passes over terms that do not vary within the
     * risk sets, on which the ranks say nothing.
     */
    SkippingCholesky variance() {
      return variance(design.columns(), k -> weighting.of(atRisk[k]));
    }

    SkippingCholesky variance(double[][] columns, IntToDoubleFunction weight) {
      int p = design.width();
      double[] mass = new double[atRisk.length];
      Arrays.setAll(mass, k -> failing[k] * weight.applyAsDouble(k) * weight.applyAsDouble(k));
      double[] exposure = exposure(k -> mass[k] / atRisk[k]);
      double[][] means = new double[p][];
      Arrays.setAll(means, j -> means(columns[j]));
      double[] squares = crossProducts(columns, exposure);
      double[] between = crossProducts(means, mass);
      double[][] variance = new double[p][p];
      double size = Arrays.stream(mass).sum();
      for (int j = 0; j < p; j++) {
        size = Math.max(size, squares[j * p + j]);
        for (int k = 0; k <= j; k++) {
          variance[j][k] = squares[j * p + k] - between[j * p + k];
        }
      }
      return new SkippingCholesky(variance, 1e-10 * size);
    }

    /**
     * Gehan's objective, whose gradient is U under Gehan's weights: over pairs of a failure i and a
     * unit j, the length of log residual age for which j is watched after i's failure.
     */
    double objective() {
      double[] times = sets.times();
      // From each failure time on, a unit's sum rises by the failures so far per unit of log age.
      double[] failures = new double[times.length];
      double[] sumAt = new double[times.length];
      failures[0] = failing[0];
      for (int k = 1; k < times.length; k++) {
        failures[k] = failures[k - 1] + failing[k];
        sumAt[k] = sumAt[k - 1] + failures[k - 1] * Math.log(times[k] / times[k - 1]);
      }
      Lifetimes residuals = sets.lifetimes();
      double total = 0;
      for (int i = 0; i < residuals.size(); i++) {
        int last = sets.end()[i] - 1;
        int before = sets.first()[i] - 1;
        double sum =
            last < 0
                ? 0
                : sumAt[last] + failures[last] * Math.log(residuals.lower()[i] / times[last]);
        if (before >= 0) {
          sum -= sumAt[before] + failures[before] * Math.log(residuals.entry()[i] / times[before]);
        }
        total += residuals.weight()[i] * sum;
      }
      return total;
    }

    /** Each row's weight times the sum of a value over the failure times at which it is at risk. */
    private double[] exposure(IntToDoubleFunction value) {
      double[] running = new double[atRisk.length + 1];
      for (int k = 0; k < atRisk.length; k++) {
        running[k + 1] = running[k] + value.applyAsDouble(k);
      }
      double[] exposure = new double[lifetimes.size()];
      for (int i = 0; i < exposure.length; i++) {
        exposure[i] = lifetimes.weight()[i] * (running[sets.end()[i]] - running[sets.first()[i]]);
      }
      return exposure;
    }

    private double[] crossProducts(double[][] columns, double[] weight) {
      int p = columns.length;
      return Parallel.sum(
          weight.length,
          p * p,
          progress,
          () -> {
            double[] block = new double[Parallel.BLOCK];
            double[] scratch = new double[Parallel.BLOCK];
            return (from, to, sums) -> {
              System.arraycopy(weight, from, block, 0, to - from);
              Blocks.addCrossProducts(columns, from, to, block, scratch, sums, 0, p);
            };
          });
    }
  }
}
