package org.wearout.core.repair;

import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The likelihood of a cumulative rate exp(level) * age^beta, for runs of virtual age between 0 and
 * 1. The level has a closed form, which leaves a concave function of beta. Many ages are condensed:
 * those that share their leading 7 bits are replaced by two of the same mean and variance.
 */
final class PowerSums {
  private static final int MOST_EXACT = 4000;
  private static final int SHIFT = 52 - 7;
  private static final int BINS = 48 << 7;
  private static final long TOP = Double.doubleToLongBits(2) >> SHIFT;
  private static final double LEAST_BETA = 0.01;
  private static final double MOST_BETA = 100;

  /**
   * For the ends and then the starts of runs, each bin's count, sum and sum of squares above its
   * edge.
   */
  private final double[] bins;

  private final double[] logs;
  private final double[] weights;
  private int points;
  private int repairs;
  private double logSum;
  private double product = 1;

  /** A maximum. The information is that of (level, beta). */
  record Top(
      double level, double beta, double logLikelihood, double[][] information, int repairs) {}

  PowerSums(int runs) {
    boolean exact = runs <= MOST_EXACT;
    bins = new double[exact ? 0 : 6 * BINS];
    logs = new double[exact ? 2 * runs : 4 * BINS];
    weights = new double[logs.length];
  }

  /**
   * Adds the runs of {@link Restoration#walk}, with their ages times a factor. A fit spends its
   * time here, so the walk is written out.
   */
  void addRuns(Histories data, Restoration kind, double q, boolean all, double factor) {
    double[] ages = data.ages();
    for (int unit = 0; unit < data.units(); unit++) {
      double age = data.entry()[unit];
      double virtual = q * age;
      int k = data.starts()[unit];
      int last = data.starts()[unit + 1];
      if (!all && age != 0) {
        if (k == last) {
          continue;
        }
        virtual = kind.after(virtual, ages[k] - age, q);
        age = ages[k++];
      }
      repairs += last - k;
      for (; k < last; k++) {
        double run = ages[k] - age;
        double to = (virtual + run) * factor;
        add(virtual * factor, to);
        product *= to;
        if (product < 1e-150) {
          logSum += Math.log(product);
          product = 1;
        }
        virtual = kind.after(virtual, run, q);
        age = ages[k];
      }
      add(virtual * factor, (virtual + (data.end()[unit] - age)) * factor);
    }
  }

  private void add(double from, double to) {
    if (to > from) {
      put(to, 0);
      if (from > 0) {
        put(from, 1);
      }
    }
  }

  private void put(double age, int side) {
    if (bins.length == 0) {
      point(age, 1 - 2 * side);
      return;
    }
    int bin = (int) (TOP - (Double.doubleToRawLongBits(age) >> SHIFT));
    double above = age - Double.longBitsToDouble(Double.doubleToRawLongBits(age) & (-1L << SHIFT));
    if (bin >= BINS) {
      bin = BINS - 1;
      above = age - edge(bin);
    }
    int at = 3 * (side * BINS + bin);
    bins[at]++;
    bins[at + 1] += above;
    bins[at + 2] += above * above;
  }

  private static double edge(int bin) {
    return Double.longBitsToDouble((TOP - bin) << SHIFT);
  }

  private void point(double age, double weight) {
    if (age > 0) {
      logs[points] = Math.log(age);
      weights[points++] = weight;
    }
  }

  /** Ends the adding. It is empty if there is no maximum. */
  Optional<Top> maximise() {
    for (int at = 0; at < bins.length; at += 3) {
      if (bins[at] > 0) {
        double mean = bins[at + 1] / bins[at];
        double spread = Math.sqrt(Math.max(0, bins[at + 2] / bins[at] - mean * mean));
        double weight = at < 3 * BINS ? bins[at] / 2 : -bins[at] / 2;
        point(edge(at / 3 % BINS) + mean - spread, weight);
        point(edge(at / 3 % BINS) + mean + spread, weight);
      }
    }
    logSum += Math.log(product);
    if (repairs < 2 || !(score(LEAST_BETA) > 0 && score(MOST_BETA) < 0)) {
      return Optional.empty();
    }
    double beta =
        Math.exp(
            new BrentSolver(1e-13, 1e-12)
                .solve(500, x -> score(Math.exp(x)), Math.log(LEAST_BETA), Math.log(MOST_BETA), 0));
    double[] sums = sums(beta);
    double level = Math.log(repairs / sums[0]) - beta * sums[3];
    double cross = repairs * sums[1];
    double[][] information = {{repairs, cross}, {cross, repairs * (1 / (beta * beta) + sums[2])}};
    return Optional.of(
        new Top(
            level,
            beta,
            repairs * (level + Math.log(beta) - 1) + (beta - 1) * logSum,
            information,
            repairs));
  }

  private double score(double beta) {
    return 1 + beta * (logSum / repairs - sums(beta)[1]);
  }

  /**
   * The sum of (age / oldest)^beta, the mean log age and its square under those weights, and log
   * oldest.
   */
  private double[] sums(double beta) {
    double oldest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < points; i++) {
      oldest = logs[i] > oldest ? logs[i] : oldest;
    }
    double sum = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < points; i++) {
      double term = weights[i] * Math.exp(beta * (logs[i] - oldest));
      sum += term;
      first += term * logs[i];
      second += term * logs[i] * logs[i];
    }
    return new double[] {sum, first / sum, second / sum, oldest};
  }
}
