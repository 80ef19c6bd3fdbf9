package org.wearout.core.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Ties;

/**
 * A sorted sample with its identical rows merged. Copies of a row, or its case weight, would
 * predict it perfectly, so cross-validation must leave them out with it. But where ages and
 * covariates both take few values, separate units are identical by chance: the survivors of a test
 * that stops at one age are most of their group, which cannot be predicted without them.
 */
final class Twins {
  /** The fewest rows from which the usual number of copies is told. */
  private static final int EVIDENCE = 5;

  private final double[][] values;
  private final int[] heads;
  private final Lifetimes merged;

  /** A hash of each merged row's covariates, sorted; empty if no row stands for several units. */
  private final long[] cells;

  private final double copies;

  Twins(KernelData data) {
    Lifetimes all = data.lifetimes();
    values = data.covariates().values();
    int[] first = new int[all.size()];
    double[] weight = new double[all.size()];
    int count = 0;
    for (int i = 0; i < first.length; i++) {
      if (i == 0 || !identical(all, i - 1, i)) {
        first[count++] = i;
      }
      weight[count - 1] += all.weight()[i];
    }
    heads = Arrays.copyOf(first, count);
    Lifetimes rows = count == all.size() ? all : all.select(heads);
    merged = Lifetimes.of(rows.entry(), rows.lower(), rows.upper(), Arrays.copyOf(weight, count));
    boolean several = Arrays.stream(weight).anyMatch(w -> w > 1);
    cells = several ? Arrays.stream(heads).mapToLong(this::cell).sorted().toArray() : new long[0];
    copies = several ? usualCopies() : 1;
  }

  private boolean identical(Lifetimes all, int a, int b) {
    return sameExit(all, a, b)
        && Ties.same(all.entry()[a], all.entry()[b])
        && Arrays.stream(values).allMatch(column -> Ties.same(column[a], column[b]));
  }

  private static boolean sameExit(Lifetimes all, int a, int b) {
    return Ties.same(all.lower()[a], all.lower()[b]) && all.failed(a) == all.failed(b);
  }

  private long cell(int row) {
    long hash = 0;
    for (double[] column : values) {
      hash = (hash ^ Double.doubleToLongBits(column[row] + 0.0)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash;
  }

  /**
   * The mean weight of a failure's row where chance cannot explain it, or a common least weight.
   */
  private double usualCopies() {
    double[] weight = merged.weight();
    double[] sure =
        IntStream.range(0, weight.length)
            .filter(row -> merged.failed(row) && copied(row))
            .mapToDouble(row -> weight[row])
            .toArray();
    double mean = sure.length < EVIDENCE ? 1 : Matrices.dot(sure, sure) / Arrays.stream(sure).sum();
    double least = Arrays.stream(weight).min().orElse(1);
    boolean common = Arrays.stream(weight).filter(w -> w == least).count() >= EVIDENCE;
    return Math.max(1, Math.max(mean, common ? least : 1));
  }

  /**
   * Whether a merged row's units cannot be identical by chance: no other row has its covariates, or
   * it alone failed at its age.
   */
  boolean copied(int row) {
    if (cells.length == 0) {
      return false;
    }
    if (merged.failed(row)
        && (row == 0 || !sameExit(merged, row - 1, row))
        && (row + 1 == heads.length || !sameExit(merged, row, row + 1))) {
      return true;
    }
    int at = Arrays.binarySearch(cells, cell(heads[row]));
    return (at == 0 || cells[at - 1] != cells[at])
        && (at + 1 == cells.length || cells[at + 1] != cells[at]);
  }

  /** Where a merged row stands in the sample. */
  int source(int row) {
    return heads[row];
  }

  /** The merged rows, weighted so that the usual number of copies counts as one unit. */
  Lifetimes independent() {
    return copies == 1
        ? merged
        : Lifetimes.of(
            merged.entry(),
            merged.lower(),
            merged.upper(),
            Arrays.stream(merged.weight()).map(w -> w / copies).toArray());
  }
}
