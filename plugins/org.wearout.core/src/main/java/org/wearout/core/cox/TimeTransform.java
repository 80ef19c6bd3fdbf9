package org.wearout.core.cox;

import java.util.Arrays;
import org.wearout.core.lifetimes.AgeZero;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.Ties;

/**
 * The function of age along which the test of proportional hazards looks for a trend in each
 * effect.
 */
public enum TimeTransform {
  /** The share failed just before the age, by the product-limit curve of all rows. */
  KM,
  IDENTITY,
  LOG,
  /** The age's rank among all exit ages, with ties at their mean rank. */
  RANK;

  /** Its value at some of the timeline's failure times. */
  double[] at(CoxTimeline timeline, double[] times) {
    return this == KM
        ? failedBefore(ProductLimit.of(timeline.pooled(), timeline.lifetimes().weight()), times)
        : at(timeline.lifetimes(), times);
  }

  /** Its value at some of the lifetimes' failure ages. */
  public double[] at(Lifetimes lifetimes, double[] times) {
    return switch (this) {
      case KM -> failedBefore(ProductLimit.of(lifetimes), times);
      case IDENTITY -> times.clone();
      case LOG -> logs(times);
      case RANK -> ranks(lifetimes, times);
    };
  }

  /** Failures at age 0 stand at half the first age after it. */
  private static double[] logs(double[] times) {
    double least = Arrays.stream(times).filter(time -> !AgeZero.is(time)).min().orElse(1) / 2;
    return Arrays.stream(times).map(time -> Math.log(Math.max(least, time))).toArray();
  }

  private static double[] failedBefore(ProductLimit curve, double[] times) {
    int[] reached = Ties.countUpTo(curve.times(), times);
    double[] failed = new double[times.length];
    Arrays.setAll(failed, k -> reached[k] < 2 ? 0 : 1 - curve.survival()[reached[k] - 2]);
    return failed;
  }

  private static double[] ranks(Lifetimes lifetimes, double[] times) {
    int[] order = Order.of(lifetimes.lower());
    double[] exits = Order.take(lifetimes.lower(), order);
    double[] before = new double[order.length + 1];
    for (int i = 0; i < order.length; i++) {
      before[i + 1] = before[i] + lifetimes.weight()[order[i]];
    }
    return Arrays.stream(times)
        .map(
            time -> {
              int to = Ties.countUpTo(exits, time);
              int from = to;
              while (from > 0 && Ties.same(exits[from - 1], time)) {
                from--;
              }
              return (before[from] + before[to] + 1) / 2;
            })
        .toArray();
  }
}
