package org.wearout.core.cox;

import java.util.Arrays;
import java.util.List;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.FewerSteps;
import org.wearout.core.lifetimes.Footing;
import org.wearout.core.lifetimes.Order;

/**
 * One stratum's cumulative hazard for a unit at the terms' means, at each failure age.
 *
 * @param variance that of the hazard, were the coefficients known
 * @param drift by age and then by term, how fast the hazard falls as the coefficient rises. It is
 *     kept after every {@code stride} ages and at the last, and is taken as linear in the hazard
 *     between them
 * @param level the log of the stratum's failures over those expected of it under one baseline for
 *     all
 */
public record CoxBaseline(
    double[] times,
    double[] hazard,
    double[] variance,
    double[][] drift,
    int stride,
    AgeRange ages,
    double level,
    Footing footing) {
  public CoxBaseline {
    if (stride < 1
        || hazard.length != times.length
        || variance.length != times.length
        || !Double.isFinite(level)) {
      throw new IllegalArgumentException("Impossible baseline");
    }
    for (double[] values : List.of(times, hazard, variance)) {
      for (int k = 0; k < values.length; k++) {
        if (!(values[k] >= (k == 0 ? 0 : values[k - 1]) && Double.isFinite(values[k]))) {
          throw new IllegalArgumentException("A baseline must be finite and never fall");
        }
      }
    }
    if (drift.length != knots(times.length, stride)
        || !Arrays.stream(drift).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("The drift does not fit the baseline");
    }
  }

  /** A baseline of whose data only the steps are known. */
  public CoxBaseline(
      double[] times,
      double[] hazard,
      double[] variance,
      double[][] drift,
      int stride,
      AgeRange ages,
      double level) {
    this(times, hazard, variance, drift, stride, ages, level, Footing.ofSteps(times));
  }

  /** The same baseline with fewer steps, and no more rows of drift than it had. */
  CoxBaseline with(FewerSteps rule) {
    int[] kept = rule.kept(hazard);
    if (kept.length == times.length) {
      return this;
    }
    int wide = (kept.length - 1) / drift.length + 1;
    double[][] knots = new double[knots(kept.length, wide)][];
    for (int k = 0; k < knots.length; k++) {
      double[] at = new double[1 + drift[0].length];
      addDrift(kept[Math.min(kept.length, (k + 1) * wide) - 1] + 1, 1, at);
      knots[k] = Arrays.copyOfRange(at, 1, at.length);
    }
    return new CoxBaseline(
        Order.take(times, kept),
        Order.take(hazard, kept),
        Order.take(variance, kept),
        knots,
        wide,
        ages,
        level,
        footing);
  }

  static int knots(int times, int stride) {
    return times == 0 ? 0 : (times - 1) / stride + 1;
  }

  double hazardAfter(int steps) {
    return steps == 0 ? 0 : hazard[steps - 1];
  }

  double varianceAfter(int steps) {
    return steps == 0 ? 0 : variance[steps - 1];
  }

  /**
   * Adds a multiple of each term's drift after so many steps to {@code out}, from its second
   * element on.
   */
  void addDrift(int steps, double multiple, double[] out) {
    if (steps == 0) {
      return;
    }
    int knot = (steps - 1) / stride;
    double from = hazardAfter(knot * stride);
    double to = hazardAfter((int) Math.min(times.length, (knot + 1L) * stride));
    double share = to > from ? (hazardAfter(steps) - from) / (to - from) : 1;
    double[] after = drift[knot];
    double[] before = drift[Math.max(0, knot - 1)];
    double rest = knot == 0 ? 0 : 1 - share;
    for (int t = 0; t < after.length; t++) {
      out[1 + t] += multiple * (share * after[t] + rest * before[t]);
    }
  }
}
