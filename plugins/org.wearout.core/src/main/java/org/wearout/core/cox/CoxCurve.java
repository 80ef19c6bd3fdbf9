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

  /** The variance of that log hazard that comes from the coefficients. */
  private double fromCoefficients(int from, int to) {
    double hazard = baseline.hazardAfter(to) - baseline.hazardAfter(from);
    double[] gradient = terms.clone();
    baseline.addDrift(to, -1 / hazard, gradient);
    baseline.addDrift(from, 1 / hazard, gradient);
    return Matrices.quadratic(covariance, gradient);
  }

  private double logHazardError(int from, int to) {
    double hazard = baseline.hazardAfter(to) - baseline.hazardAfter(from);
    return Math.sqrt(
        (baseline.varianceAfter(to) - baseline.varianceAfter(from)) / hazard / hazard
            + fromCoefficients(from, to));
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
    int last = baseline.times().length;
    Crossing crossing = new Crossing(-Math.log1p(-share) * Math.exp(-logRisk), errors);
    int steps = last == 0 ? 0 : crossing.first(1, last, crossing.spread(1), crossing.spread(last));
    return steps == 0 ? Double.NaN : baseline.times()[steps - 1];
  }

  /**
   * A limit of the hazard can fall as well as rise, around a failure in a small risk set, so
   * bisection could pass its first crossing. This halves the steps too, but passes over a range
   * only if a bound shows no crossing in it.
   */
  private final class Crossing {
    /** In terms of the baseline hazard. */
    private final double target;

    private final double errors;

    Crossing(double target, double errors) {
      this.target = target;
      this.errors = errors;
    }

    double spread(int steps) {
      return errors == 0 ? 0 : fromCoefficients(0, steps);
    }

    /** The least count of steps in [low, high] that reaches the target, or 0. */
    int first(int low, int high, double lowSpread, double highSpread) {
      if (!mayReach(
          low,
          high,
          errors > 0 ? Math.max(lowSpread, highSpread) : Math.min(lowSpread, highSpread))) {
        return 0;
      }
      if (high - low <= 1) {
        return mayReach(low, low, lowSpread) ? low : mayReach(high, high, highSpread) ? high : 0;
      }
      int middle = (low + high) >>> 1;
      double middleSpread = spread(middle);
      int earlier = first(low, middle, lowSpread, middleSpread);
      return earlier > 0 ? earlier : first(middle, high, middleSpread, highSpread);
    }

    /**
     * The coefficients' part of the variance changes slowly, and is taken to lie between its values
     * at the ends.
     */
    private boolean mayReach(int low, int high, double spread) {
      boolean reached = baseline.hazardAfter(high) >= target;
      // Moving the hazard further to the side that it is on changes nothing.
      if (reached ? errors >= 0 : errors <= 0) {
        return reached;
      }
      double hazard = baseline.hazardAfter(errors > 0 ? low : high);
      double variance = baseline.varianceAfter(errors > 0 ? high : low) / hazard / hazard + spread;
      return baseline.hazardAfter(high) * Math.exp(errors * Math.sqrt(Math.max(0, variance)))
          >= target;
    }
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
