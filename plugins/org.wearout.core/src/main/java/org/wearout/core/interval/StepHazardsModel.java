package org.wearout.core.interval;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.design.Coding;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;

/**
 * Farrington's model, fitted, with limits by the delta method on the log of the cumulative hazard.
 *
 * @param predictor the log hazard ratio
 * @param times the ages of the positive, finite steps
 * @param hazard the sum of the first 0, 1, 2 and more of those steps
 * @param pull how much each of those sums falls as each term's slope rises
 * @param infiniteSteps the ages that no unit under watch outlived; nothing is known across one
 * @param endsInFailure whether the last of those is the end of the data, so that survival falls to
 *     0 there
 * @param sound false if the fit stopped short of a maximum
 */
public record StepHazardsModel(
    LinearPredictor predictor,
    double[] times,
    double[] hazard,
    double[][] pull,
    HazardVariances variances,
    double[] infiniteSteps,
    boolean endsInFailure,
    AgeRange ages,
    boolean sound)
    implements SurvivalModel {
  /** A log hazard ratio this uncertain rests on a term that ran to infinity. */
  private static final double UNBOUNDED = 300;

  public StepHazardsModel {
    int terms = predictor.centres().length;
    int[] anchors = variances.anchors();
    if (predictor.parameters().length != terms + 1
        || hazard.length != times.length + 1
        || pull.length != hazard.length
        || Arrays.stream(pull).anyMatch(row -> row.length != terms)
        || anchors[anchors.length - 1] != times.length) {
      throw new IllegalArgumentException("The parts of the baseline do not fit each other");
    }
    if (hazard[0] != 0
        || !ascends(hazard)
        || !ascends(times)
        || !ascends(infiniteSteps)
        || (endsInFailure && infiniteSteps.length == 0)) {
      throw new IllegalArgumentException("The baseline is impossible");
    }
  }

  private static boolean ascends(double[] values) {
    return IntStream.range(0, values.length)
        .allMatch(k -> Double.isFinite(values[k]) && values[k] >= (k == 0 ? 0 : values[k - 1]));
  }

  @Override
  public Coding coding() {
    return predictor.coding();
  }

  @Override
  public LifeCurve curve(double[] values) {
    return new Curve(this, predictor.gradient(values));
  }

  /** The life of a unit with the mean of every term. */
  public LifeCurve baseline() {
    return new Curve(this, new double[predictor.parameters().length]);
  }

  /** The baseline hazard accumulated over (from, to]. */
  private double accumulated(double from, double to) {
    int before = Ties.countUpTo(infiniteSteps, from);
    int after = Ties.countUpTo(infiniteSteps, to);
    if (before < after) {
      return endsInFailure && after == infiniteSteps.length ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return Ties.before(ages.last(), to)
            && (times.length == 0 || Ties.before(times[times.length - 1], to))
        ? Double.NaN
        : hazard[Ties.countUpTo(times, to)] - hazard[Ties.countUpTo(times, from)];
  }

  private static final class Curve implements LifeCurve {
    private final StepHazardsModel model;
    private final double[] terms;
    private final double logRisk;
    private final double risk;

    Curve(StepHazardsModel model, double[] terms) {
      this.model = model;
      this.terms = terms;
      logRisk = Matrices.dot(terms, model.predictor.parameters());
      risk = Math.exp(logRisk);
    }

    @Override
    public double logSurvival(double time) {
      return 0 - risk * model.accumulated(0, time);
    }

    @Override
    public double failureChance(double age, double horizon) {
      return -Math.expm1(-(risk * model.accumulated(age, age + horizon)));
    }

    @Override
    public double riskScore() {
      return logRisk;
    }

    @Override
    public double quantile(double share) {
      return reach(share, count -> risk * model.hazard[count]);
    }

    /**
     * The first step at which a cumulative hazard, given by the count of steps, reaches the share.
     */
    private double reach(double share, IntToDoubleFunction cumulative) {
      double target = -Math.log1p(-share);
      double[] infinite = model.infiniteSteps;
      int known =
          infinite.length == 0 ? model.times.length : Ties.countUpTo(model.times, infinite[0]);
      int low = 0;
      int high = known;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (cumulative.applyAsDouble(middle + 1) >= target) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return low < known
          ? model.times[low]
          : model.endsInFailure && infinite.length == 1 ? infinite[0] : Double.NaN;
    }

    /** The standard error of the log of the hazard of steps {@code from} to {@code to - 1}. */
    private double error(int from, int to) {
      double sum = model.hazard[to] - model.hazard[from];
      double[] gradient = terms.clone();
      for (int t = 1; t < gradient.length; t++) {
        gradient[t] -= (model.pull[to][t - 1] - model.pull[from][t - 1]) / sum;
      }
      return Math.sqrt(
          model.variances.between(from, to, model.hazard) / (sum * sum)
              + Matrices.quadratic(model.predictor.covariance(), gradient));
    }

    private Limits hazardLimits(double from, double to, double level) {
      double sum = model.accumulated(from, to);
      if (!(sum > 0 && Double.isFinite(sum))) {
        return Limits.NONE;
      }
      return Limits.wald(
              logRisk + Math.log(sum),
              error(Ties.countUpTo(model.times, from), Ties.countUpTo(model.times, to)),
              level)
          .map(Math::exp);
    }

    @Override
    public Limits survivalLimits(double time, double level) {
      return hazardLimits(0, time, level).map(h -> Math.exp(-h));
    }

    @Override
    public Limits failureChanceLimits(double age, double horizon, double level) {
      return hazardLimits(age, age + horizon, level).map(h -> -Math.expm1(-h));
    }

    /**
     * The ages at which the cumulative hazard, moved by its error at the quantile, reaches the
     * share.
     */
    @Override
    public Limits quantileLimits(double share, double level) {
      double age = quantile(share);
      if (!Double.isFinite(model.accumulated(0, age)) || Double.isNaN(age)) {
        return Limits.NONE;
      }
      double factor = Math.exp(Normal.critical(level) * error(0, Ties.countUpTo(model.times, age)));
      return Double.isNaN(factor)
          ? Limits.NONE
          : new Limits(
              reach(share, count -> risk * factor * model.hazard[count]),
              reach(share, count -> risk / factor * model.hazard[count]));
    }

    @Override
    public Optional<String> caution() {
      int steps = model.times.length;
      return model.sound && steps > 0 && error(0, steps) < UNBOUNDED
          ? Optional.empty()
          : Optional.of(NOT_FINITE);
    }
  }
}
