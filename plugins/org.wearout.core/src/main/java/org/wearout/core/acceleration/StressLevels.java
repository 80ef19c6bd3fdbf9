package org.wearout.core.acceleration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;

/**
 * The distinct stresses of units in ascending order of stress.
 *
 * @param starts each level's first unit, then the number of units
 */
public record StressLevels(double[] values, int[] starts) {
  static StressLevels of(double[] sorted) {
    int[] starts =
        IntStream.rangeClosed(0, sorted.length)
            .filter(i -> i == 0 || i == sorted.length || sorted[i] != sorted[i - 1])
            .toArray();
    return new StressLevels(Order.take(sorted, Arrays.copyOf(starts, starts.length - 1)), starts);
  }

  public int count() {
    return values.length;
  }

  public int units(int level) {
    return starts[level + 1] - starts[level];
  }

  /** Each level's mean of a value per unit. */
  double[] means(double[] perUnit) {
    double[] means = new double[count()];
    for (int k = 0; k < means.length; k++) {
      for (int i = starts[k]; i < starts[k + 1]; i++) {
        means[k] += perUnit[i];
      }
      means[k] /= units(k);
    }
    return means;
  }
}
