package org.wearout.benchmarks.validation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Lifetimes;

/**
 * Simulated units with Weibull lives of shape 2 and scale 1, whose log hazard rises by 1 with a
 * standard normal {@code risk}.
 *
 * @param era the entry age plus noise: tied to when a unit is watched, with no effect on life
 */
record HazardSample(Lifetimes lifetimes, double[] risk, double[] era) {
  /**
   * Half are watched from new and half from an age up to 1, each for a time up to 1. A unit that
   * fails before its entry is never seen.
   */
  static HazardSample watchedLate(SplittableRandom random, int units) {
    return draw(random, units, false);
  }

  /** Every unit is watched from new until it fails. */
  static HazardSample complete(SplittableRandom random, int units) {
    return draw(random, units, true);
  }

  private static HazardSample draw(SplittableRandom random, int units, boolean complete) {
    double[] entry = new double[units];
    double[] exit = new double[units];
    boolean[] failed = new boolean[units];
    double[] risk = new double[units];
    double[] era = new double[units];
    int i = 0;
    while (i < units) {
      risk[i] = random.nextGaussian();
      double life = Math.sqrt(random.nextExponential() / Math.exp(risk[i]));
      entry[i] = complete || random.nextBoolean() ? 0 : random.nextDouble();
      exit[i] = complete ? life : Math.min(life, entry[i] + 1 - random.nextDouble());
      failed[i] = exit[i] == life;
      era[i] = entry[i] + 0.1 * random.nextGaussian();
      i += life > entry[i] ? 1 : 0;
    }
    return new HazardSample(Lifetimes.ofExits(entry, exit, failed), risk, era);
  }

  /** The true chance that a unit of risk 0 outlives an age. */
  static double survival(double age) {
    return Math.exp(-age * age);
  }

  /** 1 if the limits hold the truth, else 0. */
  static double covers(Limits limits, double truth) {
    return limits.lower() <= truth && truth <= limits.upper() ? 1 : 0;
  }

  /** The mean of each figure over the replicates. */
  static double[] means(List<double[]> replicates) {
    return IntStream.range(0, replicates.get(0).length)
        .mapToDouble(
            f -> replicates.stream().mapToDouble(figures -> figures[f]).average().orElseThrow())
        .toArray();
  }
}
