package org.wearout.core.rate;

import java.util.Arrays;
import org.wearout.core.fit.Matrices;

/**
 * How often each row failed, in how much exposure.
 *
 * @param weight how many identical units a row stands for
 */
public record FailureCounts(double[] count, double[] logExposure, double[] weight) {
  public FailureCounts {
    if (logExposure.length != count.length || weight.length != count.length) {
      throw new IllegalArgumentException("The arrays differ in length");
    }
    for (int i = 0; i < count.length; i++) {
      if (!(count[i] >= 0
          && weight[i] > 0
          && Double.isFinite(count[i] + logExposure[i] + weight[i]))) {
        throw new IllegalArgumentException("Row " + i + " is impossible");
      }
    }
  }

  public int size() {
    return count.length;
  }

  /** The weighted number of failures. */
  public double failures() {
    return Matrices.dot(count, weight);
  }

  /** The weighted number of units. */
  public double units() {
    return Arrays.stream(weight).sum();
  }
}
