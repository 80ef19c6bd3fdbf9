package org.wearout.core.aft;

import java.util.List;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;

/**
 * A parametric fit. Likelihoods are on the time scale.
 *
 * @param logScale the log of the scale; its error is NaN where the scale is fixed
 * @param nullLogLikelihood that of the same family without covariates
 * @param slopes how many terms were estimated, the intercept aside
 * @param converged false if the search stopped short of a maximum
 */
public record AftFit(
    ParametricAft model,
    List<Coefficient> coefficients,
    Coefficient logScale,
    double logLikelihood,
    double nullLogLikelihood,
    int slopes,
    int iterations,
    boolean converged) {

  public double scale() {
    return Math.exp(logScale.estimate());
  }

  public double aic() {
    return 2.0 * (slopes + (model.distribution().freeScale() ? 2 : 1)) - 2 * logLikelihood;
  }

  /** The likelihood-ratio test that no covariate matters. */
  public ChiSquare covariateTest() {
    return ChiSquare.ofLikelihoods(logLikelihood, nullLogLikelihood, slopes);
  }
}
