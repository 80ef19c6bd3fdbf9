package org.wearout.core.interval;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Progress;

/**
 * Every age of a sample as a rank, so that ties and exact failures are settled once. The k-th
 * distinct age has rank 2k + 1, and the instant before it 2k: an exact failure lies in (2k, 2k +
 * 1].
 *
 * @param ages the distinct ages, ascending from 0
 * @param upper for a survivor, the same as its lower rank
 */
record AgeRanks(double[] ages, int[] entry, int[] lower, int[] upper) {
  static AgeRanks of(Lifetimes lifetimes, Progress progress) {
    int n = lifetimes.size();
    double[][] sources = {lifetimes.entry(), lifetimes.lower(), lifetimes.upper()};
    double[] values = new double[3 * n];
    int count = 0;
    for (double[] source : sources) {
      for (double age : source) {
        if (ranked(age)) {
          values[count++] = age;
        }
      }
    }
    values = Arrays.copyOf(values, count);
    progress.check();
    int[] rank = new int[count];
    double[] ages = new double[count + 1];
    int last = 0;
    for (int i : Order.of(values)) {
      if (!Ties.same(ages[last], values[i])) {
        ages[++last] = values[i];
      }
      rank[i] = 2 * last + 1;
    }
    progress.check();
    int[][] ranks = new int[3][n];
    int next = 0;
    for (int s = 0; s < 3; s++) {
      for (int i = 0; i < n; i++) {
        ranks[s][i] = ranked(sources[s][i]) ? rank[next++] : 1;
      }
    }
    for (int i = 0; i < n; i++) {
      if (lifetimes.failed(i)) {
        ranks[1][i] = Math.min(ranks[1][i], ranks[2][i] - 1);
        ranks[0][i] = Math.min(ranks[0][i], ranks[1][i]);
      } else {
        ranks[2][i] = ranks[1][i];
      }
    }
    return new AgeRanks(Arrays.copyOf(ages, last + 1), ranks[0], ranks[1], ranks[2]);
  }

  private static boolean ranked(double age) {
    return age > 0 && age < Double.POSITIVE_INFINITY;
  }

  /** The given rows, under the same ranks. */
  AgeRanks select(int[] rows) {
    return new AgeRanks(
        ages, Order.take(entry, rows), Order.take(lower, rows), Order.take(upper, rows));
  }

  /** One more than the highest rank. */
  int limit() {
    return 2 * ages.length;
  }

  double age(int rank) {
    return ages[rank / 2];
  }

  /** The ages of several ranks. */
  double[] agesOf(int[] ranks) {
    return Arrays.stream(ranks).mapToDouble(this::age).toArray();
  }

  /**
   * The rank of any positive age: that of a distinct age, or of the instant before the next one.
   */
  int rankOf(double age) {
    int count = Ties.countUpTo(ages, age);
    return Ties.same(ages[count - 1], age) ? 2 * count - 1 : 2 * count;
  }

  /** Spans of ranks (starts, ends], ascending. */
  record Innermost(int[] starts, int[] ends) {}

  /**
   * The innermost intervals: the only places where the most likely curve can fall. An entry closes
   * one just as a failure's upper bound does, for a fall before it costs the entering unit nothing.
   */
  Innermost innermost() {
    boolean[] opens = new boolean[limit()];
    boolean[] closes = new boolean[limit()];
    int[] failing = new int[limit()];
    for (int i = 0; i < entry.length; i++) {
      boolean failed = lower[i] < upper[i];
      opens[lower[i]] |= failed || entry[i] < lower[i];
      closes[entry[i]] |= entry[i] < lower[i];
      closes[upper[i]] |= failed;
      failing[lower[i]]++;
      failing[upper[i]]--;
    }
    IntStream.Builder starts = IntStream.builder();
    IntStream.Builder ends = IntStream.builder();
    int open = -1;
    int inside = 0;
    for (int rank = 0; rank < limit(); rank++) {
      if (closes[rank] && open >= 0) {
        if (inside > 0) {
          starts.add(open);
          ends.add(rank);
        }
        open = -1;
      }
      open = opens[rank] ? rank : open;
      inside += failing[rank];
    }
    return new Innermost(starts.build().toArray(), ends.build().toArray());
  }

  /**
   * Farrington's minimal set: the fewest ranks that meet every span survived and every span failed
   * in.
   */
  int[] minimal() {
    int[] latestStart = new int[limit()];
    Arrays.fill(latestStart, -1);
    for (int i = 0; i < entry.length; i++) {
      if (entry[i] < lower[i]) {
        latestStart[lower[i]] = Math.max(latestStart[lower[i]], entry[i]);
      }
      if (lower[i] < upper[i]) {
        latestStart[upper[i]] = Math.max(latestStart[upper[i]], lower[i]);
      }
    }
    IntStream.Builder knots = IntStream.builder();
    int last = 0;
    for (int rank = 1; rank < limit(); rank++) {
      if (latestStart[rank] >= last) {
        // Survival up to an exact failure needs no knot of its own.
        last = rank | 1;
        knots.add(last);
      }
    }
    return knots.build().distinct().toArray();
  }
}
