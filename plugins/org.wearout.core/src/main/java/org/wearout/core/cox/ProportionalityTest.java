package org.wearout.core.cox;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Curvature;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Weights;

/**
 * Tests that effects are the same at every age. A statistic is NaN where the data cannot show a
 * trend.
 *
 * <p>Let g be the transformed age, with mean 0 and variance 1 over the failures, U the sum of g
 * times the Schoenfeld residuals, and I(f) the information with each failure weighted by f. The
 * score test is U' W^-1 U, with W = I(g^2) - I(g) V I(g) and V the covariance of the coefficients;
 * a term's own is U_j^2 / W_jj. The approximation of Grambsch and Therneau (1994, Biometrika 81) is
 * U'VU, and (VU)_j^2 / V_jj for a term.
 *
 * @param terms one test for each term with a finite estimate
 */
public record ProportionalityTest(List<ChiSquare> terms, ChiSquare global) {
  /**
   * A trend with less than this share of its information left, once the effects are fitted, cannot
   * be told from them.
   */
  private static final double CONFOUNDED = 1e-9;

  /** How the variance of the trends is found. */
  public enum Method {
    /** The exact score test of a trend, as in R's survival 3. */
    SCORE,
    /**
     * The approximation of Grambsch and Therneau (1994), which takes every risk set to have the
     * same covariance.
     */
    GRAMBSCH_THERNEAU
  }

  static ProportionalityTest of(
      PartialLikelihood likelihood,
      double[][] covariance,
      int[] tested,
      TimeTransform transform,
      Method method) {
    double[] failures = likelihood.steps().failures;
    double[] trend = transform.at(likelihood.timeline(), likelihood.timeline().times());
    if (tested.length == 0 || !standardise(trend, failures)) {
      return new ProportionalityTest(
          Collections.nCopies(tested.length, new ChiSquare(Double.NaN, 1)),
          new ChiSquare(Double.NaN, tested.length));
    }
    Evaluation once = likelihood.derivatives(trend);
    double root = Math.sqrt(Weights.perUnit(likelihood.timeline().lifetimes().weight()));
    double[] score = Arrays.stream(once.gradient()).map(value -> value / root).toArray();
    if (method == Method.GRAMBSCH_THERNEAU) {
      double[] slopes = Matrices.times(covariance, score);
      return of(pick(slopes, tested), pick(covariance, tested));
    }
    double[][] whole =
        likelihood.derivatives(Arrays.stream(trend).map(g -> g * g).toArray()).information();
    double[][] explained = Matrices.sandwich(once.information(), covariance);
    double[][] variance = new double[whole.length][whole.length];
    for (int j = 0; j < whole.length; j++) {
      for (int k = 0; k < whole.length; k++) {
        variance[j][k] = whole[j][k] - explained[j][k];
      }
      if (!(variance[j][j] > CONFOUNDED * Math.max(whole[j][j], 1 / covariance[j][j]))) {
        variance[j][j] = Double.NaN;
      }
    }
    return of(pick(score, tested), pick(variance, tested));
  }

  /** Terms whose variance is NaN stay out of the global test. */
  private static ProportionalityTest of(double[] score, double[][] variance) {
    List<ChiSquare> terms =
        IntStream.range(0, score.length)
            .mapToObj(j -> new ChiSquare(score[j] * score[j] / variance[j][j], 1))
            .toList();
    int[] usable = IntStream.range(0, score.length).filter(j -> variance[j][j] > 0).toArray();
    Curvature curvature = Curvature.of(pick(variance, usable));
    double statistic =
        usable.length > 0 && curvature.ridges().isEmpty()
            ? Matrices.quadratic(curvature.inverse(), pick(score, usable))
            : Double.NaN;
    return new ProportionalityTest(terms, new ChiSquare(statistic, usable.length));
  }

  /** Gives the failures' values mean 0 and variance 1; false if they are all equal. */
  private static boolean standardise(double[] values, double[] weight) {
    double least = Arrays.stream(values).min().orElseThrow();
    double range = Arrays.stream(values).max().orElseThrow() - least;
    if (!(range > 0)) {
      return false;
    }
    double total = Arrays.stream(weight).sum();
    Arrays.setAll(values, k -> (values[k] - least) / range);
    double mean = Matrices.dot(values, weight) / total;
    double deviation =
        Math.sqrt(
            Matrices.dot(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).toArray(), weight)
                / total);
    Arrays.setAll(values, k -> (values[k] - mean) / deviation);
    return true;
  }

  private static double[] pick(double[] vector, int[] chosen) {
    return Order.take(vector, chosen);
  }

  private static double[][] pick(double[][] matrix, int[] chosen) {
    return Arrays.stream(chosen).mapToObj(j -> pick(matrix[j], chosen)).toArray(double[][]::new);
  }
}
