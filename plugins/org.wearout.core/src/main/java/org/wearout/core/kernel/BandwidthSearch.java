package org.wearout.core.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.design.Blocks;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Chooses bandwidths by leave-one-out likelihood, which respects censoring and late entry. The ages
 * are cut into a few bands. In each, a unit's hazard is the pooled hazard times the ratio of
 * observed to expected failures among its neighbours. A unit's copies are left out with it. The
 * work is bounded: a large sample is thinned, and the bandwidths found are narrowed to suit its
 * full size.
 */
public final class BandwidthSearch {
  /** The most rows that the search compares with each other. */
  public static final int MAX_ROWS = 1500;

  private static final int MAX_BANDS = 4;
  private static final int FAILURES_PER_BAND = 100;
  private static final int MAX_PASSES = 4;
  private static final int TARGETS_PER_TASK = 100;

  /** Rung 0 of the ladder of bandwidths ignores the covariate; each rung after it is narrower. */
  private static final int RUNGS = 13;

  private static final int FIRST_RUNG = 3;

  /** The log-likelihood that a covariate must gain not to be ignored. */
  private static final double PRICE = 1;

  /** This many effective failures at the pooled rate keep a ratio off 0. */
  private static final double PRIOR = 0.5;

  private final KernelData data;
  private final CovariateKernel kernel;
  private final Progress progress;
  private final Thinning sample;
  private final double[][] positions;
  private final double[] units;
  private final double[][] expected;
  private final double[] allExpected;

  /** The share of each row that stays in while it is predicted: its units that are not copies. */
  private final double[] staying;

  /**
   * The sample's failures in band b are its rows from {@code firstFailure[b]} up to the next
   * band's.
   */
  private final int[] firstFailure;

  private BandwidthSearch(KernelData data, CovariateKernel kernel, Progress progress) {
    this.data = data;
    this.kernel = kernel;
    this.progress = progress;
    Lifetimes lifetimes = data.lifetimes();
    RiskSets sets = data.sets();
    Twins twins = new Twins(data);
    Lifetimes distinct = twins.independent();
    sample = Thinning.of(distinct, MAX_ROWS);
    int[] rows = Arrays.stream(sample.rows()).map(twins::source).toArray();
    staying = new double[rows.length];
    Arrays.setAll(
        staying, j -> twins.copied(sample.rows()[j]) ? 0 : Math.max(0, 1 - 1 / sample.counts()[j]));
    positions =
        Arrays.stream(data.positions())
            .map(axis -> Order.take(axis, rows))
            .toArray(double[][]::new);
    units =
        Arrays.stream(sample.apply(distinct).weight()).map(w -> w / sample.perFailure()).toArray();
    ProductLimit pooled = ProductLimit.of(sets, lifetimes.weight());
    double[] hazard = new double[sets.times().length + 1];
    for (int k = 1; k < hazard.length; k++) {
      hazard[k] = hazard[k - 1] + pooled.failures()[k - 1] / pooled.atRisk()[k - 1];
    }
    int bands = (int) Math.min(MAX_BANDS, 1 + distinct.failures() / FAILURES_PER_BAND);
    expected = new double[bands][rows.length];
    allExpected = new double[rows.length];
    firstFailure = new int[bands + 1];
    int from = 0;
    for (int b = 0; b < bands; b++) {
      int to = Ties.countUpTo(sets.times(), data.failureAge((b + 1.0) / bands, 0));
      for (int j = 0; j < rows.length; j++) {
        int end = sets.end()[rows[j]];
        double rise = hazard[Math.min(to, end)] - hazard[Math.max(from, sets.first()[rows[j]])];
        expected[b][j] = units[j] * Math.max(0, rise);
        allExpected[j] += expected[b][j];
        firstFailure[b + 1] += lifetimes.failed(rows[j]) && end <= to ? 1 : 0;
      }
      from = to;
    }
  }

  /** The given bandwidths, with each NaN replaced by the one that predicts best. */
  public static double[] complete(
      KernelData data, CovariateKernel kernel, double[] given, Progress progress) {
    int[] open = IntStream.range(0, given.length).filter(c -> Double.isNaN(given[c])).toArray();
    return open.length == 0
        ? given
        : new BandwidthSearch(data, kernel, progress).search(given.clone(), open);
  }

