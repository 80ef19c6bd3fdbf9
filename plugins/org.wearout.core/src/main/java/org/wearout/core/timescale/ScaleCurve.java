package org.wearout.core.timescale;

import java.util.Optional;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;

/**
 * One unit's life in calendar age, from the life on the scale that all units share. It has no
 * limits.
 */
record ScaleCurve(UsageScale scale, double[] values, LifeCurve baseline, AgeRange ages)
    implements LifeCurve {
  double onScale(double time) {
    return scale.possible(values) ? scale.age(values, time) : Double.NaN;
  }

  @Override
  public double logSurvival(double time) {
    return baseline.logSurvival(onScale(time));
  }

  @Override
  public double quantile(double share) {
    return calendarAge(baseline.quantile(share));
  }

  double calendarAge(double onScale) {
    return scale.possible(values) ? scale.calendarAge(values, onScale) : Double.NaN;
  }

  /** The log of how fast the unit ages, up to the middle of the ages seen. */
  @Override
  public double riskScore() {
    double middle = (ages.first() + ages.last()) / 2;
    return Math.log(Math.max(onScale(middle) / middle, Double.MIN_NORMAL));
  }

  @Override
  public Optional<String> caution() {
    if (!scale.possible(values)) {
      return Optional.of("a rate of use is negative, or an exponent is not above 0");
    }
    return scale.trusted()
        ? baseline.caution()
        : Optional.of("the data did not settle the mix of age and usage");
  }
}
