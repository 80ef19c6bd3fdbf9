package org.wearout.core.lifetimes;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Exact failure ages that look rounded up to a step, as ages from whole years are. */
public record RoundedAges(Lifetimes lifetimes, double step) {
  /** More distinct ages than this are too fine to matter. */
  private static final int MOST_AGES = 2000;

  /**
   * Empty unless the failures share few ages, two to an age on average. The step is their least
   * gap.
   */
  public static Optional<RoundedAges> find(Lifetimes lifetimes) {
    double[] seen =
        IntStream.range(0, lifetimes.size())
            .filter(lifetimes::failed)
            .mapToDouble(lifetimes::exit)
            .distinct()
            .limit(MOST_AGES + 1)
            .toArray();
    if (seen.length > MOST_AGES || lifetimes.hasIntervals()) {
      return Optional.empty();
    }
    double[] ages = Arrays.stream(Ties.snap(seen)[0]).distinct().sorted().toArray();
    if (ages.length < 2 || 2.0 * ages.length > lifetimes.failures()) {
      return Optional.empty();
    }
    return Optional.of(
        new RoundedAges(
            lifetimes,
            IntStream.range(1, ages.length)
                .mapToDouble(k -> ages[k] - ages[k - 1])
                .min()
                .orElseThrow()));
  }

  /** The step over the mean time for which a row is watched. */
  public double shareOfWatch() {
    return step
        / IntStream.range(0, lifetimes.size())
            .mapToDouble(i -> lifetimes.exit(i) - lifetimes.entry()[i])
            .average()
            .orElseThrow();
  }

  /** The same units with each failure moved back to the middle of its step. */
  public Lifetimes middles() {
    double[] lower = lifetimes.lower().clone();
    double[] upper = lifetimes.upper().clone();
    for (int i = 0; i < lower.length; i++) {
      if (lifetimes.failed(i)) {
        lower[i] -= Math.min(step, lower[i] - lifetimes.entry()[i]) / 2;
        upper[i] = lower[i];
      }
    }
    return Lifetimes.of(lifetimes.entry(), lower, upper, lifetimes.weight());
  }
}
