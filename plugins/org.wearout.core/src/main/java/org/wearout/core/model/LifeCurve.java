package org.wearout.core.model;

import java.util.Optional;
import org.wearout.core.fit.Limits;

/** One unit's predicted life. Whatever the model cannot tell is NaN. Levels are like 0.95. */
public interface LifeCurve {
  /** The caution for a unit whose prediction rests on a term with no finite estimate. */
  String NOT_FINITE = "the model has no finite estimate for such a unit";

  /** The log of the chance of outliving an age. */
  double logSurvival(double time);

  /** The age by which the given share has failed. */
  double quantile(double share);

  /** Higher for units that fail sooner. Comparable only within one model. */
  double riskScore();

  default double survival(double time) {
    return Math.exp(logSurvival(time));
  }

  /** The chance of failing within the horizon, for a unit that works at the given age. */
  default double failureChance(double age, double horizon) {
    return 0 - Math.expm1(logSurvival(age + horizon) - logSurvival(age));
  }

  default Limits survivalLimits(double time, double level) {
    return Limits.NONE;
  }

  default Limits quantileLimits(double share, double level) {
    return Limits.NONE;
  }

  default Limits failureChanceLimits(double age, double horizon, double level) {
    return Limits.NONE;
  }

  default Roughness survivalRoughness(double time) {
    return Roughness.NONE;
  }

  /** It may be {@link Roughness#THIN} where that is why there is no quantile. */
  default Roughness quantileRoughness(double share) {
    return Roughness.NONE;
  }

  default Roughness failureChanceRoughness(double age, double horizon) {
    return Roughness.NONE;
  }

  /** A reason to distrust this prediction, in a few words that do not vary from unit to unit. */
  default Optional<String> caution() {
    return Optional.empty();
  }
}
