package org.wearout.core.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.design.Blocks;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Weighted Pearson correlations among the terms of some covariates and, last, the exit age.
 *
 * @param names the terms that are not constant
 * @param owners for each of them, the position of its covariate
 * @param matrix one row more than there are names; the last is all 0 if every exit age is the same
 */
public record TermCorrelations(List<String> names, int[] owners, double[][] matrix) {

  public static TermCorrelations of(Lifetimes lifetimes, CovariateData data, Progress progress) {
    int n = data.rows();
    List<String> names = new ArrayList<>();
    IntStream.Builder owners = IntStream.builder();
    List<double[]> columns = new ArrayList<>();
    for (int c = 0; c < data.values().length; c++) {
      // A design of its own keeps the terms that other covariates explain.
      DesignMatrix design = DesignMatrix.of(CovariateSubsets.take(data, 1 << c), progress);
      for (int j = 0; j < design.width(); j++) {
        names.add(design.coding().terms().get(design.termOf(j)));
        owners.add(c);
        columns.add(design.columns()[j]);
      }
    }
    double[] exits = IntStream.range(0, n).mapToDouble(lifetimes::exit).toArray();
    DesignMatrix exit = DesignMatrix.of(CovariateData.numeric(n, exits), progress);
    columns.add(exit.width() == 0 ? new double[n] : exit.columns()[0]);
    return new TermCorrelations(
        List.copyOf(names),
        owners.build().toArray(),
        correlate(columns.toArray(double[][]::new), lifetimes, progress));
  }

  private static double[][] correlate(double[][] columns, Lifetimes lifetimes, Progress progress) {
    int p = columns.length;
    double[] sums =
        Parallel.sum(
            lifetimes.size(),
            p + p * p,
            progress,
            () -> {
              double[] weight = new double[Parallel.BLOCK];
              double[] scratch = new double[Parallel.BLOCK];
              return (from, to, into) -> {
                System.arraycopy(lifetimes.weight(), from, weight, 0, to - from);
                Blocks.addProducts(columns, from, to, weight, into, 0);
                Blocks.addCrossProducts(columns, from, to, weight, scratch, into, p, p);
              };
            });
    double units = lifetimes.units();
    double[] spread = new double[p];
    Arrays.setAll(spread, j -> Math.sqrt(sums[p + j * p + j] - sums[j] * sums[j] / units));
    double[][] matrix = new double[p][p];
    for (int j = 0; j < p; j++) {
      for (int k = 0; k <= j; k++) {
        double correlation =
            (sums[p + j * p + k] - sums[j] * sums[k] / units) / (spread[j] * spread[k]);
        matrix[j][k] =
            !Double.isFinite(correlation) ? 0 : j == k ? 1 : Math.max(-1, Math.min(1, correlation));
        matrix[k][j] = matrix[j][k];
      }
    }
    return matrix;
  }

  /** Whether the exit age varies, without which it has no correlations. */
  public boolean exitVaries() {
    return withExit(names.size()) > 0;
  }

  /** A term's correlation with the exit age. */
  public double withExit(int term) {
    return matrix[names.size()][term];
  }
}
