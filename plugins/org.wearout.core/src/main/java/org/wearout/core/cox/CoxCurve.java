package org.wearout.core.cox;

import java.util.Optional;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.LifeCurve;

/**
 * One unit's life under a Cox model, as far as the last age at which its stratum was watched.
 * Limits are taken on the log of the cumulative hazard, and allow for the errors of both the
 * baseline and the coefficients.
 */
final class CoxCurve implements LifeCurve {
  /** A log hazard this uncertain rests on a term that ran to infinity. */
  private static final double UNBOUNDED = 100;

  private final double[][] covariance;
  private final double[] terms;
  private final CoxBaseline baseline;
  private final boolean sound;
  private final double logRisk;

  CoxCurve(LinearPredictor predictor, double[] terms, CoxBaseline baseline, boolean sound) {
    this.covariance = predictor.covariance();
    this.terms = terms;
    this.baseline = baseline;
    this.sound = sound;
    this.logRisk = Matrices.dot(terms, predictor.parameters());
  }

  private boolean unseen(double time) {
    return Double.isNaN(time) || Ties.before(baseline.ages().last(), time);
  }

  /** The log of the unit's hazard between two counts of steps. */
  private double logHazard(int from, int to) {
    return logRisk + Math.log(baseline.hazardAfter(to) - baseline.hazardAfter(from));
  }

  private double logHazardError(int from, int to) {
    double hazard = baseline.hazardAfter(to) - baseline.hazardAfter(from);
    double[] gradient = terms.clone();
    baseline.addDrift(to, -1 / hazard, gradient);
    baseline.addDrift(from, 1 / hazard, gradient);
    return Math.sqrt(
        (baseline.varianceAfter(to) - baseline.varianceAfter(from)) / hazard / hazard
            + Matrices.quadratic(covariance, gradient));
  }

  @Override
  public double logSurvival(double time) {
    return unseen(time) ? Double.NaN : 0 - Math.exp(logHazard(0, baseline.stepsUpTo(time)));
  }

  @Override
  public double quantile(double share) {
    return firstReaching(share, 0);
  }

  /**
   * The first age at which the share failed, with its log hazard moved by so many errors, reaches
   * the given one.
   */
  private double firstReaching(double share, double errors) {
    double target = Math.log(-Math.log1p(-share));
    int low = 0;
    int high = baseline.times().length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (logHazard(0, middle + 1) + (errors == 0 ? 0 : errors * logHazardError(0, middle + 1))
          >= target) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low < baseline.times().length ? baseline.times()[low] : Double.NaN;
  }

  @Override
  public double riskScore() {
    return logRisk + baseline.level();
  }

  @Override
  public Limits survivalLimits(double time, double level) {
    return time <= 0
        ? new Limits(1, 1)
        : hazardLimits(0, time, level).map(hazard -> Math.exp(-hazard));
  }

  @Override
  public Limits quantileLimits(double share, double level) {
    double errors = Normal.critical(level);
    return new Limits(firstReaching(share, errors), firstReaching(share, -errors));
  }

  @Override
  public Limits failureChanceLimits(double age, double horizon, double level) {
    return hazardLimits(age, age + horizon, level).map(hazard -> -Math.expm1(-hazard));
  }

  /** There are none over ages without a failure. */
  private Limits hazardLimits(double start, double end, double level) {
    int from = baseline.stepsUpTo(start);
    int to = baseline.stepsUpTo(end);
    return unseen(end) || to <= from
        ? Limits.NONE
        : Limits.wald(logHazard(from, to), logHazardError(from, to), level).map(Math::exp);
  }

  @Override
  public Optional<String> caution() {
    if (baseline.times().length == 0) {
      return Optional.of("no unit of this stratum failed in training");
    }
    return sound && logHazardError(0, baseline.times().length) < UNBOUNDED
        ? Optional.empty()
        : Optional.of(NOT_FINITE);
  }
}
