package org.wearout.core.cox;

import java.util.List;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;

/**
 * A fitted Cox model. Likelihoods are partial ones.
 *
 * @param uninformative terms that were left out as collinear among the units at risk together,
 *     though not in the whole table
 * @param slopes how many terms were fitted
 */
public record CoxFit(
    CoxModel model,
    List<Coefficient> coefficients,
    List<String> uninformative,
    double logLikelihood,
    double nullLogLikelihood,
    int slopes,
    CoxDiagnostics diagnostics) {
  public double aic() {
    return 2.0 * slopes - 2 * logLikelihood;
  }

  /** The likelihood-ratio test that no covariate matters. */
  public ChiSquare covariateTest() {
    return ChiSquare.ofLikelihoods(logLikelihood, nullLogLikelihood, slopes);
  }
}
