package org.wearout.core.design;

import java.util.List;

/** The stored coding of a model's covariates: what turns a row's values into terms. */
public record Coding(List<Covariate> covariates) {
  /** No covariates. */
  public static final Coding NONE = new Coding(List.of());

  public Coding {
    covariates = List.copyOf(covariates);
  }

  public List<String> names() {
    return covariates.stream().map(Covariate::name).toList();
  }

  /** The names of all terms, without an intercept. */
  public List<String> terms() {
    return covariates.stream().flatMap(covariate -> covariate.terms().stream()).toList();
  }

  public int termCount() {
    int count = 0;
    for (Covariate covariate : covariates) {
      count += covariate.termCount();
    }
    return count;
  }

  /** The terms of one row, from its value of each covariate. */
  public double[] expand(double[] values) {
    double[] terms = new double[termCount()];
    int next = 0;
    for (int c = 0; c < covariates.size(); c++) {
      Covariate covariate = covariates.get(c);
      for (int t = 0; t < covariate.termCount(); t++) {
        terms[next++] = covariate.term(t, values[c]);
      }
    }
    return terms;
  }
}
