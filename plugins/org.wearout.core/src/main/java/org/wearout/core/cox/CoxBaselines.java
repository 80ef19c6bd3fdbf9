package org.wearout.core.cox;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.lifetimes.Units;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Makes each stratum's baseline from the likelihood at its maximum.
 *
 * <p>At each failure age the cumulative hazard rises by d / S, for d failures and the total risk S,
 * and its variance by d / S^2: Breslow (1974), Biometrics 30. Under Efron's rule the rises are the
 * sums of 1 / S_j and 1 / S_j^2 over the risks of {@link HazardSteps}. Where a unit fails more than
 * once, the variance is at least that of {@link HazardByUnit}.
 */
final class CoxBaselines {
  /** The most values of drift that a model keeps, which bounds the size of its file. */
  private static final double MOST_DRIFT = 500_000;

  private CoxBaselines() {}

  static List<CoxBaseline> of(
      PartialLikelihood likelihood,
      DesignMatrix design,
      double[] levels,
      Optional<Units> units,
      Progress progress) {
    CoxTimeline timeline = likelihood.timeline();
    HazardSteps steps = likelihood.steps();
    int[] start = timeline.stratumStart();
    double perUnit = Weights.perUnit(timeline.lifetimes().weight());
    double[] byUnit =
        units
            .map(known -> known.select(timeline.order()))
            .filter(sorted -> sorted.severalOf(timeline.lifetimes()::failed))
            .map(sorted -> HazardByUnit.variance(likelihood, sorted))
            .orElseGet(() -> new double[timeline.times().length]);
    int terms = design.coding().termCount();
    int stride =
        (int) Math.max(1, Math.ceil((double) terms * timeline.times().length / MOST_DRIFT));
    double[][][] drift = new double[levels.length][][];
    Arrays.setAll(
        drift, s -> new double[CoxBaseline.knots(start[s + 1] - start[s], stride)][terms]);
    Parallel.map(
        design.width(),
        progress.silent(),
        j -> {
          double[] own = likelihood.hazardDrift(j);
          for (int s = 0; s < levels.length; s++) {

            double sum = 0;
            int k = start[s];
            for (double[] knot : drift[s]) {
              for (int last = Math.min(start[s + 1], k + stride); k < last; k++) {
                sum += own[k];
              }
              knot[design.termOf(j)] = sum * design.scale(j);
            }
          }
          return j;
        });
    return IntStream.range(0, levels.length)
        .mapToObj(
            s ->
                new CoxBaseline(
                    Arrays.copyOfRange(timeline.times(), start[s], start[s + 1]),
                    cumulative(k -> steps.hazard[k], start[s], start[s + 1]),
                    variance(k -> perUnit * steps.variance(k), byUnit, start[s], start[s + 1]),
                    drift[s],
                    stride,
                    timeline.ages().get(s),
                    levels[s],
                    timeline.footings().get(s)))
        .toList();
  }

  /** Each step adds its own variance, and more where that leaves the sum below the one by unit. */
  private static double[] variance(IntToDoubleFunction step, double[] byUnit, int from, int to) {
    double[] sums = new double[to - from];
    for (int k = from; k < to; k++) {
      double plain = (k == from ? 0 : sums[k - from - 1]) + step.applyAsDouble(k);
      sums[k - from] = byUnit[k] > plain && Double.isFinite(byUnit[k]) ? byUnit[k] : plain;
    }
    return sums;
  }

  private static double[] cumulative(IntToDoubleFunction step, int from, int to) {
    double[] sums = new double[to - from];
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += step.applyAsDouble(k);
      sums[k - from] = sum;
    }
    return sums;
  }

  /**
   * How much more often each stratum fails than one baseline for all would have it, as a log ratio.
   * Half a failure is added to both sides, so that it is finite.
   */
  static double[] levels(
      PartialLikelihood likelihood, Lifetimes lifetimes, int[] stratum, int strata) {
    if (strata == 1) {
      return new double[1];
    }
    double[] risk = likelihood.timeline().inInputOrder(likelihood.linearPredictor());
    Arrays.setAll(
        risk, i -> lifetimes.weight()[i] * Math.exp(Math.max(-15, Math.min(15, risk[i]))));
    RiskSets pooled = RiskSets.of(lifetimes);
    double[] failing = pooled.failing(lifetimes.weight());
    double[] atRisk = pooled.atRisk(risk);
    double[] hazard =
        cumulative(k -> k == 0 ? 0 : failing[k - 1] / atRisk[k - 1], 0, failing.length + 1);
    double[] seen = new double[strata];
    double[] expected = new double[strata];
    for (int i = 0; i < risk.length; i++) {
      seen[stratum[i]] += lifetimes.failed(i) ? lifetimes.weight()[i] : 0;
      expected[stratum[i]] += risk[i] * (hazard[pooled.end()[i]] - hazard[pooled.first()[i]]);
    }
    return IntStream.range(0, strata)
        .mapToDouble(s -> Math.log((seen[s] + 0.5) / (expected[s] + 0.5)))
        .toArray();
  }
}
