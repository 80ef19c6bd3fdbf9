package org.wearout.core.cox;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * What each failure time gives, from its total risk S and the risk D of its failures. Efron's rule
 * takes d tied failures one at a time, the j-th with the risk S_j = S - j D / d; with g_j = S / S_j
 * - 1, all that the likelihood needs of them are the sums of g_j and its square. Without ties, or
 * under Breslow's rule, those are 0.
 */
final class HazardSteps {
  /**
   * Tied failures that change the risk by less than this share are taken together, which is
   * accurate to 1e-9.
   */
  private static final double TOGETHER = 3e-5;

  /** They still make this many groups, so any fewer failures are taken exactly. */
  private static final double LEAST_GROUPS = 1024;

  private final CoxTimeline timeline;

  /** How many steps the failures of each time take. */
  private final double[] steps;

  /** The weight that fails at each time. */
  final double[] failures;

  /** The times that take more than one step. */
  final int[] tied;

  final double[] totalRisk;
  final double[] failingRisk;

  /** The step of the baseline cumulative hazard. */
  final double[] hazard;

  /** The weighted mean of g. */
  final double[] shift;

  /** The weighted sum of squares of g around that mean. */
  final double[] scatter;

  HazardSteps(CoxTimeline timeline, CoxTies ties) {
    this.timeline = timeline;
    int times = timeline.times().length;
    double[] weight = timeline.lifetimes().weight();
    failures = new double[times];
    Arrays.setAll(failures, k -> timeline.failing(weight, k));
    boolean counts = Weights.areCounts(weight);
    steps = new double[times];
    Arrays.setAll(
        steps,
        k ->
            ties == CoxTies.BRESLOW
                ? 1
                : counts
                    ? Math.min(1e15, Math.rint(failures[k]))
                    : timeline.failTo()[k] - timeline.failFrom()[k]);
    tied = IntStream.range(0, times).filter(k -> steps[k] > 1).toArray();
    totalRisk = new double[times];
    failingRisk = new double[times];
    hazard = new double[times];
    shift = new double[times];
    scatter = new double[times];
  }

  /** Brings the steps in line with {@link #totalRisk}, and returns the weighted sum of log S_j. */
  double update(double[] weightedRisk, Progress progress) {
    return Parallel.sum(
        hazard.length,
        1,
        progress,
        () ->
            (from, to, sums) -> {
              double sum = 0;
              for (int k = from; k < to; k++) {
                sum += failures[k] * Math.log(totalRisk[k]);
                if (steps[k] > 1) {
                  progress.check();
                  sum -= efron(k, timeline.failing(weightedRisk, k));
                }
                hazard[k] = failures[k] * (1 + shift[k]) / totalRisk[k];
              }
              sums[0] += sum;
            })[0];
  }

  /** Returns the weighted sum of log(1 + g). */
  private double efron(int k, double risk) {
    double d = steps[k];
    double each = Math.min(1, risk / totalRisk[k]) / d;
    double logs = 0;
    double sum = 0;
    double squares = 0;
    double done = 1;
    while (done < d) {
      double size =
          Math.min(
              d - done,
              Math.max(1, Math.floor(Math.min(d / LEAST_GROUPS, TOGETHER * (1 / each - done)))));
      double gone = (done + (size - 1) / 2) * each;
      double g = gone / (1 - gone);
      logs += size * Math.log1p(g);
      sum += size * g;
      squares += size * g * g;
      done += size;
    }
    failingRisk[k] = risk;
    shift[k] = sum / d;
    scatter[k] = failures[k] * (squares / d - shift[k] * shift[k]);
    return failures[k] * logs / d;
  }

  /** The part of a time's hazard that its own failures escape by leaving early. */
  double escaped(int k) {
    return shift[k] == 0 ? 0 : failures[k] * shift[k] / failingRisk[k];
  }

  /** The variance of a step of the hazard, were the coefficients known. */
  double variance(int k) {
    return (failures[k] * (1 + shift[k]) * (1 + shift[k]) + scatter[k])
        / totalRisk[k]
        / totalRisk[k];
  }
}
