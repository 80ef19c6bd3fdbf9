package org.wearout.core.semiparametric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Departure;
import org.wearout.core.fit.Matrices;

/**
 * Tests that covariates only multiply life. If they do, no term is related to failure at any
 * residual age, so its log-rank score over the later half of the failures is no more than its share
 * of the whole.
 *
 * <p>With U and V the log-rank score and its variance over all failures, and U_L and V_L over the
 * later half, the score tested is U_L - V_L V^-1 U. Its variance is V_L - V_L V^-1 V_L, plus the
 * square of how far it moves with one standard error of the term's slope. The test is Wearout's
 * own.
 */
final class RankBalance {
  /** The least factor between a term's late and early hazard ratio that is worth a warning. */
  private static final double MATERIAL = 1.5;

  private RankBalance() {}

  /** Each term's late score, and its variance, given the scores over all ages. */
  private record Scores(double[] score, double[] variance) {}

  static List<Departure> departures(
      RankFunction function, DesignMatrix design, double[] root, double[][] covariance) {
    double[][] tested = Departure.columns(design);
    Scores scores = scores(function.at(root), tested);
    List<Departure> found = new ArrayList<>();
    for (int j = 0; j < root.length; j++) {
      double score = scores.score[j];
      if (Departure.of(design, j, score, scores.variance[j], MATERIAL).isPresent()) {
        // The error of the slope moves the score too, unless lives are Weibull.
        double moved =
            (scores(function.at(shifted(root, covariance[j], j, 1)), tested).score[j]
                    - scores(function.at(shifted(root, covariance[j], j, -1)), tested).score[j])
                / 2;
        Departure.of(design, j, score, scores.variance[j] + moved * moved, MATERIAL)
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /** The root with one slope moved by a standard error, and the others as they vary with it. */
  private static double[] shifted(double[] root, double[] covariance, int j, int sign) {
    double error = Math.sqrt(covariance[j]);
    return IntStream.range(0, root.length)
        .mapToDouble(k -> root[k] + (error > 0 ? sign * covariance[k] / error : 0))
        .toArray();
  }

  private static Scores scores(RankFunction.At at, double[][] columns) {
    int middle = at.middle();
    IntToDoubleFunction late = k -> k < middle ? 0 : 1;
    double[] whole = at.score(columns, k -> 1);
    SkippingCholesky wholeVariance = at.variance(columns, k -> 1);
    SkippingCholesky lateVariance = at.variance(columns, late);
    double[] score = at.score(columns, late);
    double[] variance = new double[score.length];
    for (int j = 0; j < score.length; j++) {
      double[] shared = lateVariance.column(j);
      score[j] -= Matrices.dot(wholeVariance.solve(shared), whole);
      variance[j] = shared[j] - wholeVariance.inverseForm(shared);
    }
    return new Scores(score, variance);
  }
}
