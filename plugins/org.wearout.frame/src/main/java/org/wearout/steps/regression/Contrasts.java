package org.wearout.steps.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Interaction;
import org.wearout.core.design.Spline;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Curvature;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;

/**
 * Estimates and tests of sums of a fit's slopes. The errors are those of its table, and the
 * correlations those of its predictor, so a single slope reads as it does in the table.
 */
final class Contrasts {
  private final Coding coding;
  private final LinearPredictor predictor;
  private final List<Coefficient> slopes;

  Contrasts(LinearPredictor predictor, List<Coefficient> coefficients) {
    this.predictor = predictor;
    coding = predictor.coding();
    Map<String, Coefficient> byTerm = new HashMap<>();
    coefficients.forEach(coefficient -> byTerm.put(coefficient.term(), coefficient));
    slopes =
        coding.terms().stream()
            .map(
                term ->
                    byTerm.getOrDefault(
                        term, Coefficient.without(term, Coefficient.Status.NOT_FINITE)))
            .toList();
  }

  /**
   * How much higher the predictor is for one unit than for another; empty if the fit cannot tell. A
   * product that was left out for an empty cell counts as 0, so the caller must keep to units like
   * those in training.
   */
  Optional<Coefficient> between(double[] from, double[] to) {
    double[] weights = coding.expand(to);
    double[] base = coding.expand(from);
    int products = coding.firstTerm(coding.covariates().size());
    double estimate = 0;
    double degrees = 0;
    for (int t = 0; t < weights.length; t++) {
      Coefficient slope = slopes.get(t);
      weights[t] -= base[t];
      if (weights[t] == 0) {
        continue;
      }
      if (estimated(t)) {
        estimate += weights[t] * slope.estimate();
        degrees = slope.degrees();
      } else if (t < products || slope.status() == Coefficient.Status.NOT_FINITE) {
        return Optional.empty();
      } else {
        weights[t] = 0;
      }
    }
    double error = Math.sqrt(covariance(weights, weights));
    return Optional.of(Coefficient.of("", estimate, error).withDegrees(degrees));
  }

  /** Wald's test that an interaction adds nothing. */
  ChiSquare additivity(Interaction pair) {
    List<List<Coding.Factor>> factors = coding.factors();
    int[] own =
        IntStream.range(0, factors.size())
            .filter(
                t -> factors.get(t).stream().filter(f -> pair.involves(f.covariate())).count() == 2)
            .filter(t -> estimated(t) || slopes.get(t).status() == Coefficient.Status.NOT_FINITE)
            .toArray();
    double[][] rows = new double[own.length][slopes.size()];
    for (int r = 0; r < own.length; r++) {
      rows[r][own[r]] = 1;
    }
    return wald(rows);
  }

  /** Wald's test that a spline is a straight line: all knots lie on one through the middle one. */
  ChiSquare straightness(int covariate, Spline spline) {
    int first = coding.firstTerm(covariate);
    double[][] rows = new double[spline.knots().length - 2][slopes.size()];
    for (int r = 0; r < rows.length; r++) {
      rows[r][first + r + 1] = 1;
      rows[r][first] = (spline.middle() - spline.knot(r + 1)) / (spline.knot(0) - spline.middle());
    }
    return wald(rows);
  }

  /** It has no statistic if a slope in it has no estimate or no error. */
  private ChiSquare wald(double[][] rows) {
    double[] values = new double[rows.length];
    double[][] covariance = new double[rows.length][rows.length];
    for (int r = 0; r < rows.length; r++) {
      for (int t : used(rows[r])) {
        values[r] += rows[r][t] * slopes.get(t).estimate();
      }
      for (int s = 0; s < rows.length; s++) {
        covariance[r][s] = covariance(rows[r], rows[s]);
      }
    }
    if (!Arrays.stream(covariance).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      return new ChiSquare(Double.NaN, rows.length);
    }
    Curvature precision = Curvature.of(covariance);
    return new ChiSquare(
        precision.ridges().isEmpty() ? Matrices.quadratic(precision.inverse(), values) : Double.NaN,
        rows.length);
  }

  private boolean estimated(int term) {
    return slopes.get(term).status() == Coefficient.Status.ESTIMATED;
  }

  private double covariance(double[] a, double[] b) {
    double[][] own = predictor.covariance();
    int[] others = used(b);
    double sum = 0;
    for (int t : used(a)) {
      for (int u : others) {
        double correlation =
            own[1 + t][1 + u] / Math.sqrt(own[1 + t][1 + t]) / Math.sqrt(own[1 + u][1 + u]);
        sum += a[t] * slopes.get(t).stdError() * b[u] * slopes.get(u).stdError() * correlation;
      }
    }
    return sum;
  }

  private static int[] used(double[] weights) {
    return IntStream.range(0, weights.length).filter(t -> weights[t] != 0).toArray();
  }
}
