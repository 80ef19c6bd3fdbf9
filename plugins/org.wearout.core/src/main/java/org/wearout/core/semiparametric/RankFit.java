package org.wearout.core.semiparametric;

import java.util.List;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Departure;

/**
 * A rank fit. It has no intercept, which the baseline absorbs.
 *
 * @param rival the slopes, without errors, of a second root far from the estimate; empty if none
 *     was found
 * @param fading whether the failure rate falls so fast with age that there may be several roots
 * @param departures the terms that clearly do more than multiply life
 * @param objective Gehan's objective at the estimate; NaN for the log-rank estimator
 * @param covariateTest the rank test, with the same weights, that no covariate matters
 */
public record RankFit(
    BaselineFit baseline,
    List<Coefficient> coefficients,
    Root root,
    List<Coefficient> rival,
    boolean fading,
    List<Departure> departures,
    double objective,
    ChiSquare covariateTest) {

  /** What the search for a root of the estimating function found, from the best to the worst. */
  public enum Root {
    /** The function rises through 0. */
    CLEAR,
    /** It crosses 0 in one large jump, or the rounding of the ages moves the root. */
    COARSE,
    /** It is 0, but flat or falling nearby, so other slopes fit as well. There are no errors. */
    WEAK,
    /** It did not reach 0. The slopes are those of the last step, and have no errors. */
    NONE;

    /** Whether the slopes are an estimate with standard errors. */
    public boolean found() {
      return this == CLEAR || this == COARSE;
    }
  }
}
