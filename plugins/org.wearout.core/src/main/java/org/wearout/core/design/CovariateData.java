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
        coding.beside(other.coding),
        rows,
        Stream.concat(Arrays.stream(values), Arrays.stream(other.values)).toArray(double[][]::new));
  }

  /** The same data with one more interaction, of the covariates at two positions. */
  public CovariateData crossing(int first, int second) {
    List<Interaction> all = new ArrayList<>(coding.interactions());
    all.add(Interaction.seenIn(this, first, second));
    return new CovariateData(new Coding(coding.covariates(), all), rows, values);
  }

  /** Each row's value of the term that is the product of some factors, in a new array. */
  double[] term(List<Coding.Factor> factors) {
    double[] product = factor(factors.get(0));
    for (Coding.Factor further : factors.subList(1, factors.size())) {
      double[] other = factor(further);
      Arrays.setAll(product, i -> product[i] * other[i]);
    }
    return product;
  }

  private double[] factor(Coding.Factor factor) {
    Covariate covariate = coding.covariates().get(factor.covariate());
    double[] column = values[factor.covariate()].clone();
    if (covariate.kind() != Covariate.Kind.NUMERIC || covariate.spline().isPresent()) {
      Arrays.setAll(column, i -> covariate.term(factor.term(), column[i]));
    }
    return column;
  }

  /** One row's value of each covariate. */
  public double[] row(int row) {
    double[] result = new double[values.length];
    for (int c = 0; c < result.length; c++) {
      result[c] = values[c][row];
    }
    return result;
  }

  /** The given rows, under the same coding. */
  public CovariateData select(int[] chosen) {
    double[][] taken = new double[values.length][];
    Arrays.setAll(taken, c -> Order.take(values[c], chosen));
    return new CovariateData(coding, chosen.length, taken);
  }
}
