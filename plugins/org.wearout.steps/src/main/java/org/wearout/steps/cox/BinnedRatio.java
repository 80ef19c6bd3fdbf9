package org.wearout.steps.cox;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;

/**
 * The ratio of two sums within bins along an axis: a trend that no single point can sway.
 *
 * @param x each bin's mean position
 * @param mass each bin's denominator
 */
record BinnedRatio(double[] x, double[] ratio, double[] mass) {
  /** Bins of about equal denominator, which never part equal positions. The positions ascend. */
  static BinnedRatio of(double[] position, double[] numerator, double[] denominator, int most) {
    double total = 0;
    for (double part : denominator) {
      total += part;
    }
    double least = 1e-6 * total;
    double[][] sums = new double[3][most];
    double seen = 0;
    int from = 0;
    while (from < position.length) {
      double above = 0;
      double below = 0;
      int to = from;
      for (; to < position.length && position[to] == position[from]; to++) {
        above += numerator[to];
        below += denominator[to];
      }
      int bin = Math.min(most - 1, (int) (most * (seen + below / 2) / total));
      sums[0][bin] += below * position[from];
      sums[1][bin] += above;
      sums[2][bin] += below;
      seen += below;
      from = to;
    }
    int[] used = IntStream.range(0, most).filter(bin -> sums[2][bin] > least).toArray();
    return new BinnedRatio(
        Arrays.stream(used).mapToDouble(bin -> sums[0][bin] / sums[2][bin]).toArray(),
        Arrays.stream(used).mapToDouble(bin -> sums[1][bin] / sums[2][bin]).toArray(),
        Order.take(sums[2], used));
  }

  /** Each ratio moved by a multiple of one over the root of its mass. */
  double[] moved(double multiple) {
    return IntStream.range(0, x.length)
        .mapToDouble(bin -> ratio[bin] + multiple / Math.sqrt(mass[bin]))
        .toArray();
  }
}
