package org.wearout.core.timescale;

import java.util.Optional;
import org.wearout.core.design.Coding;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;

/**
 * A time scale with the paper's Nelson-Aalen estimate of life on it. It says nothing beyond the
 * oldest unit on the scale.
 *
 * @param times the ages on the scale at which units failed, ascending
 * @param hazards the cumulative hazard at each
 * @param watched the ages on the scale over which units were watched
 * @param ages the same in calendar age
 */
public record EmpiricalTimeScale(
    UsageScale scale, double[] times, double[] hazards, AgeRange watched, AgeRange ages)
    implements SurvivalModel {
  public EmpiricalTimeScale {
    if (times.length == 0 || times.length != hazards.length) {
      throw new IllegalArgumentException("The hazards do not fit the times");
    }
    for (int k = 0; k < times.length; k++) {
      if (!(times[k] > (k == 0 ? 0 : times[k - 1])
          && hazards[k] >= (k == 0 ? 0 : hazards[k - 1])
          && Double.isFinite(times[k] + hazards[k]))) {
        throw new IllegalArgumentException("The times and hazards must rise");
      }
    }
  }

  /** From the lifetimes measured on the scale. */
  public static EmpiricalTimeScale of(UsageScale scale, Lifetimes onScale, AgeRange ages) {
    ProductLimit curve = ProductLimit.of(onScale);
    double[] hazards = new double[curve.times().length];
    for (int k = 0; k < hazards.length; k++) {
      hazards[k] = (k == 0 ? 0 : hazards[k - 1]) + curve.failures()[k] / curve.atRisk()[k];
    }
    return new EmpiricalTimeScale(scale, curve.times(), hazards, onScale.ages(), ages);
  }

  @Override
  public Coding coding() {
    return scale.coding();
  }

  @Override
  public LifeCurve curve(double[] values) {
    return new ScaleCurve(scale, values.clone(), baseline(), ages);
  }

  /** The life on the scale. */
  public LifeCurve baseline() {
    return new LifeCurve() {
      @Override
      public double logSurvival(double time) {
        if (Double.isNaN(time) || Ties.before(watched.last(), time)) {
          return Double.NaN;
        }
        int count = Ties.countUpTo(times, time);
        return count == 0 ? 0 : -hazards[count - 1];
      }

      @Override
      public double quantile(double share) {
        int below = Ties.countUpTo(hazards, -Math.log1p(-share) * (1 - 1e-9));
        return below < times.length ? times[below] : Double.NaN;
      }

      @Override
      public double riskScore() {
        return 0;
      }

      @Override
      public Optional<String> caution() {
        return watched.first() > times[0] / 4
            ? Optional.of("no unit was watched from new, so early failures are missing")
            : Optional.empty();
      }
    };
  }
}
