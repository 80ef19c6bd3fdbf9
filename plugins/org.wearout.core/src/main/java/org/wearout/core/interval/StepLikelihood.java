package org.wearout.core.interval;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.design.Blocks;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The log-likelihood of finite hazard steps at given relative risks. It is concave: minus each step
 * times its exposure, plus log(1 - exp(-risk times the steps in its range)) for each failure.
 *
 * @param weight that of each of the failures, in their order
 * @param risk that of each of the failures, in their order
 * @param exposure the weighted risk of the units that outlive each knot
 */
record StepLikelihood(
    KnotSpans.Failures failures, double[] weight, double[] risk, double[] exposure) {
  /**
   * The likelihood at some steps.
   *
   * @param curvature minus the second derivative in the hazard of each range
   */
  record Point(double[] steps, double value, double[] gradient, double[] curvature) {
    /** The knots whose step is above 0. */
    int[] support() {
      return IntStream.range(0, steps.length).filter(k -> steps[k] > 0).toArray();
    }
  }

  /** The likelihood for each row's weight and risk. */
  static StepLikelihood of(
      KnotSpans spans, KnotSpans.Failures failures, double[] weight, double[] risk) {
    return of(spans, failures, weight, Order.take(weight, failures.rows()), risk);
  }

  /** The same, given the failures' weights in their order. */
  static StepLikelihood of(
      KnotSpans spans,
      KnotSpans.Failures failures,
      double[] weight,
      double[] failing,
      double[] risk) {
    List<double[]> parts =
        Parallel.forRows(
            risk.length,
            () ->
                Parallel.map(
                    2,
                    Progress.NONE,
                    part ->
                        part == 0
                            ? Order.take(risk, failures.rows())
                            : spans.outliving(weight, risk)));
    return new StepLikelihood(failures, failing, parts.get(0), parts.get(1));
  }

  /** The likelihood when every unit has risk 1, with the failures of each range as one. */
  static StepLikelihood pooled(KnotSpans spans, KnotSpans.Failures failures, double[] weight) {
    int ranges = failures.from().length;
    double[] total = new double[ranges];
    for (int e = 0; e < ranges; e++) {
      for (int f = failures.offsets()[e]; f < failures.offsets()[e + 1]; f++) {
        total[e] += weight[failures.rows()[f]];
      }
    }
    double[] risk = new double[ranges];
    Arrays.fill(risk, 1);
    int[] each = IntStream.rangeClosed(0, ranges).toArray();
    return new StepLikelihood(
        new KnotSpans.Failures(failures.from(), failures.to(), each, new int[0]),
        total,
        risk,
        spans.outliving(weight));
  }

  /** 1 - exp(-hazard), given exp(-hazard); several times faster than {@code expm1}. */
  static double chance(double hazard, double survival) {
    double h = hazard;
    return h > 0.01
        ? 1 - survival
        : h
            * (1
                - h
                    * (1.0 / 2
                        - h * (1.0 / 6 - h * (1.0 / 24 - h * (1.0 / 120 - h * (1.0 / 720))))));
  }

  /** The sum of the steps in each range. */
  double[] hazards(double[] steps) {
    double[] sums = KnotSums.cumulative(steps);
    int[] from = failures.from();
    int[] to = failures.to();
    double[] hazards = new double[from.length];
    Arrays.setAll(
        hazards, e -> to[e] == from[e] + 1 ? steps[from[e]] : sums[to[e]] - sums[from[e]]);
    return hazards;
  }

  Point at(double[] steps) {
    double[] hazards = hazards(steps);
    double[] slope = new double[hazards.length];
    double[] curvature = new double[hazards.length];
    int[] offsets = failures.offsets();
    double[] parts = new double[hazards.length];
    failures.forRanges(
        e -> {
          double logs = 0;
          double first = 0;
          double second = 0;
          for (int f = offsets[e]; f < offsets[e + 1]; f++) {
            double hazard = risk[f] * hazards[e];
            double survival = Math.exp(-hazard);
            double chance = chance(hazard, survival);
            double ratio = risk[f] / chance;
            double term = weight[f] * ratio * survival;
            logs += weight[f] * Math.log(chance);
            first += term;
            second += term * ratio;
          }
          parts[e] = logs;
          slope[e] = first;
          curvature[e] = second;
        });
    double value = -Matrices.dot(steps, exposure);
    for (double part : parts) {
      value += part;
    }
    double[] gradient = KnotSums.of(steps.length, failures.from(), failures.to(), slope);
    Arrays.setAll(gradient, k -> gradient[k] - exposure[k]);
    return new Point(steps, value, gradient, curvature);
  }

  /** The weighted risk of the units that outlive each knot or may fail at it. */
  double[] atRisk() {
    double[] total = new double[failures.from().length];
    for (int e = 0; e < total.length; e++) {
      int start = failures.offsets()[e];
      total[e] = Blocks.dot(weight, start, risk, start, failures.offsets()[e + 1] - start);
    }
    double[] sums = KnotSums.of(exposure.length, failures.from(), failures.to(), total);
    Arrays.setAll(sums, k -> sums[k] + exposure[k]);
    return sums;
  }

  double failed() {
    double sum = 0;
    for (double w : weight) {
      sum += w;
    }
    return sum;
  }

  /** The information of the given knots at a point. */
  StepInformation information(Point point, int[] knots) {
    double failed = failed();
    double[] typical = Arrays.stream(exposure).map(e -> e * (e / failed)).toArray();
    return StepInformation.of(failures.from(), failures.to(), point.curvature(), typical, knots);
  }
}
