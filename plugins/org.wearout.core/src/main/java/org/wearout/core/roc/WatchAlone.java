package org.wearout.core.roc;

import java.util.Arrays;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.lifetimes.Weights;

/**
 * The area under the ROC curve that a score would get if every unit failed at one low rate, so that
 * a unit's chance of failing followed its time under watch alone.
 *
 * @param stdError that of the area, were the score unrelated to the watch
 */
public record WatchAlone(double area, double stdError) {
  /** The watches must not have been cut short by failures. */
  public static WatchAlone of(double[] score, double[] watch, double[] weight) {
    double units = Arrays.stream(weight).sum();
    double time = Matrices.dot(watch, weight);
    int[] order = Order.of(score);
    double below = 0;
    double area = 0;
    for (int from = 0; from < order.length; ) {
      double tied = 0;
      double watched = 0;
      double value = score[order[from]];
      for (; from < order.length && Ties.same(value, score[order[from]]); from++) {
        tied += weight[order[from]];
        watched += weight[order[from]] * watch[order[from]];
      }
      area += watched / time * (below + tied / 2) / units;
      below += tied;
    }
    double[] influence = Arrays.stream(watch).map(own -> own / time - 1 / units).toArray();
    // A rank, as a share, has the variance 1/12.
    return new WatchAlone(area, Math.sqrt(Weights.variance(influence, weight) / 12));
  }
}
