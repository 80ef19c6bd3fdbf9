package org.wearout.core.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Progress;

/**
 * A sample sorted once, by exit and then by all else, so that no result depends on the order of its
 * rows.
 */
public record KernelData(RiskSets sets, CovariateData covariates, List<KernelAxis> axes) {

  public static KernelData of(Lifetimes lifetimes, CovariateData covariates, Progress progress) {
    if (!(lifetimes.failures() > 0)) {
      throw new RefusalException("No unit failed, so there is nothing to estimate.");
    }
    double[] survived =
        IntStream.range(0, lifetimes.size())
            .mapToDouble(i -> lifetimes.failed(i) ? 0 : 1)
            .toArray();
    List<double[]> keys = new ArrayList<>(List.of(lifetimes.lower(), survived));
    keys.addAll(Arrays.asList(covariates.values()));
    keys.add(lifetimes.entry());
    int[] order = Order.of(lifetimes.lower());
    breakTies(order, 0, order.length, keys, 0, progress);
    Lifetimes sorted = lifetimes.select(order);
    CovariateData values = covariates.select(order);
    List<KernelAxis> axes = new ArrayList<>();
    for (Covariate covariate : covariates.coding().covariates()) {
      progress.check();
      axes.add(KernelAxis.of(covariate, values.values()[axes.size()], sorted.weight()));
    }
    return new KernelData(RiskSets.of(sorted), values, List.copyOf(axes));
  }

  /** Orders each run of rows that tie in one key by the keys after it. */
  private static void breakTies(
      int[] order, int from, int to, List<double[]> keys, int key, Progress progress) {
    if (key + 1 == keys.size()) {
      return;
    }
    double[] tied = keys.get(key);
    int end;
    for (int start = from; start < to; start = end) {
      end = start + 1;
      while (end < to && Ties.same(tied[order[end]], tied[order[start]])) {
        end++;
      }
      if (end - start > 1) {
        progress.check();
        int[] run = Arrays.copyOfRange(order, start, end);
        int[] within = Order.of(Order.take(keys.get(key + 1), run));
        for (int j = 0; j < run.length; j++) {
          order[start + j] = run[within[j]];
        }
        breakTies(order, start, end, keys, key + 1, progress);
      }
    }
  }

  public Lifetimes lifetimes() {
    return sets.lifetimes();
  }

  public Coding coding() {
    return covariates.coding();
  }

  double[][] positions() {
    return axes.stream().map(KernelAxis::positions).toArray(double[][]::new);
  }

  /** The levels in which no unit failed, each as "name=level". */
  public List<String> levelsWithoutFailures() {
    double[] failing = new double[lifetimes().size()];
    Arrays.setAll(failing, i -> lifetimes().failed(i) ? 1 : 0);
    List<String> levels = new ArrayList<>();
    for (KernelAxis axis : axes) {
      Covariate covariate = axis.covariate();
      double[] failures =
          axis.categorical()
              ? KernelAxis.unitsByLevel(covariate, axis.positions(), failing)
              : new double[0];
      IntStream.range(0, failures.length)
          .filter(level -> failures[level] == 0)
          .forEach(level -> levels.add(covariate.name() + "=" + covariate.levels().get(level)));
    }
    return levels;
  }

  /** The age by which the given share of the failures after a starting age had happened. */
  public double failureAge(double share, double start) {
    double[] failing = sets.failing(lifetimes().weight());
    int k = Math.min(failing.length - 1, Ties.countUpTo(sets.times(), start));
    double wanted = share * Arrays.stream(failing, k, failing.length).sum();
    for (double seen = failing[k];
        Ties.before(seen, wanted) && k + 1 < failing.length;
        seen += failing[k]) {
      k++;
    }
    return sets.times()[k];
  }
}
