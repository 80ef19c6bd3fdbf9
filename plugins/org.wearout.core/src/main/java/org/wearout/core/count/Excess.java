package org.wearout.core.count;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Which of several counts are higher than the others explain. Given the total, each is binomial
 * with its share of the expected counts. They are marked by Benjamini and Hochberg's rule, so that
 * about 1 mark in 20 is chance.
 *
 * <p>Of m p-values, the k smallest are marked, for the greatest k at which the k-th is at most 0.05
 * k / m: Benjamini and Hochberg (1995), JRSS B 57.
 *
 * @param pValues the chance of a count so high
 */
public record Excess(double[] pValues, boolean[] marked) {
  private static final double FALSE_MARKS = 0.05;

  public static Excess of(double[] observed, double[] expected, Progress progress) {
    double total = Arrays.stream(observed).sum();
    double due = Arrays.stream(expected).sum();
    double[] p = new double[observed.length];
    Parallel.forBlocks(
        p.length,
        progress,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            p[i] = tail(observed[i], total, Math.min(1, expected[i] / due));
          }
        });
    double[] low = Arrays.stream(p).filter(value -> value <= FALSE_MARKS).sorted().toArray();
    int last = low.length;
    while (last > 0 && low[last - 1] > FALSE_MARKS * last / p.length) {
      last--;
    }
    boolean[] marked = new boolean[p.length];
    for (int i = 0; i < p.length && last > 0; i++) {
      marked[i] = p[i] <= low[last - 1];
    }
    return new Excess(p, marked);
  }

  private static double tail(double count, double total, double share) {
    if (count == 0 || !(share < 1)) {
      return 1;
    }
    if (count > 30) {
      return Beta.regularizedBeta(share, count, total - count + 1);
    }
    // A fleet has many small counts, for which the terms are quicker to add up.
    double term = Math.exp(total * Math.log1p(-share));
    double below = 0;
    for (int k = 0; k < count; k++) {
      below += term;
      term *= (total - k) / (k + 1) * share / (1 - share);
    }
    return below < 1 - 1e-6 ? 1 - below : Beta.regularizedBeta(share, count, total - count + 1);
  }

  /** The marked positions, the clearest first. */
  public int[] clearest() {
    int[] chosen = IntStream.range(0, marked.length).filter(i -> marked[i]).toArray();
    return Arrays.stream(Order.of(Order.take(pValues, chosen))).map(i -> chosen[i]).toArray();
  }
}
