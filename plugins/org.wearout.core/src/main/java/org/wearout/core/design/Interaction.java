package org.wearout.core.design;

import java.util.Arrays;
import java.util.List;

/**
 * Two covariates whose effects depend on each other: each term of one times each term of the other.
 * It also holds which combinations were seen in training. A cell is a combination of the levels of
 * those that are categories. An amount is the value of the one that is a number; for two numbers,
 * the product of their distances from the middles of their ranges; and for none, 0.
 *
 * @param first a position among the coding's covariates
 * @param least each cell's least amount, with the first covariate's levels running fastest
 * @param most each cell's greatest amount. That of an empty cell is below its least
 */
public record Interaction(int first, int second, List<Double> least, List<Double> most) {
  /** For a value that has been through a text file. */
  private static final double ROUNDING = 1e-11;

  public Interaction {
    least = List.copyOf(least);
    most = List.copyOf(most);
    if (first < 0 || second < 0 || first == second || least.size() != most.size()) {
      throw new IllegalArgumentException("Impossible interaction");
    }
  }

  static Interaction seenIn(CovariateData data, int first, int second) {
    Covariate a = data.coding().covariates().get(first);
    Covariate b = data.coding().covariates().get(second);
    double[] least = new double[cells(a) * cells(b)];
    double[] most = new double[least.length];
    Arrays.fill(least, 1);
    for (int i = 0; i < data.rows(); i++) {
      double x = data.values()[first][i];
      double y = data.values()[second][i];
      int cell = cell(a, x, b, y);
      double amount = amount(a, x, b, y);
      boolean empty = most[cell] < least[cell];
      least[cell] = empty ? amount : Math.min(least[cell], amount);
      most[cell] = empty ? amount : Math.max(most[cell], amount);
    }
    return new Interaction(
        first, second, Arrays.stream(least).boxed().toList(), Arrays.stream(most).boxed().toList());
  }

  public boolean involves(int covariate) {
    return covariate == first || covariate == second;
  }

  /** Whether training had units like one with these values, as far as these two covariates go. */
  public boolean covers(Coding coding, double[] values) {
    Covariate a = coding.covariates().get(first);
    Covariate b = coding.covariates().get(second);
    int cell = cell(a, values[first], b, values[second]);
    double amount = amount(a, values[first], b, values[second]);
    double slack = ROUNDING * Math.abs(amount);
    return amount >= least.get(cell) - slack && amount <= most.get(cell) + slack;
  }

  int termCount(List<Covariate> covariates) {
    return covariates.get(first).termCount() * covariates.get(second).termCount();
  }

  boolean fits(List<Covariate> covariates) {
    return Math.max(first, second) < covariates.size()
        && least.size() == cells(covariates.get(first)) * cells(covariates.get(second));
  }

  Interaction shifted(int by) {
    return new Interaction(first + by, second + by, least, most);
  }

  private static int cells(Covariate covariate) {
    return Math.max(1, covariate.levels().size());
  }

  private static int cell(Covariate a, double x, Covariate b, double y) {
    return (a.levels().isEmpty() ? 0 : (int) x) + cells(a) * (b.levels().isEmpty() ? 0 : (int) y);
  }

  private static double amount(Covariate a, double x, Covariate b, double y) {
    if (a.levels().isEmpty()) {
      return b.levels().isEmpty() ? offCentre(a, x) * offCentre(b, y) : x;
    }
    return b.levels().isEmpty() ? y : 0;
  }

  private static double offCentre(Covariate covariate, double value) {
    return covariate.scaled(value)
        - (covariate.scaled(covariate.least()) / 2 + covariate.scaled(covariate.most()) / 2);
  }
}
