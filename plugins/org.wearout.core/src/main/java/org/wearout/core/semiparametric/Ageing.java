package org.wearout.core.semiparametric;

import java.util.Arrays;
import java.util.Optional;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.CumulativeEstimator;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.core.lifetimes.Units;
import org.wearout.core.run.Progress;

/**
 * How rows make units, and how a unit's ages become residual ages.
 *
 * @param units empty if each row is a unit
 * @param histories present if life is used up at each row's rate, as in Lin and Ying (1995);
 *     otherwise only a row's own covariates count
 */
public record Ageing(Optional<Units> units, Optional<UnitOrder> histories) {
  public static final Ageing BY_ROW = new Ageing(Optional.empty(), Optional.empty());

  Lifetimes residuals(Lifetimes lifetimes, double[] logRatios) {
    return histories
        .map(
            order ->
                order.accumulated(
                    lifetimes, Arrays.stream(logRatios).map(v -> Math.exp(-v)).toArray()))
        .orElseGet(() -> Residuals.of(lifetimes, logRatios));
  }

  /** The parametric fit of the same model. */
  ParametricAft guide(
      Lifetimes lifetimes, DesignMatrix design, LifeDistribution distribution, Progress progress) {
    return histories
        .map(
            order ->
                new CumulativeEstimator(
                        lifetimes,
                        order,
                        design,
                        new double[lifetimes.size()],
                        distribution,
                        progress)
                    .fit(StandardErrors.MODEL))
        .orElseGet(() -> AftEstimator.fit(lifetimes, design, distribution, progress))
        .model();
  }
}
