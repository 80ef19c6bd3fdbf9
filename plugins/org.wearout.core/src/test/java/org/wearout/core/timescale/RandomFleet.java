package org.wearout.core.timescale;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.wearout.core.lifetimes.Lifetimes;

/** Small random fleets with readings, late entry, censoring, weights and tied ages. */
record RandomFleet(Lifetimes lifetimes, int[] start, double[] ages, double[][] usage) {
  static RandomFleet of(long seed, int units, int measures, boolean idle) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] start = new int[units + 1];
    double[] ages = new double[4 * units];
    double[][] usage = new double[measures][ages.length];
    double[] entry = new double[units];
    double[] exit = new double[units];
    double[] upper = new double[units];
    double[] weight = new double[units];
    for (int i = 0; i < units; i++) {
      start[i + 1] = start[i] + 1 + random.nextInt(4);
      for (int j = start[i]; j < start[i + 1]; j++) {
        boolean first = j == start[i];
        exit[i] += 1 + random.nextInt(4);
        ages[j] = exit[i];
        for (double[] meter : usage) {
          meter[j] =
              first
                  ? random.nextDouble(1, 9)
                  : meter[j - 1] + (idle && random.nextInt(4) == 0 ? 0 : random.nextDouble(1, 9));
        }
      }
      entry[i] = random.nextBoolean() ? 0 : random.nextInt((int) exit[i]);
      upper[i] = i == 0 || random.nextInt(3) > 0 ? exit[i] : Double.POSITIVE_INFINITY;
      weight[i] = 1 + random.nextInt(3);
    }
    int size = start[units];
    return new RandomFleet(
        Lifetimes.of(entry, exit, upper, weight),
        start,
        Arrays.copyOf(ages, size),
        Arrays.stream(usage).map(meter -> Arrays.copyOf(meter, size)).toArray(double[][]::new));
  }

  ScaleSample sample(ScaleForm form) {
    return new ScaleSample(lifetimes, UsagePaths.ofReadings(start, ages, usage), form);
  }
}
