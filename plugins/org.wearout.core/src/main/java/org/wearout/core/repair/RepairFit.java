package org.wearout.core.repair;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wearout.core.fit.Limits;

/**
 * A Weibull rate of repairs at the virtual age v, whose cumulative form is exp(level) * (v /
 * scale)^beta.
 *
 * @param axes independent errors of (level, beta, q), each of one standard deviation
 * @param qLimits by the likelihood ratio; none if q is fixed
 * @param logLikelihood on the scale of the ages
 */
public record RepairFit(
    Restoration restoration,
    double scale,
    double level,
    double beta,
    double q,
    List<double[]> axes,
    Limits qLimits,
    double logLikelihood) {
  /** The axes of a covariance of (level, beta), by Cholesky's rule. */
  static List<double[]> axesOf(double[][] covariance) {
    double first = Math.sqrt(covariance[0][0]);
    double cross = covariance[0][1] / first;
    return List.of(
        new double[] {first, cross, 0},
        new double[] {0, Math.sqrt(Math.max(0, covariance[1][1] - cross * cross)), 0});
  }

  RepairFit withAxes(List<double[]> others) {
    return new RepairFit(restoration, scale, level, beta, q, others, qLimits, logLikelihood);
  }

  /** The fit after a step along an axis. */
  RepairFit moved(double[] axis, double step) {
    return new RepairFit(
        restoration,
        scale,
        level + step * axis[0],
        beta + step * axis[1],
        q + step * axis[2],
        axes,
        qLimits,
        logLikelihood);
  }

  /** The cumulative rate at a virtual age. */
  public double cumulative(double age) {
    return age > 0 ? Math.exp(level + beta * Math.log(age / scale)) : 0;
  }

  /** The virtual age at which the cumulative rate has a value. */
  public double ageAt(double cumulative) {
    return scale * Math.exp((Math.log(cumulative) - level) / beta);
  }

  public double aic() {
    return -2 * logLikelihood + (restoration.free() ? 6 : 4);
  }

  /** The standard error of the log of a positive figure, by the delta method. */
  public double logError(ToDoubleFunction<RepairFit> figure) {
    double step = 1e-4;
    double variance = 0;
    for (double[] axis : axes) {
      double slope =
          Math.log(
                  figure.applyAsDouble(moved(axis, step))
                      / figure.applyAsDouble(moved(axis, -step)))
              / (2 * step);
      variance += slope * slope;
    }
    return Math.sqrt(variance);
  }

  /** Normal limits for the log of a positive figure. */
  public Limits limits(ToDoubleFunction<RepairFit> figure, double confidence) {
    return Limits.wald(Math.log(figure.applyAsDouble(this)), logError(figure), confidence)
        .map(Math::exp);
  }
}
