package org.wearout.core.screening;

import java.util.List;
import org.wearout.core.fit.ChiSquare;

/**
 * The fit of one subset of covariates.
 *
 * @param subset as {@link CovariateSubsets} has it
 * @param chiSquare twice the log-likelihood that it gains over no covariates
 * @param bic the price of its terms less that gain, so 0 for no covariates; the lower the better
 * @param explained R-squared, for least squares; otherwise NaN
 * @param unbounded the terms with no finite estimate
 * @param converged false if the likelihood has no maximum that could be found
 */
public record SubsetFit(
    int subset,
    int terms,
    double chiSquare,
    double bic,
    double explained,
    List<String> unbounded,
    boolean converged) {
  public int size() {
    return Integer.bitCount(subset);
  }

  /** The likelihood-ratio test between this subset and one inside or around it. */
  public ChiSquare against(SubsetFit other) {
    int sign = size() > other.size() ? 1 : -1;
    return new ChiSquare(
        Math.max(0, sign * (chiSquare - other.chiSquare)), sign * (terms - other.terms));
  }
}
