package org.wearout.core.concordance;

import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.wearout.core.run.Progress;

/**
 * Counts each unit's pairs by taking the units in rising order of risk, with trees over the failure
 * times. A unit is looked up before its group of equal scores joins a tree, which counts lower
 * scores, and again after, which counts ties.
 */
final class ScoreSweep {
  private static final int CHECK_EVERY = 0xffff;

  private final ComparablePairs pairs;
  private final double[] risk;
  private final Progress progress;

  /** For each unit, the weight of its partners with a lower and with an equal score. */
  record Partners(double[] lower, double[] equal) {}

  /** The units must be in rising order of risk. */
  ScoreSweep(ComparablePairs pairs, double[] risk, Progress progress) {
    this.pairs = pairs;
    this.risk = risk;
    this.progress = progress;
  }

  /** The partners that outlived each failure, before time weights. */
  Partners later() {
    int[] first = pairs.first();
    int[] end = pairs.end();
    int[] failsAt = pairs.failsAt();
    double[] weight = pairs.weight();
    PrefixTree tree = new PrefixTree.QuickToAdd(pairs.times().length);
    return sweep(
        i -> failsAt[i] == ComparablePairs.NEVER ? 0 : tree.before(failsAt[i] + 1),
        i -> {
          if (first[i] < end[i]) {
            tree.add(first[i], weight[i]);
            tree.add(end[i], -weight[i]);
          }
        });
  }

  /** The failures that each unit outlived, with their time weights. */
  Partners earlier() {
    int[] first = pairs.first();
    int[] end = pairs.end();
    int[] failsAt = pairs.failsAt();
    PrefixTree tree = new PrefixTree.QuickToRead(pairs.times().length);
    return sweep(
        i -> tree.before(end[i]) - tree.before(first[i]),
        i -> {
          if (failsAt[i] != ComparablePairs.NEVER) {
            tree.add(failsAt[i], pairs.weight()[i] * pairs.timeWeight()[failsAt[i]]);
          }
        });
  }

  private Partners sweep(IntToDoubleFunction count, IntConsumer join) {
    double[] lower = new double[risk.length];
    double[] equal = new double[risk.length];
    int from = 0;
    while (from < risk.length) {
      int to = groupEnd(from);
      for (int i = from; i < to; i++) {
        if ((i & CHECK_EVERY) == 0) {
          progress.check();
        }
        lower[i] = count.applyAsDouble(i);
      }
      for (int i = from; i < to; i++) {
        join.accept(i);
      }
      for (int i = from; to - from > 1 && i < to; i++) {
        equal[i] = count.applyAsDouble(i) - lower[i];
      }
      from = to;
    }
    return new Partners(lower, equal);
  }

  /** The pairs that failed at one time: those with different scores, then those with equal ones. */
  double[] simultaneous() {
    int[] failsAt = pairs.failsAt();
    double[] weight = pairs.weight();
    double[] before = new double[pairs.times().length];
    double[] inGroup = new double[before.length];
    double[] counts = new double[2];
    int from = 0;
    while (from < risk.length) {
      int to = groupEnd(from);
      for (int i = from; i < to; i++) {
        int k = failsAt[i];
        if (k != ComparablePairs.NEVER) {
          double own = weight[i] * pairs.timeWeight()[k];
          counts[0] += own * before[k];
          // The units that one row stands for also pair with each other.
          counts[1] += own * (inGroup[k] + Math.max(0, weight[i] - 1) / 2);
          inGroup[k] += weight[i];
        }
      }
      for (int i = from; i < to; i++) {
        int k = failsAt[i];
        if (k != ComparablePairs.NEVER) {
          before[k] += inGroup[k];
          inGroup[k] = 0;
        }
      }
      from = to;
    }
    return counts;
  }

  private int groupEnd(int from) {
    int to = from + 1;
    while (to < risk.length && risk[to] == risk[from]) {
      to++;
    }
    return to;
  }
}
