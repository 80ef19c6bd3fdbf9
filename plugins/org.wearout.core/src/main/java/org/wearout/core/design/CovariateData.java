package org.wearout.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wearout.core.lifetimes.Order;

/**
 * The covariates of a sample, with no missing value.
 *
 * @param values one array per covariate, as {@link Covariate} describes
 */
public record CovariateData(Coding coding, int rows, double[][] values) {
  public CovariateData {
    if (values.length != coding.covariates().size()
        || Arrays.stream(values).anyMatch(column -> column.length != rows)) {
      throw new IllegalArgumentException("The values do not fit the coding");
    }
  }

  /** Plain numeric covariates named x1, x2 and so on. */
  public static CovariateData numeric(int rows, double[]... columns) {
    List<Covariate> covariates = new ArrayList<>();
    for (double[] column : columns) {
      covariates.add(
          Covariate.spanning("x" + (covariates.size() + 1), Covariate.Kind.NUMERIC, column));
    }
    return new CovariateData(new Coding(covariates), rows, columns);
  }

  /** One covariate. */
  public static CovariateData single(Covariate covariate, double[] values) {
    return new CovariateData(
        new Coding(List.of(covariate)), values.length, new double[][] {values});
  }

  /** These covariates, then those of other data on the same rows. */
  public CovariateData beside(CovariateData other) {
    return new CovariateData(
        new Coding(
            Stream.concat(coding.covariates().stream(), other.coding.covariates().stream())
                .toList()),
        rows,
        Stream.concat(Arrays.stream(values), Arrays.stream(other.values)).toArray(double[][]::new));
  }

  /** One row's value of each covariate. */
  public double[] row(int row) {
    double[] result = new double[values.length];
    Arrays.setAll(result, c -> values[c][row]);
    return result;
  }

  /** The given rows, under the same coding. */
  public CovariateData select(int[] chosen) {
    double[][] taken = new double[values.length][];
    Arrays.setAll(taken, c -> Order.take(values[c], chosen));
    return new CovariateData(coding, chosen.length, taken);
  }
}
