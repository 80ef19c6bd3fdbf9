package org.wearout.core.curve;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.interval.Turnbull;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Progress;

/**
 * Turnbull's estimator as a step curve from a starting age. Each fall stands at the end of its
 * span.
 *
 * @param spanStarts for each step, the age after which its fall may come
 * @param logLikelihood of all the data that were fitted
 */
public record TurnbullSteps(
    StepEstimate estimate, double[] spanStarts, double logLikelihood, boolean converged) {
  /** Each error costs a linear solve, so between this many steps the variance is interpolated. */
  private static final int MOST_SOLVES = 200;

  /**
   * The curve of a watch with at least one failure.
   *
   * @param whole the same group's units before any were left aside for the starting age
   */
  public static TurnbullSteps fit(Watch watch, Lifetimes whole, Progress progress) {
    double start = watch.start();
    // A failure that may lie on either side of the start can only be shared out by the whole fit.
    boolean straddled =
        Arrays.stream(watch.lifetimes().lower()).anyMatch(lower -> Ties.before(lower, start));
    Lifetimes units = straddled ? whole : watch.lifetimes();
    Turnbull fit = Turnbull.of(units, progress);
    while (fit.survivalAt(start) == 0) {
      // No unit outlives the fall to 0, so those seen later make a likelihood of their own.
      double[] survival = fit.survival();
      double zero = fit.ends()[(int) Arrays.stream(survival).filter(share -> share > 0).count()];
      double[] lower = units.lower();
      double[] entry = units.entry();
      units =
          units.select(
              IntStream.range(0, lower.length).filter(i -> !Ties.before(entry[i], zero)).toArray());
      if (units.failures() == 0) {
        double[] none = {};
        return new TurnbullSteps(
            new StepEstimate(
                new StepCurve(start, start, none, none, none, false), none, none, none, none),
            none,
            Double.NaN,
            true);
      }
      fit = Turnbull.of(units, progress);
    }
    return from(fit, watch, progress);
  }

  private static TurnbullSteps from(Turnbull fit, Watch watch, Progress progress) {
    double[] ends = fit.ends();
    int[] falls =
        IntStream.range(Ties.countUpTo(ends, watch.start()), ends.length)
            .filter(k -> Double.isFinite(ends[k]))
            .toArray();
    double[] times = Order.take(ends, falls);
    double reached = fit.survivalAt(watch.start());
    double[] survival =
        Arrays.stream(falls).mapToDouble(k -> fit.survival()[k] / reached).toArray();
    double[] hazard =
        Arrays.stream(survival)
            .map(share -> share > 0 ? 0 - Math.log(share) : Double.NaN)
            .toArray();
    double[] unknown = new double[falls.length];
    Arrays.fill(unknown, Double.NaN);
    double[] errors = unknown.clone();
    int positive = (int) Arrays.stream(survival).filter(share -> share > 0).count();
    double[] atRisk = Order.take(fit.atRisk(), falls);
    double[] greenwood = new double[positive];
    for (int k = 0; k < positive; k++) {
      greenwood[k] =
          k == 0
              ? (1 / survival[0] - 1) / atRisk[0]
              : greenwood[k - 1] + (survival[k - 1] / survival[k] - 1) / atRisk[k];
    }
    interpolate(errors, greenwood, k -> fit.logVariance(watch.start(), times[k], progress));
    StepCurve curve =
        StepCurve.of(watch, Grain.of(watch.lifetimes()), times, survival, errors, false);
    return new TurnbullSteps(
        new StepEstimate(curve, atRisk, unknown, hazard, errors),
        Order.take(fit.starts(), falls),
        fit.logLikelihood(),
        fit.converged());
  }

  /**
   * Fills the first errors. Between those solved for, the variance keeps step with Greenwood's sum,
   * which it equals for exact ages.
   */
  private static void interpolate(
      double[] errors, double[] greenwood, IntToDoubleFunction variance) {
    int count = greenwood.length;
    int[] solved =
        count <= MOST_SOLVES
            ? IntStream.range(0, count).toArray()
            : IntStream.range(0, MOST_SOLVES)
                .map(
                    j ->
                        (int)
                            Math.round(
                                (count - 1) * (1 - Math.cos(Math.PI * j / (MOST_SOLVES - 1))) / 2))
                .distinct()
                .toArray();
    int last = -1;
    double before = 0;
    for (int next : solved) {
      double after = variance.applyAsDouble(next);
      for (int k = last + 1; k <= next; k++) {
        double left =
            greenwood[k] < greenwood[next]
                ? (greenwood[next] - greenwood[k]) / (greenwood[next] - greenwood[last])
                : 0;
        errors[k] = Math.sqrt(after + (before - after) * left);
      }
      last = next;
      before = after;
    }
  }

  /**
   * How far the curve may already have fallen at an age, within a span that has begun but not
   * ended.
   */
  public double undecidedFall(double time) {
    StepCurve curve = estimate.curve();
    int next = Ties.countUpTo(curve.times(), time);
    return next < spanStarts.length && Ties.before(spanStarts[next], time)
        ? curve.survivalAt(time) - curve.survival()[next]
        : 0;
  }
}
