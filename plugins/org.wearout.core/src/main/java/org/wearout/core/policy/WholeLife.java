package org.wearout.core.policy;

import java.util.stream.DoubleStream;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.core.model.LifeCurve;

/**
 * A model's curve from age 0 on, with its uncertainty. That is read from the limits that every
 * curve gives, so all models are treated alike.
 */
public record WholeLife(LifeCurve curve, AgeRange ages) {
  private static final double LEVEL = 0.95;
  private static final double CRITICAL = Normal.critical(LEVEL);

  /**
   * The cumulative hazard; NaN where the curve tells nothing. A watch that began just after 0
   * counts as from 0.
   */
  public double hazard(double age) {
    double hazard = age <= 0 ? 0 : -curve.logSurvival(age);
    return Double.isNaN(hazard) && age <= ages.first() && !startsLate() ? 0 : hazard;
  }

  private boolean startsLate() {
    return ThinRisk.late(ages.first(), 0, ages.last());
  }

  /** The chance that a working unit fails within a horizon. */
  public double chance(double age, double horizon) {
    double chance = curve.failureChance(age, horizon);
    return Double.isNaN(chance) ? -Math.expm1(hazard(age) - hazard(age + horizon)) : chance;
  }

  /** An age of the size of those in the data. */
  double scale() {
    return ages.last() > 0 && Double.isFinite(ages.last()) ? ages.last() : 1;
  }

  /** Whether it tells of new units. */
  public boolean startsNew() {
    return !Double.isNaN(hazard(1e-9 * scale()));
  }

  /** The last age that it tells of, between one that it does and one that it does not. */
  double end(double known, double unknown) {
    double low = known;
    double high = unknown;
    for (int step = 0; step < 40; step++) {
      double middle = (low + high) / 2;
      if (Double.isNaN(hazard(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  /**
   * The standard error of the log of the hazard met between two ages; NaN if the curve has no
   * limits there.
   */
  double error(double from, double to) {
    Limits limits =
        from > 0
            ? curve.failureChanceLimits(from, to - from, LEVEL).map(chance -> -Math.log1p(-chance))
            : curve.survivalLimits(to, LEVEL).map(survival -> -Math.log(survival));
    double met = hazard(to) - hazard(from);
    return DoubleStream.of(met / limits.lower(), limits.upper() / met)
            .map(Math::log)
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN)
        / CRITICAL;
  }
}
