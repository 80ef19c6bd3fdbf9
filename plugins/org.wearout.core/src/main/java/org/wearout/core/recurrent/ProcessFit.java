package org.wearout.core.recurrent;

import java.util.List;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.LinearPredictor;

/**
 * A fitted power-law process with a gamma frailty. A term that is not in the model has no estimate.
 *
 * @param point the estimates on the design's columns; a level with no failures is held at a small
 *     rate
 * @param covariance theirs, before the variation between years is added
 * @param coefficients the intercept and the covariates' terms, as logs of rate ratios
 * @param age the power of age in the rate, which is the shape less 1
 * @param trend the change in the log of the rate per calendar year
 * @param recent the log of the factor on the rate in the year after a failure
 * @param logFrailtyVariance has no estimate where units differ no more than their covariates say
 */
public record ProcessFit(
    DesignMatrix design,
    double[] point,
    double[][] covariance,
    YearEffects years,
    List<Coefficient> coefficients,
    Coefficient age,
    Coefficient trend,
    Coefficient recent,
    Coefficient logFrailtyVariance,
    double logLikelihood,
    boolean converged) {

  /** Whether a term is in the model. */
  public static boolean has(Coefficient term) {
    return term.status() == Coefficient.Status.ESTIMATED;
  }

  /** The fit in the user's units, with the process's own parameters as the further ones. */
  public LinearPredictor predictor() {
    return LinearPredictor.estimate(design, true, point, covariance, List.of()).predictor();
  }

  public double shape() {
    return parameters().shape();
  }

  public double frailtyVariance() {
    return has(logFrailtyVariance) ? parameters().variance() : 0;
  }

  ProcessParameters parameters() {
    return new ProcessParameters(point);
  }
}
