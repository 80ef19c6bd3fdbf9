package org.wearout.core.semiparametric;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.wearout.core.design.Blocks;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.lifetimes.Ties;

/**
 * Least squares of log age on the terms, each failure weighing its share of the product-limit jump.
 * The rows are sorted once. A resample changes only the counts of a {@link Tally}, and costs time
 * in proportion to the failed rows.
 */
final class StuteProblem {
  /** A column is left out when earlier ones leave less than this of its weighted variance. */
  private static final double FLAT = 1e-11;

  /**
   * The rows that are at risk from the first failure on are counted in this many places, since an
   * addition to one place must wait for the one before.
   */
  private static final int LANES = 32;

  /** So many rows of the usual columns fit the fastest cache. */
  static final int BLOCK = 256;

  private final RiskSets sets;
  private final int width;

  /** For each failed row, in order of age: the index of its failure time. */
  private final int[] timeOf;

  /** For the same rows: the design's columns, and the log age less {@link #origin}. */
  private final double[][] columns;

  private final double origin;

  /** Whether any row joins after the first failure. */
  private final boolean lateEntry;

  /** Each row's two places in a tally, for its entry and for its exit, as the halves of a long. */
  private final long[] places;

  /**
   * @param point the intercept at the terms' means, then a slope per column
   * @param unsettled directions of the point that the weighted failures leave open
   */
  record Solution(double[] point, List<double[]> unsettled, double weightSum) {}

  StuteProblem(Lifetimes lifetimes, DesignMatrix design) {
    sets = RiskSets.of(lifetimes);
    width = design.width() + 1;
    int[] failed = lifetimes.failedRows();
    int[] rows =
        Arrays.stream(Order.of(Order.take(lifetimes.lower(), failed)))
            .map(f -> failed[f])
            .toArray();
    timeOf = Arrays.stream(rows).map(row -> sets.end()[row] - 1).toArray();
    origin = Math.log(lifetimes.lower()[rows[rows.length / 2]]);
    columns = new double[width][];
    for (int j = 0; j < design.width(); j++) {
      columns[j] = Order.take(design.columns()[j], rows);
    }
    columns[design.width()] =
        Arrays.stream(rows).mapToDouble(row -> Math.log(lifetimes.lower()[row]) - origin).toArray();
    int slots = sets.times().length + 1;
    lateEntry = Arrays.stream(sets.first()).anyMatch(first -> first > 0);
    int lanes = 2 * slots + rows.length;
    IntUnaryOperator entry = i -> sets.first()[i] == 0 ? lanes + i % LANES : sets.first()[i];
    places = new long[lifetimes.size()];
    Arrays.setAll(places, i -> pair(entry.applyAsInt(i), slots + sets.end()[i]));
    for (int f = 0; f < rows.length; f++) {
      places[rows[f]] = pair(entry.applyAsInt(rows[f]), 2 * slots + f);
    }
  }

  private static long pair(int entry, int exit) {
    return ((long) entry << 32) | exit;
  }

  RiskSets sets() {
    return sets;
  }

  int failedRows() {
    return timeOf.length;
  }

  /** A tally of the data as they are. */
  Tally whole() {
    Tally tally = new Tally();
    double[] weight = sets.lifetimes().weight();
    for (int i = 0; i < weight.length; i++) {
      tally.add(i, weight[i]);
    }
    return tally;
  }

  /** How many units enter before each failure time, are censored after it, and fail in each row. */
  final class Tally {
    private final int slots = sets.times().length + 1;
    private final double[] counts = new double[2 * slots + timeOf.length + LANES];

    /** The failed rows that have any units, and the weight of each. */
    private final int[] present = new int[timeOf.length];

    private final double[] weight = new double[timeOf.length];
    private int presentCount;

    private final double[][] block = new double[width + 1][BLOCK];

    private final long[] fetched = new long[BLOCK];

    void clear() {
      Arrays.fill(counts, 0);
    }

    void copy(Tally other) {
      System.arraycopy(other.counts, 0, counts, 0, counts.length);
    }

    /**
     * Adds a unit for each of at most {@link #BLOCK} rows. Their places are fetched together first.
     */
    void addEach(int[] rows, int count) {
      for (int i = 0; i < count; i++) {
        fetched[i] = places[rows[i]];
      }
      if (lateEntry) {
        for (int i = 0; i < count; i++) {
          addAt(fetched[i], 1);
        }
      } else {
        counts[0] += count;
        for (int i = 0; i < count; i++) {
          counts[(int) fetched[i]]++;
        }
      }
    }

    void add(int row, double units) {
      addAt(places[row], units);
    }

    private void addAt(long place, double units) {
      counts[(int) (place >>> 32)] += units;
      counts[(int) place] += units;
    }

    /** Lists the failed rows that are present with their weights, and returns the sum of those. */
    private double weigh() {
      double survival = 1;
      double atRisk = 0;
      for (int lane = counts.length - LANES; lane < counts.length; lane++) {
        atRisk += counts[lane];
      }
      int failures = 2 * slots;
      int from = 0;
      int listed = 0;
      for (int k = 0; k < slots - 1; k++) {
        atRisk += counts[k] - counts[slots + k];
        int to = from + 1;
        double failing = counts[failures + from];
        for (; to < timeOf.length && timeOf[to] == k; to++) {
          failing += counts[failures + to];
        }
        // Nothing on the usual path asks whether a row was drawn, which no processor can predict.
        double each;
        if (Ties.before(failing, atRisk)) {
          double share = 1 / atRisk;
          each = survival * share;
          survival *= 1 - failing * share;
        } else {
          each = failing > 0 ? survival / failing : 0;
          survival = failing > 0 ? 0 : survival;
        }
        do {
          double units = counts[failures + from];
          present[listed] = from;
          weight[listed] = each * units;
          listed += Long.signum(Double.doubleToRawLongBits(Math.abs(units)));
        } while (++from < to);
        atRisk -= failing;
      }
      presentCount = listed;
      return 1 - survival;
    }

    Solution solve() {
      double weightSum = weigh();
      int stride = width + 1;
      double[] sums = new double[stride * stride];
      for (int from = 0; from < presentCount; from += BLOCK) {
        int count = Math.min(BLOCK, presentCount - from);
        gather(from, count);
        Blocks.addCrossProducts(block, count, sums, stride);
      }
      double[][] gram = new double[width][];
      Arrays.setAll(gram, j -> Arrays.copyOfRange(sums, j * stride, j * stride + j + 1));
      double size = 0;
      for (int j = 0; j < width; j++) {
        size = Math.max(size, gram[j][j]);
      }
      SkippingCholesky factor = new SkippingCholesky(gram, FLAT * size);
      double[] point = factor.solve(Arrays.copyOfRange(sums, width * stride, sums.length));
      point[0] += origin;
      return new Solution(point, factor.nullDirections(), weightSum);
    }

    /**
     * Fills the block with 1 and the columns for some present rows, times the roots of their
     * weights.
     */
    private void gather(int from, int count) {
      double[] root = block[0];
      System.arraycopy(weight, from, root, 0, count);
      for (int i = 0; i < count; i++) {
        root[i] = Math.sqrt(root[i]);
      }
      for (int j = 0; j < width; j += 2) {
        int k = Math.min(j + 1, width - 1);
        double[] first = columns[j];
        double[] second = columns[k];
        double[] firstOut = block[1 + j];
        double[] secondOut = block[1 + k];
        for (int i = 0; i < count; i++) {
          int row = present[from + i];
          firstOut[i] = root[i] * first[row];
          secondOut[i] = root[i] * second[row];
        }
      }
    }
  }
}
