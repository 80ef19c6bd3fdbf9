package org.wearout.core.policy;

import java.util.Arrays;

/** The chances of each count from the least on. Negligible tails are cut off. */
public record Tally(long least, double[] chances) {
  static final Tally NONE = new Tally(0, new double[] {1});

  private static final double NEGLIGIBLE = 1e-16;

  /** The sum with an independent count. */
  Tally plus(Tally other) {
    double[] sum = new double[chances.length + other.chances.length - 1];
    for (int j = 0; j < other.chances.length; j++) {
      for (int i = 0; i < chances.length; i++) {
        sum[i + j] += chances[i] * other.chances[j];
      }
    }
    int from = 0;
    int to = sum.length;
    while (from < to - 1 && sum[from] < NEGLIGIBLE) {
      from++;
    }
    while (to > from + 1 && sum[to - 1] < NEGLIGIBLE) {
      to--;
    }
    return new Tally(least + other.least + from, Arrays.copyOfRange(sum, from, to));
  }

  /** The sum of so many such counts, at least one. */
  Tally times(long copies) {
    if (copies <= 1) {
      return this;
    }
    Tally half = times(copies / 2);
    return copies % 2 == 0 ? half.plus(half) : half.plus(half).plus(this);
  }

  /** The chance of this count or fewer. */
  public double upTo(double count) {
    return Math.min(
        1, Arrays.stream(chances).limit((long) Math.max(0, count - (double) least + 1)).sum());
  }

  /** The least count that is not exceeded with the given chance. */
  public double quantile(double share) {
    double sum = chances[0];
    int count = 0;
    while (sum < share && count < chances.length - 1) {
      sum += chances[++count];
    }
    return (double) (least + count);
  }
}
