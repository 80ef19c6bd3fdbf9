package org.wearout.core.timescale;

import java.util.List;
import java.util.Optional;
import org.wearout.core.aft.AftFit;
import org.wearout.core.fit.Normal;

/**
 * An estimated time scale.
 *
 * @param weights the shares of age and of each measure; a measure without an estimate has 0
 * @param ageAlone the p-value of the scale without usage
 * @param usageAlone the p-value of the scale without age
 * @param balance the p-value of the rank test that, on this scale, the rate of use says no more
 *     about life
 * @param slowdown for a method that rests on the rate of use at failure, the normal deviate of the
 *     test that units slow down before they fail; otherwise 0
 * @param baseline the life on the scale, for a likelihood method
 * @param logLikelihood NaN unless there is a baseline
 */
public record TimeScaleFit(
    double[] weights,
    List<ScaleTerm> terms,
    double ageAlone,
    double usageAlone,
    double balance,
    double slowdown,
    Optional<AftFit> baseline,
    double logLikelihood) {
  /** Below this p-value of a check, the scale does not fit. */
  private static final double MISFIT = 0.01;

  /**
   * Whether the rates of use at failure are too low for any scale, so that the estimate is biased.
   */
  public boolean slowsDown() {
    return Normal.survival(slowdown) < MISFIT;
  }

  /** Whether life on the scale still depends on the rate of use. */
  public boolean misfit() {
    return balance < MISFIT;
  }
}
