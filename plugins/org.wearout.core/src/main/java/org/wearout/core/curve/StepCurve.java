package org.wearout.core.curve;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Ties;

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
    boolean independent) {
  /**
   * Survival this close to a share is at that share, as a product of fractions may miss it by
   * rounding.
   */
  private static final double ROUNDING = 1e-9;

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

  /** Whether the curve has a value at the age. */
  public boolean tells(double time) {
    if (end == start || Double.isNaN(time) || Ties.before(Math.max(0, time), start)) {
      return false;
    }
    return !Ties.before(end, time) || (times.length > 0 && survival[times.length - 1] == 0);
  }

  /** What a quantity that is {@code initial} at first, and changes with each step, is at an age. */
  public double valueAt(double time, double initial, double[] afterStep) {
    if (!tells(time)) {
      return Double.NaN;
    }
    int steps = Ties.countUpTo(times, time);
    return steps == 0 ? initial : afterStep[steps - 1];
  }

  public double survivalAt(double time) {
    return valueAt(time, 1, survival);
  }

  /** The standard error of survival itself. */
  public double errorAt(double time) {
    return survivalAt(time) * valueAt(time, 0, logError);
  }

  public Limits limitsAt(double time, double level) {
    return limits(survivalAt(time), Normal.critical(level) * valueAt(time, 0, logError));
  }

  /** The limits of a survival whose logarithm is known to within the given margin. */
  public static Limits limits(double survival, double margin) {
    double factor = Math.exp(margin);
    return survival > 0
        ? new Limits(survival / factor, Math.min(1, survival * factor))
        : Limits.NONE;
  }

  /**
   * The age by which a share has failed. Where the curve rests at just that share, the middle of
   * the rest.
   */
  public double quantile(double share) {
    int reached = firstAtMost((1 - share) * (1 + ROUNDING));
    if (reached == times.length) {
      return Double.NaN;
    }
    int passed = firstAtMost((1 - share) * (1 - ROUNDING));
    return (times[reached] + (passed == times.length ? end : times[passed])) / 2;
  }

  /**
   * The ages at which the limits of survival first reach the share's; NaN for one that never does.
   */
  public Limits quantileLimits(double share, double level) {
    double z = Normal.critical(level);
    int low = first(k -> survival[k] == 0 || survival[k] * Math.exp(-z * logError[k]) <= 1 - share);
    // The upper limit may rise. But the error grows, so no step can qualify that fails with an
    // earlier error.
    int high = firstAtMost(1 - share);
    while (high < times.length) {
      int next = firstAtMost((1 - share) * Math.exp(-z * logError[high]));
      if (next <= high) {
        break;
      }
      high = next;
    }
    return new Limits(ageWithLimits(low), ageWithLimits(high));
  }

  private double ageWithLimits(int step) {
    return step < times.length && !Double.isNaN(logError[step]) ? times[step] : Double.NaN;
  }

  /** Limits of the chance that a unit which works at one age fails by another. */
  public Limits failureLimits(double from, double to, double level) {
    double before = valueAt(from, 0, logError);
    double after = valueAt(to, 0, logError);
    if (!independent && before != 0) {
      return Limits.NONE;
    }
    double error = Math.sqrt(Math.max(0, after * after - before * before));
    return limits(survivalAt(to) / survivalAt(from), Normal.critical(level) * error)
        .map(s -> 1 - s);
  }

  /**
   * Holds another estimate from the same data against this one, at each tenth of this one's whole
   * fall. Gives the first age at which it is more than two standard errors from the step there.
   */
  public OptionalDouble firstDeparture(DoubleUnaryOperator other) {
    for (int tenth = 1; tenth < 10 && times.length > 0; tenth++) {
      int k =
          Math.min(
              times.length - 1, firstAtMost(1 - (1 - survival[times.length - 1]) * tenth / 10));
      double margin = 2 * survival[k] * logError[k];
      double value = other.applyAsDouble(times[k]);
      if (value < survival[k] - margin || value > (k == 0 ? 1 : survival[k - 1]) + margin) {
        return OptionalDouble.of(times[k]);
      }
    }
    return OptionalDouble.empty();
  }

  private int firstAtMost(double value) {
    return first(k -> survival[k] <= value);
  }

  /**
   * The first step that passes a test which all later steps pass too, or else the number of steps.
   */
  private int first(IntPredicate test) {
    int low = 0;
    int high = times.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
