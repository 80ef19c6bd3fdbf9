package org.wearout.core.timescale;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Where the rank score of one measure changes sign. The score is a step function and not monotone,
 * so it is scanned and then bisected.
 *
 * @param found false if the score never falls through 0, and the share is the better end of its
 *     range
 */
record ScoreRoot(double share, boolean found) {
  /** The steps of a scan over the shares. */
  static final int STEPS = 20;

  private static final int HALVINGS = 16;

  static ScoreRoot of(DoubleUnaryOperator score) {
    double[] z =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(s -> score.applyAsDouble(s / (double) STEPS))
            .toArray();
    // The score's integral plays the part of a log-likelihood: of several roots, take its highest
    // peak.
    double area = 0;
    double peak = Double.NEGATIVE_INFINITY;
    int cell = -1;
    for (int s = 0; s < STEPS; s++) {
      if (z[s] > 0 && z[s + 1] <= 0 && area + z[s] / 2 > peak) {
        peak = area + z[s] / 2;
        cell = s;
      }
      area += (z[s] + z[s + 1]) / 2;
    }
    if (cell < 0) {
      return new ScoreRoot(area > 0 ? 1 : 0, false);
    }
    double low = cell / (double) STEPS;
    double high = (cell + 1.0) / STEPS;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (score.applyAsDouble(middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new ScoreRoot((low + high) / 2, true);
  }
}
