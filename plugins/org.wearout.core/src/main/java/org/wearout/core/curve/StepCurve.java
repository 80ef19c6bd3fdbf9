package org.wearout.core.curve;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.FewerSteps;
import org.wearout.core.lifetimes.Footing;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.model.StepLife;

/**
 * Survival that falls in steps, with limits on the log scale. It tells nothing before its start,
 * nor after its end unless it has reached 0.
 *
 * @param start the curve is that of units which outlive this age
 * @param end the last age that was watched
 * @param logError the standard error of log survival after each step; NaN where there is none
 * @param independent whether the steps are uncorrelated, so that any stretch of them has limits
 */
public record StepCurve(
    double start,
    double end,
    double[] times,
    double[] survival,
    double[] logError,
    boolean independent,
    Footing footing) {
  public StepCurve {
    if (!(start >= 0 && end >= start)
        || survival.length != times.length
        || logError.length != times.length) {
      throw new IllegalArgumentException("The parts of the curve do not fit");
    }
    for (int k = 0; k < times.length; k++) {
      boolean later = k == 0 ? times[k] >= start : times[k] > times[k - 1];
      boolean falls = survival[k] >= 0 && survival[k] <= (k == 0 ? 1 : survival[k - 1]);
      if (!(later && falls && times[k] <= end) || logError[k] < 0) {
        throw new IllegalArgumentException("Step " + k + " is impossible");
      }
    }
  }

  /** A curve of whose data only the steps are known. */
  public StepCurve(
      double start,
      double end,
      double[] times,
      double[] survival,
      double[] logError,
      boolean independent) {
    this(start, end, times, survival, logError, independent, Footing.ofSteps(times));
  }

  /** A curve of the units of a watch. */
  static StepCurve of(
      Watch watch,
      Grain grain,
      double[] times,
      double[] survival,
      double[] logError,
      boolean independent) {
    return new StepCurve(
        watch.start(),
        watch.end(),
        times,
        survival,
        logError,
        independent,
        Footing.of(watch.lifetimes(), grain));
  }

  /** The same curve with the grain of a larger sample, if that shows one. */
  public StepCurve preferring(Grain pooled) {
    return new StepCurve(
        start, end, times, survival, logError, independent, footing.preferring(pooled));
  }

  /** The curve as a life, whose risk score is 0. */
  public StepLife life() {
    return new Life(this);
  }

  StepCurve with(FewerSteps rule) {
    int[] kept = rule.kept(FewerSteps.hazard(survival));
    return new StepCurve(
        start,
        end,
        Order.take(times, kept),
        Order.take(survival, kept),
        Order.take(logError, kept),
        independent,
        footing);
  }

  /** Whether the curve has a value at the age. */
  public boolean tells(double time) {
    return life().tells(time);
  }

  /** What a quantity that is {@code initial} at first, and changes with each step, is at an age. */
  public double valueAt(double time, double initial, double[] afterStep) {
    int steps = life().passed(time);
    return !tells(time) ? Double.NaN : steps == 0 ? initial : afterStep[steps - 1];
  }

  public double survivalAt(double time) {
    return life().survival(time);
  }

  /** The standard error of survival itself. */
  public double errorAt(double time) {
    return survivalAt(time) * valueAt(time, 0, logError);
  }

  public Limits limitsAt(double time, double level) {
    return life().survivalLimits(time, level);
  }

  /** The limits of a survival whose logarithm is known to within the given margin. */
  public static Limits limits(double survival, double margin) {
    double factor = Math.exp(margin);
    return survival > 0
        ? new Limits(survival / factor, Math.min(1, survival * factor))
        : Limits.NONE;
  }

  /** The age by which a share has failed, by the rule of {@link StepLife}. */
  public double quantile(double share) {
    return life().quantile(share);
  }

  /**
   * The ages at which the limits of survival first reach the share's; NaN for one that never does.
   */
  public Limits quantileLimits(double share, double level) {
    return life().quantileLimits(share, level);
  }

  /** Limits of the chance that a unit which works at one age fails by another. */
  public Limits failureLimits(double from, double to, double level) {
    return life().failureChanceLimits(from, to - from, level);
  }

  /**
   * Holds another estimate from the same data against this one, at each tenth of this one's whole
   * fall. Gives the first age at which it is more than two standard errors from the step there.
   */
  public OptionalDouble firstDeparture(DoubleUnaryOperator other) {
    for (int tenth = 1; tenth < 10 && times.length > 0; tenth++) {
      int k =
          Math.min(
              times.length - 1,
              new Life(this).fallenTo(1 - (1 - survival[times.length - 1]) * tenth / 10));
      double margin = 2 * survival[k] * logError[k];
      double value = other.applyAsDouble(times[k]);
      if (value < survival[k] - margin || value > (k == 0 ? 1 : survival[k - 1]) + margin) {
        return OptionalDouble.of(times[k]);
      }
    }
    return OptionalDouble.empty();
  }

  private static final class Life extends StepLife {
    private final StepCurve curve;

    Life(StepCurve curve) {
      super(curve.times, curve.start, curve.end);
      this.curve = curve;
    }

    int fallenTo(double value) {
      return firstAtMost(value);
    }

    @Override
    protected Footing footing() {
      return curve.footing;
    }

    @Override
    protected double survivalAfter(int steps) {
      return steps == 0 ? 1 : curve.survival[steps - 1];
    }

    @Override
    protected double hazard(int from, int to) {
      return 0 - Math.log(survivalAfter(to) / survivalAfter(from));
    }

    private double variance(int steps) {
      return steps == 0 ? 0 : curve.logError[steps - 1] * curve.logError[steps - 1];
    }

    @Override
    protected Limits hazardLimits(int from, int to, double level) {
      if (!curve.independent && variance(from) != 0) {
        return Limits.NONE;
      }
      double error = Math.sqrt(Math.max(0, variance(to) - variance(from)));
      return limits(survivalAfter(to) / survivalAfter(from), Normal.critical(level) * error)
          .map(share -> 0 - Math.log(share));
    }

    /** Greenwood's formula for the next step, solved for the number at risk. */
    @Override
    protected double atRisk(int next, double age) {
      if (next == steps() || (next > 0 && !curve.independent)) {
        return Double.NaN;
      }
      double units =
          (survivalAfter(next) / survivalAfter(next + 1) - 1)
              / (variance(next + 1) - variance(next));
      return units > 0 ? Math.min(units, curve.footing.units()) : Double.NaN;
    }

    @Override
    public Limits quantileLimits(double share, double level) {
      double z = Normal.critical(level);
      double[] survival = curve.survival;
      double[] logError = curve.logError;
      int low =
          first(k -> survival[k] == 0 || survival[k] * Math.exp(-z * logError[k]) <= 1 - share);
      // The upper limit may rise. But the error grows, so no step can qualify that fails with an
      // earlier error.
      int high = firstAtMost(1 - share);
      while (high < steps() && !Double.isNaN(logError[high])) {
        int next = firstAtMost((1 - share) * Math.exp(-z * logError[high]));
        if (next <= high) {
          break;
        }
        high = next;
      }
      return new Limits(ageWithLimits(low), ageWithLimits(high));
    }

    private double ageWithLimits(int step) {
      return step < steps() && !Double.isNaN(curve.logError[step]) ? ageOf(step) : Double.NaN;
    }

    @Override
    public double riskScore() {
      return 0;
    }
  }
}
