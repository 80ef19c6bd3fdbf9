package org.wearout.core.recurrent;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.model.LifeCurve;

/**
 * A fitted process without its data.
 *
 * @param predictor the log rate at age 1; its further parameters are the shape less 1, the trend,
 *     the log of the raise and the log of the frailty's variance
 * @param once whether a failure ends a unit's service
 * @param sound false if the fit stopped short of a maximum
 */
public record ProcessModel(
    LinearPredictor predictor, NetworkLevel network, boolean once, boolean sound) {
  private static final double NUDGE = 1e-6;

  /** A log rate this uncertain rests on a term that ran to infinity. */
  private static final double UNBOUNDED = 300;

  public ProcessModel {
    if (predictor.parameters().length != 1 + predictor.centres().length + ProcessParameters.FURTHER
        || !(predictor.further(ProcessParameters.AGE) > -1)) {
      throw new IllegalArgumentException("The parameters do not fit the process");
    }
  }

  public static ProcessModel of(ProcessFit fit, NetworkLevel network, boolean once) {
    return new ProcessModel(fit.predictor(), network, once, fit.converged());
  }

  ProcessParameters parameters() {
    return new ProcessParameters(predictor.parameters());
  }

  /** The life to its first failure of a unit whose own record is unknown, at today's level. */
  public LifeCurve firstFailure(double[] values) {
    double[][] map = new double[3][predictor.parameters().length];
    map[0] = predictor.gradient(values);
    map[1][parameters().at(ProcessParameters.AGE)] = 1;
    map[2][parameters().at(ProcessParameters.FRAILTY)] = 1;
    double[] point = Matrices.times(map, predictor.parameters());
    double[][] covariance = Matrices.sandwich(map, predictor.covariance());
    point[0] += network.shift();
    covariance[0][0] += Math.max(0, network.levelVariance());
    return new Curve(point, covariance, sound);
  }

  /**
   * S(t) = (1 + v H(t))^(-1 / v) with H(t) = rate t^shape / shape. Limits are by the delta method
   * on the log of the hazard, or of the age.
   *
   * @param point the log rate, the shape less 1, and the log of v
   */
  private record Curve(double[] point, double[][] covariance, boolean sound) implements LifeCurve {
    private static double hazard(double[] at, double time) {
      double shape = 1 + at[1];
      double spread = Math.exp(at[2]);
      return time <= 0
          ? 0
          : Math.log1p(spread * Math.exp(at[0]) * Math.pow(time, shape) / shape) / spread;
    }

    private static double age(double[] at, double share) {
      double shape = 1 + at[1];
      double spread = Math.exp(at[2]);
      return Math.pow(
          Math.expm1(-spread * Math.log1p(-share)) / spread * shape / Math.exp(at[0]), 1 / shape);
    }

    private Limits limits(ToDoubleFunction<double[]> positive, double level) {
      double value = positive.applyAsDouble(point);
      if (value == 0 || Double.isInfinite(value)) {
        return new Limits(value, value);
      }
      double[] slopes = new double[point.length];
      for (int j = 0; j < slopes.length; j++) {
        double[] nudged = point.clone();
        nudged[j] += NUDGE;
        slopes[j] = Math.log(positive.applyAsDouble(nudged) / value) / NUDGE;
      }
      return Limits.wald(Math.log(value), Math.sqrt(Matrices.quadratic(covariance, slopes)), level)
          .map(Math::exp);
    }

    @Override
    public double logSurvival(double time) {
      return 0 - hazard(point, time);
    }

    @Override
    public double quantile(double share) {
      return age(point, share);
    }

    @Override
    public double riskScore() {
      return point[0];
    }

    @Override
    public Limits survivalLimits(double time, double level) {
      return limits(at -> hazard(at, time), level).map(hazard -> Math.exp(-hazard));
    }

    @Override
    public Limits quantileLimits(double share, double level) {
      return limits(at -> age(at, share), level);
    }

    @Override
    public Limits failureChanceLimits(double age, double horizon, double level) {
      return limits(at -> hazard(at, age + horizon) - hazard(at, age), level)
          .map(hazard -> -Math.expm1(-hazard));
    }

    @Override
    public Optional<String> caution() {
      return sound && Math.sqrt(covariance[0][0]) < UNBOUNDED
          ? Optional.empty()
          : Optional.of(NOT_FINITE);
    }
  }
}
