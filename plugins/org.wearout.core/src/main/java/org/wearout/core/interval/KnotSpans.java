package org.wearout.core.interval;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * A sample laid over knots. Unit i outlives knots {@code first[i]} to {@code last[i] - 1}, and
 * fails at one of {@code last[i]} to {@code end[i] - 1}.
 *
 * @param outlived whether any unit is known to outlive each knot
 * @param infinite the knots that nobody outlives and that explain a failure: their steps are
 *     infinite
 * @param moved how many failures hold no knot, and so count at the next one
 */
record KnotSpans(
    int[] first, int[] last, int[] end, boolean[] outlived, boolean[] infinite, int moved) {
  /** For knots at ascending ranks, of which the last is after the lower bound of every failure. */
  static KnotSpans of(AgeRanks ranks, int[] knots) {
    int[] upTo = new int[ranks.limit() + 1];
    for (int knot : knots) {
      upTo[knot]++;
    }
    for (int rank = 1; rank < upTo.length; rank++) {
      upTo[rank] += upTo[rank - 1];
    }
    int n = ranks.entry().length;
    int[] first = new int[n];
    int[] last = new int[n];
    int[] end = new int[n];
    int[] entering = new int[knots.length + 1];
    int[] farthest = new int[knots.length + 1];
    int moved = 0;
    for (int i = 0; i < n; i++) {
      first[i] = upTo[ranks.entry()[i]];
      last[i] = upTo[ranks.lower()[i]];
      end[i] = upTo[ranks.upper()[i]];
      if (ranks.lower()[i] < ranks.upper()[i] && end[i] == last[i]) {
        end[i]++;
        moved++;
      }
      entering[first[i]]++;
      entering[last[i]]--;
      farthest[last[i]] = Math.max(farthest[last[i]], end[i]);
    }
    boolean[] outlived = new boolean[knots.length];
    boolean[] infinite = new boolean[knots.length];
    int alive = 0;
    int unexplained = 0;
    for (int k = 0; k < knots.length; k++) {
      alive += entering[k];
      unexplained = Math.max(unexplained, farthest[k]);
      outlived[k] = alive > 0;
      infinite[k] = alive == 0 && unexplained > k;
      unexplained = infinite[k] ? 0 : unexplained;
    }
    return new KnotSpans(first, last, end, outlived, infinite, moved);
  }

  int knots() {
    return infinite.length;
  }

  /** The weight of the units that outlive each knot or may fail at it. */
  double[] atRisk(double[] weight) {
    return KnotSums.of(knots(), first, end, weight);
  }

  /** The sum of a value over the units that outlive each knot. */
  double[] outliving(double[] value) {
    return KnotSums.of(knots(), first, last, value);
  }

  /** The same of the product of two values. */
  double[] outliving(double[] a, double[] b) {
    KnotSums sums = new KnotSums(knots());
    sums.addProducts(first, last, a, b);
    return sums.totals();
  }

  /**
   * The failures that no infinite step explains, grouped by their range of knots.
   *
   * @param rows their rows; those of range e are at {@code offsets[e]} to {@code offsets[e + 1] -
   *     1}
   */
  record Failures(int[] from, int[] to, int[] offsets, int[] rows) {
    private static final int PER_TASK = 1 << 14;

    /** Does work for each range that touches no other's results; for many failures, in parallel. */
    void forRanges(IntConsumer work) {
      int tasks = Math.min(from.length, 1 + offsets[from.length] / PER_TASK);
      Parallel.map(
          tasks,
          Progress.NONE,
          task -> {
            int end = (int) ((task + 1L) * from.length / tasks);
            for (int e = (int) ((long) task * from.length / tasks); e < end; e++) {
              work.accept(e);
            }
            return task;
          });
    }
  }

  Failures failures() {
    int[] certain = new int[knots() + 1];
    for (int k = 0; k < knots(); k++) {
      certain[k + 1] = certain[k] + (infinite[k] ? 1 : 0);
    }
    int[] found =
        Order.where(end.length, i -> last[i] < end[i] && certain[last[i]] == certain[end[i]]);
    double[] keys = new double[found.length];
    Arrays.setAll(keys, f -> end[found[f]] * (knots() + 1.0) + last[found[f]]);
    int[] order = Order.of(keys);
    int[] rows = Order.take(found, order);
    int[] offsets =
        Order.where(
            rows.length + 1,
            f -> f == 0 || f == rows.length || keys[order[f]] != keys[order[f - 1]]);
    int[] from = new int[offsets.length - 1];
    int[] to = new int[from.length];
    Arrays.setAll(from, e -> last[rows[offsets[e]]]);
    Arrays.setAll(to, e -> end[rows[offsets[e]]]);
    return new Failures(from, to, offsets, rows);
  }
}
