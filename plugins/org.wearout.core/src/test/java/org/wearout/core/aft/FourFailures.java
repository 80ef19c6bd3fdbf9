package org.wearout.core.aft;

import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Progress;

/** Four failures in 40 units of time: an exponential mean life of 10, with a log error of 1/2. */
public final class FourFailures {
  private FourFailures() {}

  /** The fit to failures at 2, 5, 8 and 10, and a survivor at 15. */
  public static AftFit fit(StandardErrors errors) {
    return AftEstimator.scored(
            Lifetimes.ofExits(
                new double[5],
                new double[] {2, 5, 8, 10, 15},
                new boolean[] {true, true, true, true, false}),
            DesignMatrix.of(CovariateData.numeric(5), Progress.NONE),
            LifeDistribution.EXPONENTIAL,
            errors,
            Progress.NONE)
        .fit();
  }

  public static LifeCurve life() {
    return fit(StandardErrors.MODEL).model().curve(new double[0]);
  }
}
