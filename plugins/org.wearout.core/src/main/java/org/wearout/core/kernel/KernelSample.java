package org.wearout.core.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RiskSets;

/**
 * The units that a kernel model holds, each already placed among the times at which a curve may
 * step, as {@link RiskSets} places it.
 *
 * @param positions one array per covariate, as {@link KernelAxis} has it
 */
public record KernelSample(
    double[] times,
    int[] first,
    int[] end,
    double[] entry,
    double[] exit,
    boolean[] failed,
    double[] weight,
    double[][] positions) {

  public KernelSample {
    int n = weight.length;
    if (times.length == 0
        || IntStream.of(first.length, end.length, entry.length, exit.length, failed.length)
            .anyMatch(size -> size != n)
        || !Arrays.stream(positions)
            .allMatch(axis -> axis.length == n && Arrays.stream(axis).allMatch(Double::isFinite))) {
      throw new IllegalArgumentException("The units' arrays do not fit together");
    }
    for (int k = 0; k < times.length; k++) {
      if (!(times[k] > (k == 0 ? 0 : times[k - 1]) && Double.isFinite(times[k]))) {
        throw new IllegalArgumentException("The times do not ascend");
      }
    }
    for (int i = 0; i < n; i++) {
      boolean placed =
          first[i] >= 0
              && end[i] <= times.length
              && (failed[i] ? first[i] < end[i] : first[i] <= end[i]);
      if (!(placed
          && entry[i] >= 0
          && exit[i] > entry[i]
          && weight[i] > 0
          && Double.isFinite(exit[i])
          && Double.isFinite(weight[i] * weight[i]))) {
        throw new IllegalArgumentException("Unit " + i + " is impossible");
      }
    }
  }

  /**
   * The units under random lognormal weights whose mean and variance are those of a bootstrap's
   * counts.
   */
  KernelSample resampled(SplittableRandom random) {
    double[] drawn = new double[weight.length];
    for (int i = 0; i < drawn.length; i++) {
      double variance = Math.log1p(1 / Math.max(1, weight[i]));
      drawn[i] = weight[i] * Math.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2);
    }
    return new KernelSample(times, first, end, entry, exit, failed, drawn, positions);
  }

  /** Beran's curve steps at failures, and the others at every exit. */
  static KernelSample of(RiskSets sets, double[][] positions, KernelMethod method) {
    Lifetimes units = sets.lifetimes();
    boolean[] failed = new boolean[units.size()];
    for (int i = 0; i < failed.length; i++) {
      failed[i] = units.failed(i);
    }
    RiskSets steps =
        method == KernelMethod.BERAN
            ? sets
            : RiskSets.of(
                Lifetimes.of(units.entry(), units.lower(), units.lower(), units.weight()));
    return new KernelSample(
        steps.times(),
        steps.first(),
        steps.end(),
        units.entry(),
        units.lower(),
        failed,
        units.weight(),
        positions);
  }
}
