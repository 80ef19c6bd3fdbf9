package org.wearout.core.logistic;

import java.util.List;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.LinearPredictor;

/**
 * A fitted logistic regression.
 *
 * @param predictor the log odds
 * @param coefficients the intercept, then every term; those that separate the outcomes are not
 *     finite
 * @param fitted each row's chance of the outcome; exactly 0 or 1 where all rows have one outcome
 * @param nullLogLikelihood that of the intercept alone
 * @param slopes how many terms were estimated, the intercept aside
 * @param converged false if the search stopped short of a maximum
 */
public record LogisticFit(
    LinearPredictor predictor,
    List<Coefficient> coefficients,
    double[] fitted,
    double logLikelihood,
    double nullLogLikelihood,
    int slopes,
    boolean converged) {

  /** The chance of the outcome for a row's covariate values. */
  public double chance(double[] values) {
    return LogisticRegression.chance(predictor.at(values));
  }

  /** The likelihood-ratio test that no covariate matters. */
  public ChiSquare covariateTest() {
    return ChiSquare.ofLikelihoods(logLikelihood, nullLogLikelihood, slopes);
  }
}
