package org.wearout.core.semiparametric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.design.Blocks;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Parallel;

/**
 * Least squares of log age on the terms, each failure weighing its share of the product-limit jump.
 * The rows are sorted once. A resample changes only the counts of a {@link Tally}, and costs time
 * in proportion to the failed rows.
 */
final class StuteProblem {
  /** A column is left out when earlier ones leave less than this of its weighted variance. */
  private static final double FLAT = 1e-11;

  private final RiskSets sets;
  private final int width;

  /** For each failed row, in order of age: the index of its failure time. */
  private final int[] timeOf;

  /** For the same rows: 1, the design's columns, and the log age less {@link #origin}. */
  private final double[][] columns;

  private final double origin;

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
    int[] failed = IntStream.range(0, lifetimes.size()).filter(lifetimes::failed).toArray();
    int[] rows =
        Arrays.stream(Order.of(Order.take(lifetimes.lower(), failed)))
            .map(f -> failed[f])
            .toArray();
    timeOf = Arrays.stream(rows).map(row -> sets.end()[row] - 1).toArray();
    origin = Math.log(lifetimes.lower()[rows[rows.length / 2]]);
    columns = new double[width + 1][];
    columns[0] = new double[rows.length];
    Arrays.fill(columns[0], 1);
    for (int j = 1; j < width; j++) {
      columns[j] = Order.take(design.columns()[j - 1], rows);
    }
    columns[width] =
        Arrays.stream(rows).mapToDouble(row -> Math.log(lifetimes.lower()[row]) - origin).toArray();
    int slots = sets.times().length + 1;
    places = new long[lifetimes.size()];
    Arrays.setAll(places, i -> pair(sets.first()[i], slots + sets.end()[i]));
    for (int f = 0; f < rows.length; f++) {
      places[rows[f]] = pair(sets.first()[rows[f]], 2 * slots + f);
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
    private final double[] counts = new double[2 * slots + timeOf.length];
    private final double[] weight = new double[timeOf.length];
    private final double[] block = new double[Math.min(Parallel.BLOCK, timeOf.length)];
    private final double[] scratch = new double[block.length];

    void clear() {
      Arrays.fill(counts, 0);
    }

    void copy(Tally other) {
      System.arraycopy(other.counts, 0, counts, 0, counts.length);
    }

    void add(int row, double units) {
      long place = places[row];
      counts[(int) (place >>> 32)] += units;
      counts[(int) place] += units;
    }

    /** Sets the failed rows' weights and returns their sum. */
    private double weigh() {
      double survival = 1;
      double atRisk = 0;
      int failures = 2 * slots;
      int from = 0;
      for (int k = 0; k < slots - 1; k++) {
        atRisk += counts[k] - counts[slots + k];
        int to = from;
        double failing = 0;
        for (; to < timeOf.length && timeOf[to] == k; to++) {
          failing += counts[failures + to];
        }
        boolean emptied = !Ties.before(failing, atRisk);
        double each = failing > 0 ? survival / (emptied ? failing : atRisk) : 0;
        for (; from < to; from++) {
          weight[from] = each * counts[failures + from];
        }
        survival = emptied && failing > 0 ? 0 : survival - each * failing;
        atRisk -= failing;
      }
      return 1 - survival;
    }

    Solution solve() {
      double weightSum = weigh();
      int stride = width + 1;
      double[] sums = new double[stride * stride];
      for (int from = 0; from < weight.length; from += block.length) {
        int to = Math.min(weight.length, from + block.length);
        System.arraycopy(weight, from, block, 0, to - from);
        Blocks.addCrossProducts(columns, from, to, block, scratch, sums, 0, stride);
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
  }
}
