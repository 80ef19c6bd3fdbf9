package org.wearout.core.cox;

import java.util.Arrays;

/**
 * Each sum from a segment tree over the times, in n log n. It never subtracts, so values of any
 * size may mix.
 */
final class TreeWatchSums implements WatchSums {
  private final CoxTimeline timeline;
  private final int times;
  private final double[] nodes;

  TreeWatchSums(CoxTimeline timeline) {
    this.timeline = timeline;
    times = timeline.times().length;
    nodes = new double[2 * times];
  }

  @Override
  public void atRisk(double[] a, double[] b, double[] out) {
    Arrays.fill(nodes, 0);
    for (int i = 0; i < timeline.rows(); i++) {
      double value = a[i] * b[i];
      for (int low = timeline.first()[i] + times, high = timeline.end()[i] + times;
          low < high;
          low = (low + 1) / 2, high /= 2) {
        nodes[low] += low % 2 == 1 ? value : 0;
        nodes[high - 1] += high % 2 == 1 ? value : 0;
      }
    }
    for (int node = 2; node < nodes.length; node++) {
      nodes[node] += nodes[node / 2];
    }
    System.arraycopy(nodes, times, out, 0, times);
  }

  @Override
  public void overWatch(double[] value, double[] out) {
    System.arraycopy(value, 0, nodes, times, times);
    for (int node = times - 1; node > 0; node--) {
      nodes[node] = nodes[2 * node] + nodes[2 * node + 1];
    }
    for (int i = 0; i < timeline.rows(); i++) {
      double sum = 0;
      for (int low = timeline.first()[i] + times, high = timeline.end()[i] + times;
          low < high;
          low = (low + 1) / 2, high /= 2) {
        sum += (low % 2 == 1 ? nodes[low] : 0) + (high % 2 == 1 ? nodes[high - 1] : 0);
      }
      out[i] = sum;
    }
  }
}
