package org.wearout.core.timescale;

import java.util.List;
import java.util.Optional;
import org.wearout.core.design.Coding;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.FewerSteps;
import org.wearout.core.lifetimes.Footing;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.StepLife;
import org.wearout.core.model.SurvivalModel;

/**
 * A time scale with the paper's Nelson-Aalen estimate of life on it. It says nothing beyond the
 * oldest unit on the scale. The paper is Duchesne and Lawless (2002).
 *
 * @param times the ages on the scale at which units failed, ascending
 * @param hazards the cumulative hazard at each
 * @param watched the ages on the scale over which units were watched
 * @param ages the same in calendar age
 */
public record EmpiricalTimeScale(
    UsageScale scale,
    double[] times,
    double[] hazards,
    AgeRange watched,
    AgeRange ages,
    Footing footing)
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

  /** A model of whose data only the steps are known. */
  public EmpiricalTimeScale(
      UsageScale scale, double[] times, double[] hazards, AgeRange watched, AgeRange ages) {
    this(scale, times, hazards, watched, ages, Footing.ofSteps(times));
  }

  /** From the lifetimes measured on the scale. */
  public static EmpiricalTimeScale of(UsageScale scale, Lifetimes onScale, AgeRange ages) {
    ProductLimit curve = ProductLimit.of(onScale);
    double[] hazards = new double[curve.times().length];
    for (int k = 0; k < hazards.length; k++) {
      hazards[k] = (k == 0 ? 0 : hazards[k - 1]) + curve.failures()[k] / curve.atRisk()[k];
    }
    return new EmpiricalTimeScale(
        scale, curve.times(), hazards, onScale.ages(), ages, Footing.of(onScale, Grain.NONE));
  }

  /** The same model, of calendar ages that have the given grain. */
  public EmpiricalTimeScale with(Grain grain) {
    return new EmpiricalTimeScale(scale, times, hazards, watched, ages, footing.preferring(grain));
  }

  @Override
  public List<double[]> stepHazards() {
    return List.of(hazards);
  }

  @Override
  public EmpiricalTimeScale with(FewerSteps rule) {
    int[] kept = rule.kept(hazards);
    return new EmpiricalTimeScale(
        scale, Order.take(times, kept), Order.take(hazards, kept), watched, ages, footing);
  }

  @Override
  public Coding coding() {
    return scale.coding();
  }

  @Override
  public LifeCurve curve(double[] values) {
    ScaleCurve unit = new ScaleCurve(scale, values.clone(), baseline(), ages);
    return new Steps() {
      @Override
      protected double placeAt(double age) {
        return unit.onScale(age);
      }

      @Override
      protected double ageAt(double place) {
        return unit.calendarAge(place);
      }

      @Override
      public double riskScore() {
        return unit.riskScore();
      }

      @Override
      public Optional<String> caution() {
        return unit.caution();
      }
    };
  }

  /** The life on the scale. */
  public LifeCurve baseline() {
    return new Steps();
  }

  private class Steps extends StepLife {
    Steps() {
      super(times, 0, watched.last());
    }

    @Override
    protected Footing footing() {
      return footing;
    }

    @Override
    protected double hazard(int from, int to) {
      return hazards[to - 1] - (from == 0 ? 0 : hazards[from - 1]);
    }

    @Override
    public double riskScore() {
      return 0;
    }

    @Override
    public Optional<String> caution() {
      return ThinRisk.late(watched.first(), 0, times[times.length / 2])
          ? Optional.of("no unit was watched from new, so early failures are missing")
          : Optional.empty();
    }
  }
}
