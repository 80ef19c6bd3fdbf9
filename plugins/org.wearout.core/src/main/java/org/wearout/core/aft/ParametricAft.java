package org.wearout.core.aft;

import java.util.Optional;
import org.wearout.core.design.Blocks;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.model.LifeCurve;

/**
 * A fitted parametric AFT model, with limits by the delta method.
 *
 * <p>With location m and scale s, Wald's limits are taken on z = (log t - m) / s for survival, and
 * on m + s q for the log of a quantile, where q is the error law's: Meeker and Escobar (1998),
 * Statistical Methods for Reliability Data.
 *
 * @param predictor the location of log life; its one further parameter is the log scale
 * @param sound false if the fit found no maximum with a finite scale
 */
public record ParametricAft(
    LifeDistribution distribution, LinearPredictor predictor, AgeRange ages, boolean sound)
    implements AcceleratedModel {

  /** A location this many scales uncertain rests on a term that ran to infinity. */
  private static final double UNBOUNDED = 300;

  public ParametricAft {
    if (predictor.parameters().length != predictor.centres().length + 2) {
      throw new IllegalArgumentException("The scale is missing");
    }
  }

  /** The location of log life of each row of the design that was fitted. */
  double[] locations(DesignMatrix design) {
    double[] locations = new double[design.rows()];
    Blocks.linear(
        design.columns(),
        predictor.parameters()[0],
        predictor.slopesOf(design),
        0,
        0,
        locations.length,
        locations);
    return locations;
  }

  public double scale() {
    return Math.exp(predictor.further(0));
  }

  @Override
  public LifeCurve curve(double[] values) {
    double[] gradient = predictor.gradient(values);
    double[][] covariance = predictor.covariance();
    int last = gradient.length - 1;
    return new Curve(
        distribution.law(),
        Matrices.dot(gradient, predictor.parameters()),
        scale(),
        Matrices.quadratic(covariance, gradient),
        Matrices.dot(covariance[last], gradient),
        covariance[last][last],
        sound);
  }

  private record Curve(
      ErrorLaw law,
      double location,
      double scale,
      double locationVariance,
      double covariance,
      double logScaleVariance,
      boolean sound)
      implements LifeCurve {

    private double z(double time) {
      return (Math.log(time) - location) / scale;
    }

    /**
     * The standard error of a function with these derivatives in the location and the log scale.
     */
    private double error(double byLocation, double byLogScale) {
      return Math.sqrt(
          byLocation * byLocation * locationVariance
              + 2 * byLocation * byLogScale * covariance
              + byLogScale * byLogScale * logScaleVariance);
    }

    @Override
    public double logSurvival(double time) {
      return time <= 0 ? 0 : law.logSurvival(z(time));
    }

    @Override
    public double quantile(double share) {
      return Math.exp(location + scale * law.quantile(share));
    }

    @Override
    public double riskScore() {
      return -location;
    }

    @Override
    public Limits survivalLimits(double time, double level) {
      if (time <= 0) {
        return new Limits(1, 1);
      }
      double z = z(time);
      return Limits.wald(z, error(1 / scale, z), level).map(v -> Math.exp(law.logSurvival(v)));
    }

    @Override
    public Limits quantileLimits(double share, double level) {
      double offset = scale * law.quantile(share);
      return Limits.wald(location + offset, error(1, offset), level).map(Math::exp);
    }

    /** On the log of the hazard accumulated over the horizon. */
    @Override
    public Limits failureChanceLimits(double age, double horizon, double level) {
      double[] end = new double[3];
      double[] start = new double[3];
      double zEnd = z(age + horizon);
      double zStart = age > 0 ? z(age) : 0;
      law.logSurvival(zEnd, end);
      if (age > 0) {
        law.logSurvival(zStart, start);
      }
      double hazard = start[0] - end[0];
      if (hazard == 0) {
        return Limits.NONE;
      }
      double error =
          error((end[1] - start[1]) / scale / hazard, (end[1] * zEnd - start[1] * zStart) / hazard);
      return Limits.wald(Math.log(hazard), error, level).map(v -> -Math.expm1(-Math.exp(v)));
    }

    @Override
    public Optional<String> caution() {
      return sound && Math.sqrt(locationVariance) < UNBOUNDED * scale
          ? Optional.empty()
          : Optional.of(NOT_FINITE);
    }
  }
}