  private double[] search(double[] bandwidths, int[] open) {
    // A thinned sample cannot show that a covariate has no effect in the whole, so none is ignored.
    int widest = sample.perFailure() > 1 ? 1 : 0;
    int[] rung = new int[bandwidths.length];
    for (int c : open) {
      rung[c] = FIRST_RUNG;
      bandwidths[c] = bandwidth(c, FIRST_RUNG);
    }
    int unchanged = 0;
    for (int turn = 0; turn < MAX_PASSES * open.length && unchanged < open.length; turn++) {
      progress.report(turn / (double) (MAX_PASSES * open.length));
      int c = open[turn % open.length];
      int now = rung[c];
      boolean coarse = turn < open.length;
      int[] tried =
          IntStream.range(widest, RUNGS)
              .filter(r -> r == 0 || (coarse ? r % 2 == 1 : Math.abs(r - now) <= 2))
              .toArray();
      double[] scores =
          scores(bandwidths, c, Arrays.stream(tried).mapToDouble(r -> bandwidth(c, r)).toArray());
      scores[0] += tried[0] == 0 ? PRICE : 0;
      int best = 0;
      for (int t = 1; t < tried.length; t++) {
        best = scores[t] > scores[best] + 1e-7 ? t : best;
      }
      rung[c] = tried[best];
      bandwidths[c] = bandwidth(c, rung[c]);
      unchanged = coarse ? 0 : rung[c] == now ? unchanged + 1 : 1;
    }
    return narrowed(bandwidths, open);
  }

  /**
   * The best bandwidth falls as the (4 + p)th root of the sample size, and a category's as its
   * square.
   */
  private double[] narrowed(double[] bandwidths, int[] open) {
    long numeric =
        IntStream.range(0, bandwidths.length)
            .filter(c -> !data.axes().get(c).categorical() && Double.isFinite(bandwidths[c]))
            .count();
    double factor = Math.pow(Math.max(1, sample.perFailure()), -1.0 / (4 + numeric));
    for (int c : open) {
      bandwidths[c] *= data.axes().get(c).categorical() ? factor * factor : factor;
    }
    return bandwidths;
  }

  private double bandwidth(int c, int rung) {
    KernelAxis axis = data.axes().get(c);
    if (axis.categorical()) {
      return rung >= RUNGS - 2 ? 0 : Math.pow(0.6, rung);
    }
    return rung == 0 || !(axis.deviation() > 0)
        ? Double.POSITIVE_INFINITY
        : 4 * kernel.stretch() * axis.deviation() * Math.pow(0.5, (rung - 1) / 2.0);
  }

  /** The leave-one-out log-likelihood under each candidate for one covariate's bandwidth. */
  private double[] scores(double[] bandwidths, int c, double[] candidates) {
    Covariate covariate = data.axes().get(c).covariate();
    double[] without = bandwidths.clone();
    without[c] = CovariateKernel.widest(covariate);
    int size = units.length;
    List<double[]> parts =
        Parallel.map(
            (size + TARGETS_PER_TASK - 1) / TARGETS_PER_TASK,
            progress.silent(),
            task -> {
              double[] sums = new double[candidates.length];
              double[] point = new double[without.length];
              double[] others = new double[size];
              double[] weights = new double[size];
              for (int i = task * TARGETS_PER_TASK;
                  i < Math.min(size, (task + 1) * TARGETS_PER_TASK);
                  i++) {
                for (int d = 0; d < point.length; d++) {
                  point[d] = positions[d][i];
                }
                kernel.weigh(data.coding(), positions, point, without, others);
                for (int t = 0; t < candidates.length; t++) {
                  System.arraycopy(others, 0, weights, 0, size);
                  kernel.multiply(covariate, positions[c], point[c], candidates[t], weights);
                  sums[t] += score(i, weights);
                }
              }
              return sums;
            });
    double[] total = new double[candidates.length];
    for (double[] part : parts) {
      Arrays.setAll(total, t -> total[t] + part[t]);
    }
    return total;
  }

  /** One row's log-likelihood, against the pooled hazard's, as its neighbours predict it. */
  private double score(int row, double[] weights) {
    double rest = staying[row];
    weights[row] = rest;
    double sum = 0;
    double squares = allExpected[row] * rest * (1 - rest);
    for (int j = 0; j < weights.length; j++) {
      double share = weights[j] * allExpected[j];
      sum += share;
      squares += share * weights[j];
    }
    if (!(squares > 1e-200)) {
      return 0;
    }
    double prior = PRIOR * squares / sum;
    double score = 0;
    for (int b = 0; b < expected.length; b++) {
      int from = firstFailure[b];
      int to = firstFailure[b + 1];
      if (expected[b][row] > 0) {
        double ratio =
            (Blocks.dot(weights, from, units, from, to - from) + prior)
                / (Blocks.dot(weights, 0, expected[b], 0, weights.length) + prior);
        score +=
            (row >= from && row < to ? units[row] * Math.log(ratio) : 0)
                - expected[b][row] * (ratio - 1);
      }
    }
    return score;
  }
}
