package org.wearout.core.cox;

import java.util.Optional;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Footing;
import org.wearout.core.model.StepLife;

/**
 * One unit's life under a Cox model, as far as the last age at which its stratum was watched.
 * Limits are taken on the log of the cumulative hazard, and allow for the errors of both the
 * baseline and the coefficients.
 *
 * <p>With baseline hazard H of variance v, and coefficients b of covariance V, survival is exp(-H
 * exp(x'b)). The log hazard has the variance v / H^2 + g'Vg, where g = x + (dH/db) / H: Tsiatis
 * (1981), Annals of Statistics 9.
 */
final class CoxCurve extends StepLife {
  /** A log hazard this uncertain rests on a term that ran to infinity. */
  private static final double UNBOUNDED = 100;

  private final double[][] covariance;
  private final double[] terms;
  private final CoxBaseline baseline;
  private final boolean sound;
  private final double logRisk;
  private final double risk;

  CoxCurve(LinearPredictor predictor, double[] terms, CoxBaseline baseline, boolean sound) {
    super(baseline.times(), 0, baseline.ages().last());
    this.covariance = predictor.covariance();
    this.terms = terms;
    this.baseline = baseline;
    this.sound = sound;
    this.logRisk = Matrices.dot(terms, predictor.parameters());
    this.risk = Math.exp(logRisk);
  }

  @Override
  protected Footing footing() {
    return baseline.footing();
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
  protected double hazard(int from, int to) {
    return risk > 0 && Double.isFinite(risk)
        ? risk * (baseline.hazardAfter(to) - baseline.hazardAfter(from))
        : Math.exp(logHazard(from, to));
  }

  @Override
  protected Limits hazardLimits(int from, int to, double level) {
    return Limits.wald(logHazard(from, to), logHazardError(from, to), level).map(Math::exp);
  }

  /** A step over its variance is the total risk of those under watch. */
  @Override
  protected double atRisk(int next, double age) {
    return next == steps()
        ? Double.NaN
        : (baseline.hazardAfter(next + 1) - baseline.hazardAfter(next))
            / (baseline.varianceAfter(next + 1) - baseline.varianceAfter(next))
            / risk;
  }

  /**
   * The first age at which the share failed, with its log hazard moved by so many errors, reaches
   * the given one.
   */
  private double firstReaching(double share, double errors) {
    int last = baseline.times().length;
    Crossing crossing = new Crossing(-Math.log1p(-share) * Math.exp(-logRisk), errors);
    int steps = last == 0 ? 0 : crossing.first(1, last, crossing.spread(1), crossing.spread(last));
    return steps == 0 ? Double.NaN : ageOf(steps - 1);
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
      return fromCoefficients(0, steps);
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
  public Limits quantileLimits(double share, double level) {
    double errors = Normal.critical(level);
    return new Limits(firstReaching(share, errors), firstReaching(share, -errors));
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
