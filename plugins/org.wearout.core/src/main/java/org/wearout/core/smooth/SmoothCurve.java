package org.wearout.core.smooth;

import java.util.List;
import org.wearout.core.lifetimes.Ties;

/**
 * A survival curve that runs straight between close points and never rises. It is 1 from its start
 * to its first point, and tells nothing outside those of its ages.
 *
 * @param error the standard error of survival
 */
public record SmoothCurve(double start, double[] ages, double[] survival, double[] error) {
  public SmoothCurve {
    if (!(start >= 0)
        || ages.length == 0
        || survival.length != ages.length
        || error.length != ages.length) {
      throw new IllegalArgumentException("The parts of the curve do not fit");
    }
    for (int k = 0; k < ages.length; k++) {
      boolean later = k == 0 ? ages[k] >= start : ages[k] > ages[k - 1];
      boolean falls = survival[k] >= 0 && survival[k] <= (k == 0 ? 1 : survival[k - 1]);
      if (!(later && falls && Double.isFinite(ages[k]) && error[k] >= 0)) {
        throw new IllegalArgumentException("Point " + k + " is impossible");
      }
    }
  }

  /**
   * Clamps the estimates to [0, 1]. Where they rise, it takes the mean of the least so far and the
   * greatest yet to come; elsewhere both are the estimate itself.
   */
  public static SmoothCurve monotone(double start, double[] ages, List<LocalLinear.Value> values) {
    double[] survival = new double[ages.length];
    double least = 1;
    for (int k = 0; k < ages.length; k++) {
      least = Math.max(0, Math.min(least, values.get(k).survival()));
      survival[k] = least;
    }
    double most = 0;
    for (int k = ages.length - 1; k >= 0; k--) {
      most = Math.min(1, Math.max(most, values.get(k).survival()));
      survival[k] = (survival[k] + most) / 2;
    }
    return new SmoothCurve(
        start, ages, survival, values.stream().mapToDouble(LocalLinear.Value::error).toArray());
  }

  public double end() {
    return ages[ages.length - 1];
  }

  public boolean tells(double age) {
    return !Double.isNaN(age) && !Ties.before(Math.max(0, age), start) && !Ties.before(end(), age);
  }

  public double survivalAt(double age) {
    return between(age, 1, survival);
  }

  public double errorAt(double age) {
    return between(age, 0, error);
  }

  /**
   * An exact estimate at an age, held between the curve's points on either side so that it keeps
   * their order.
   */
  public double confine(double age, double estimate) {
    int next = Ties.countUpTo(ages, age);
    if (!tells(age) || age <= start || next == 0 || next == ages.length) {
      return survivalAt(age);
    }
    return Math.max(survival[next], Math.min(survival[next - 1], estimate));
  }

  /** Whether it stands below 1 at age 0 itself, as only failures on arrival make it. */
  private boolean deadOnArrival() {
    return ages[0] == 0 && survival[0] < 1;
  }

  /** How many units were in effect at risk where the curve first falls; NaN if it never does. */
  double unitsAtFirstFall() {
    for (int k = 0; k < ages.length; k++) {
      if (error[k] > 0 && 1 - survival[k] >= error[k] / 2) {
        return survival[k] * (1 - survival[k]) / (error[k] * error[k]);
      }
    }
    return Double.NaN;
  }

  private double between(double age, double initial, double[] values) {
    if (!tells(age)) {
      return Double.NaN;
    }
    int next = Ties.countUpTo(ages, age);
    if ((age <= start && !deadOnArrival()) || next == 0) {
      return initial;
    }
    if (next == ages.length) {
      return values[next - 1];
    }
    double part = Math.max(0, (age - ages[next - 1]) / (ages[next] - ages[next - 1]));
    return values[next - 1] + part * (values[next] - values[next - 1]);
  }

  /** The age by which a share has failed; NaN if the curve does not fall so far. */
  public double quantile(double share) {
    double target = 1 - share;
    if (!(target >= survival[ages.length - 1])) {
      return Double.NaN;
    }
    int low = 0;
    int high = ages.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (survival[middle] <= target) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low == 0
        ? ages[0]
        : ages[low]
            - (ages[low] - ages[low - 1])
                * (target - survival[low])
                / (survival[low - 1] - survival[low]);
  }
}
