package org.wearout.core.cox;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Footing;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The risk sets of all strata, laid end to end on one list of failure times. Row i is at risk at
 * time k when {@code first[i] <= k < end[i]}. Rows are sorted by {@code end}, failures first, so
 * that sweeps read memory in order.
 *
 * @param lifetimes the rows in that order
 * @param order the input row that each row is
 * @param stratumStart each stratum's first time, then the number of times
 * @param failFrom the first of the rows that fail at each time
 * @param failTo one past the last of them
 * @param ages each stratum's
 * @param footings each stratum's
 * @param single the same risk sets, if there is one stratum
 */
record CoxTimeline(
    Lifetimes lifetimes,
    int[] order,
    int[] first,
    int[] end,
    double[] times,
    int[] stratumStart,
    int[] failFrom,
    int[] failTo,
    List<AgeRange> ages,
    List<Footing> footings,
    Optional<RiskSets> single) {

  static CoxTimeline of(Lifetimes lifetimes, int[] stratum, int strata, Progress progress) {
    if (strata == 1) {
      RiskSets sets = RiskSets.of(lifetimes);
      progress.check();
      return sorted(
          lifetimes,
          sets.first(),
          sets.end(),
          sets.times(),
          new int[] {0, sets.times().length},
          List.of(sets));
    }
    int[] rowStart = new int[strata + 1];
    int[] grouped = countingSort(stratum, rowStart);
    List<RiskSets> parts =
        Parallel.map(
            strata,
            progress.silent(),
            s ->
                RiskSets.of(
                    lifetimes.select(Arrays.copyOfRange(grouped, rowStart[s], rowStart[s + 1]))));
    int[] first = new int[grouped.length];
    int[] end = new int[grouped.length];
    int[] stratumStart = new int[strata + 1];
    for (int s = 0; s < strata; s++) {
      RiskSets part = parts.get(s);
      for (int i = 0; i < part.end().length; i++) {
        first[grouped[rowStart[s] + i]] = stratumStart[s] + part.first()[i];
        end[grouped[rowStart[s] + i]] = stratumStart[s] + part.end()[i];
      }
      stratumStart[s + 1] = stratumStart[s] + part.times().length;
    }
    double[] times = parts.stream().flatMapToDouble(part -> Arrays.stream(part.times())).toArray();
    return sorted(lifetimes, first, end, times, stratumStart, parts);
  }

  private static CoxTimeline sorted(
      Lifetimes lifetimes,
      int[] first,
      int[] end,
      double[] times,
      int[] stratumStart,
      List<RiskSets> parts) {
    List<Lifetimes> strata = parts.stream().map(RiskSets::lifetimes).toList();
    int[] key = new int[end.length];
    Arrays.setAll(key, i -> 2 * end[i] + (lifetimes.failed(i) ? 0 : 1));
    int[] start = new int[2 * times.length + 3];
    int[] order = countingSort(key, start);
    Optional<RiskSets> single =
        parts.size() == 1 ? Optional.of(parts.get(0).select(order)) : Optional.empty();
    int[] failFrom = new int[times.length];
    int[] failTo = new int[times.length];
    Arrays.setAll(failFrom, k -> start[2 * k + 2]);
    Arrays.setAll(failTo, k -> start[2 * k + 3]);
    return new CoxTimeline(
        single.map(RiskSets::lifetimes).orElseGet(() -> lifetimes.select(order)),
        order,
        single.map(RiskSets::first).orElseGet(() -> Order.take(first, order)),
        single.map(RiskSets::end).orElseGet(() -> Order.take(end, order)),
        times,
        stratumStart,
        failFrom,
        failTo,
        strata.stream().map(Lifetimes::ages).toList(),
        footings(lifetimes, strata),
        single);
  }

  private static List<Footing> footings(Lifetimes all, List<Lifetimes> strata) {
    Grain pooled = Grain.of(all);
    return strata.stream()
        .map(own -> Footing.of(own, pooled.coarse() || strata.size() == 1 ? pooled : Grain.of(own)))
        .toList();
  }

  /**
   * The rows in order of key. Fills {@code start} with where each key begins, then the number of
   * rows.
   */
  private static int[] countingSort(int[] key, int[] start) {
    for (int value : key) {
      start[value + 1]++;
    }
    for (int k = 1; k < start.length; k++) {
      start[k] += start[k - 1];
    }
    int[] next = start.clone();
    int[] order = new int[key.length];
    for (int i = 0; i < key.length; i++) {
      order[next[key[i]]++] = i;
    }
    return order;
  }

  /** The risk sets of all rows, whatever their strata. */
  RiskSets pooled() {
    return single.orElseGet(() -> RiskSets.of(lifetimes));
  }

  int rows() {
    return order.length;
  }

  /** The sum of a value over the rows that fail at a time. */
  double failing(double[] value, int time) {
    double sum = 0;
    for (int i = failFrom[time]; i < failTo[time]; i++) {
      sum += value[i];
    }
    return sum;
  }

  /** Values by row, put back in the input's order. */
  double[] inInputOrder(double[] values) {
    double[] restored = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      restored[order[i]] = values[i];
    }
    return restored;
  }
}
