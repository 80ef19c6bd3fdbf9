package org.wearout.core.interval;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Departure;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Tests proportional hazards in Farrington's model: for each term, the score of an extra slope that
 * acts only on the steps after half of the failures. Its variance allows for all slopes and steps
 * being estimated.
 *
 * <p>This is Rao's score test, U^2 / (I_tt - I_tf I_ff^-1 I_ft), for the extra slope t, the fitted
 * slopes and positive steps f, and the observed information I. {@link Departure} says when a result
 * is reported.
 */
final class EarlyAgainstLate {
  /** A hazard ratio that changes by less than this factor is still a fair summary. */
  private static final double MATERIAL = 1.5;

  private final KnotSpans spans;
  private final KnotSpans.Failures failures;
  private final ProfileLikelihood.Summit summit;
  private final int firstLate;
  private final double perUnit;

  // By row: the derivative in the late log risk, and the information of that with itself, with the
  // whole log risk, and with a late step that the row outlives.
  private final double[] score;
  private final double[] bend;
  private final double[] shared;
  private final double[] exposure;

  /** By row: the first late knot under its watch. */
  private final int[] lateFrom;

  // By failure: the information with any step of its range, and what a late one has less.
  private final double[] cross;
  private final double[] lateCross;

  EarlyAgainstLate(
      KnotSpans spans,
      KnotSpans.Failures failures,
      double[] weight,
      ProfileLikelihood.Summit summit) {
    this.spans = spans;
    this.failures = failures;
    this.summit = summit;
    perUnit = Weights.perUnit(weight);
    double[] steps = summit.solution().steps();
    double[] risk = summit.solution().risk();
    StepLikelihood likelihood = StepLikelihood.of(spans, failures, weight, risk);
    firstLate = middle(steps, likelihood.atRisk());
    double[] lateSteps = steps.clone();
    Arrays.fill(lateSteps, 0, firstLate, 0);
    double[] cumulative = KnotSums.cumulative(lateSteps);
    lateFrom = new int[risk.length];
    exposure = new double[risk.length];
    bend = new double[risk.length];
    score = new double[risk.length];
    for (int i = 0; i < risk.length; i++) {
      lateFrom[i] = Math.max(firstLate, spans.first()[i]);
      exposure[i] = weight[i] * risk[i];
      bend[i] = exposure[i] * (cumulative[spans.last()[i]] - cumulative[spans.first()[i]]);
      score[i] = -bend[i];
    }
    shared = bend.clone();
    cross = new double[failures.rows().length];
    lateCross = new double[cross.length];
    double[] whole = likelihood.hazards(steps);
    double[] late = likelihood.hazards(lateSteps);
    for (int e = 0; e < whole.length; e++) {
      for (int f = failures.offsets()[e]; f < failures.offsets()[e + 1]; f++) {
        int i = failures.rows()[f];
        double hazard = risk[i] * whole[e];
        double part = risk[i] * late[e];
        double odds = 1 / Math.expm1(hazard);
        double curvature = odds * (1 + odds);
        score[i] += weight[i] * part * odds;
        bend[i] += weight[i] * part * (curvature * part - odds);
        shared[i] += weight[i] * part * (curvature * hazard - odds);
        cross[f] = exposure[i] * curvature * part;
        lateCross[f] = exposure[i] * odds;
      }
    }
  }

  /** The knot that parts the expected failures most evenly. */
  private static int middle(double[] steps, double[] atRisk) {
    double[] failing = new double[steps.length];
    Arrays.setAll(failing, k -> steps[k] * atRisk[k]);
    double[] before = KnotSums.cumulative(failing);
    double half = before[steps.length] / 2;
    int best = 0;
    for (int k = 1; k < steps.length; k++) {
      best = Math.abs(before[k] - half) < Math.abs(before[best] - half) - 1e-9 * half ? k : best;
    }
    return best;
  }

  List<Departure> departures(DesignMatrix design, Progress progress) {
    double[][] tested = Departure.columns(design);
    return Parallel.map(tested.length, progress.silent(), j -> test(design, j, tested[j], progress))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Departure> test(DesignMatrix design, int j, double[] x, Progress progress) {
    ProfileLikelihood.Solution solution = summit.solution();
    double[] withSteps = Order.take(withSteps(x), solution.found().point().support());
    double[] weighted = new double[x.length];
    Arrays.setAll(weighted, i -> x[i] * shared[i]);
    double[] withSlopes = new double[design.width()];
    Arrays.setAll(
        withSlopes,
        k ->
            Matrices.dot(weighted, design.columns()[k])
                - Matrices.dot(withSteps, solution.pull()[k]));
    Arrays.setAll(weighted, i -> x[i] * bend[i]);
    double variance =
        Matrices.dot(weighted, x)
            - Matrices.dot(withSteps, solution.information().solve(withSteps, 1e-8, progress))
            - Matrices.quadratic(summit.maximum().covariance(), withSlopes);
    return Departure.of(design, j, Matrices.dot(score, x) / perUnit, variance / perUnit, MATERIAL);
  }

  /** The information between the extra slope and each step. */
  private double[] withSteps(double[] x) {
    KnotSums sums = new KnotSums(spans.knots());
    sums.addProducts(lateFrom, spans.last(), exposure, x);
    for (int e = 0; e < failures.from().length; e++) {
      double any = 0;
      double late = 0;
      for (int f = failures.offsets()[e]; f < failures.offsets()[e + 1]; f++) {
        any += cross[f] * x[failures.rows()[f]];
        late += lateCross[f] * x[failures.rows()[f]];
      }
      sums.add(failures.from()[e], failures.to()[e], any);
      sums.add(Math.max(firstLate, failures.from()[e]), failures.to()[e], -late);
    }
    return sums.totals();
  }
}
