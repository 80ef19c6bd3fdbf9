package org.wearout.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The stored coding of a model's covariates: what turns a row's values into terms. The covariates'
 * own terms come first, and then those of the interactions.
 */
public record Coding(List<Covariate> covariates, List<Interaction> interactions) {
  /** No covariates. */
  public static final Coding NONE = new Coding(List.of());

  /** One of a covariate's own terms, both by position. */
  public record Factor(int covariate, int term) {}

  public Coding {
    covariates = List.copyOf(covariates);
    interactions = List.copyOf(interactions);
    for (Interaction interaction : interactions) {
      if (!interaction.fits(covariates)) {
        throw new IllegalArgumentException("An interaction does not fit the covariates");
      }
    }
  }

  /** Without interactions. */
  public Coding(List<Covariate> covariates) {
    this(covariates, List.of());
  }

  /** These covariates, then those of another coding, with the interactions of both. */
  public Coding beside(Coding other) {
    return new Coding(
        Stream.concat(covariates.stream(), other.covariates.stream()).toList(),
        Stream.concat(
                interactions.stream(),
                other.interactions.stream().map(pair -> pair.shifted(covariates.size())))
            .toList());
  }

  public List<String> names() {
    return covariates.stream().map(Covariate::name).toList();
  }

  /** Whether a covariate's slopes tell its effect: it is not smoothed, and in no interaction. */
  public boolean plain(int covariate) {
    return covariates.get(covariate).spline().isEmpty()
        && interactions.stream().noneMatch(pair -> pair.involves(covariate));
  }

  /** For each term, the one or two that it is the product of. */
  public List<List<Factor>> factors() {
    List<List<Factor>> factors = new ArrayList<>();
    for (int c = 0; c < covariates.size(); c++) {
      for (int t = 0; t < covariates.get(c).termCount(); t++) {
        factors.add(List.of(new Factor(c, t)));
      }
    }
    for (Interaction pair : interactions) {
      for (int u = 0; u < covariates.get(pair.second()).termCount(); u++) {
        for (int t = 0; t < covariates.get(pair.first()).termCount(); t++) {
          factors.add(List.of(new Factor(pair.first(), t), new Factor(pair.second(), u)));
        }
      }
    }
    return factors;
  }

  /** The names of all terms, without an intercept. That of a product is {@code a:b}. */
  public List<String> terms() {
    List<List<String>> own = covariates.stream().map(Covariate::terms).toList();
    return factors().stream()
        .map(term -> term.stream().map(f -> own.get(f.covariate()).get(f.term())).toList())
        .map(names -> String.join(":", names))
        .toList();
  }

  public int termCount() {
    int count = firstTerm(covariates.size());
    for (Interaction pair : interactions) {
      count += pair.termCount(covariates);
    }
    return count;
  }

  /** Where a covariate's own terms start. One past the last covariate, the interactions' do. */
  public int firstTerm(int covariate) {
    int count = 0;
    for (int c = 0; c < covariate; c++) {
      count += covariates.get(c).termCount();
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
    for (Interaction pair : interactions) {
      int first = firstTerm(pair.first());
      int second = firstTerm(pair.second());
      for (int u = 0; u < covariates.get(pair.second()).termCount(); u++) {
        for (int t = 0; t < covariates.get(pair.first()).termCount(); t++) {
          terms[next++] = terms[first + t] * terms[second + u];
        }
      }
    }
    return terms;
  }
}
