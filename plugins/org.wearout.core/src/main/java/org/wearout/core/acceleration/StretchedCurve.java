package org.wearout.core.acceleration;

import java.util.Optional;
import org.wearout.core.fit.Limits;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.Roughness;

/** A life multiplied by a known factor, which is NaN at a stress where the law is not defined. */
record StretchedCurve(LifeCurve plain, double factor, boolean rejected) implements LifeCurve {
  @Override
  public double logSurvival(double time) {
    return Double.isNaN(factor) ? factor : plain.logSurvival(time / factor);
  }

  @Override
  public double quantile(double share) {
    return factor * plain.quantile(share);
  }

  @Override
  public double failureChance(double age, double horizon) {
    return Double.isNaN(factor) ? factor : plain.failureChance(age / factor, horizon / factor);
  }

  @Override
  public Roughness survivalRoughness(double time) {
    return plain.survivalRoughness(time / factor);
  }

  @Override
  public Roughness quantileRoughness(double share) {
    return plain.quantileRoughness(share);
  }

  @Override
  public Roughness failureChanceRoughness(double age, double horizon) {
    return plain.failureChanceRoughness(age / factor, horizon / factor);
  }

  @Override
  public double riskScore() {
    return plain.riskScore() - Math.log(factor);
  }

  @Override
  public Limits survivalLimits(double time, double level) {
    return Double.isNaN(factor) ? Limits.NONE : plain.survivalLimits(time / factor, level);
  }

  @Override
  public Limits quantileLimits(double share, double level) {
    return plain.quantileLimits(share, level).map(life -> factor * life);
  }

  @Override
  public Limits failureChanceLimits(double age, double horizon, double level) {
    return Double.isNaN(factor)
        ? Limits.NONE
        : plain.failureChanceLimits(age / factor, horizon / factor, level);
  }

  @Override
  public Optional<String> caution() {
    return Double.isNaN(factor)
        ? Optional.of("the acceleration law is not defined at such a stress")
        : plain
            .caution()
            .or(
                () ->
                    Optional.of("the acceleration law did not fit the life test")
                        .filter(reason -> rejected));
  }
}
