package org.wearout.core.curve;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;

/** Small seeded samples with late entry, weights and, if asked, many ties. */
public final class RandomLifetimes {
  private RandomLifetimes() {}

  public static Lifetimes draw(long seed, int n, boolean tied) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] entry = new double[n];
    double[] lower = new double[n];
    double[] upper = new double[n];
    double[] weight = new double[n];
    for (int i = 0; i < n; i++) {
      entry[i] = i % 2 == 0 ? 0 : tied ? random.nextInt(5) : random.nextDouble(5);
      lower[i] = entry[i] + (tied ? 1 + random.nextInt(8) : random.nextDouble(0.1, 8));
      upper[i] = i == 0 || random.nextDouble() < 0.7 ? lower[i] : Double.POSITIVE_INFINITY;
      weight[i] = 1 + random.nextInt(3);
    }
    return Lifetimes.of(entry, lower, upper, weight);
  }

  /** The weight of the chosen units at risk at an age, counted one by one. */
  public static double atRisk(Lifetimes units, double age, IntPredicate chosen) {
    return IntStream.range(0, units.size())
        .filter(chosen)
        .filter(i -> units.entry()[i] < age && age <= units.exit(i))
        .mapToDouble(i -> units.weight()[i])
        .sum();
  }
}
