package org.wearout.core.semiparametric;

import java.util.Arrays;
import org.wearout.core.fit.Matrices;

/**
 * Where Newton steps with a fixed slope end on a step function. Their length is halved whenever
 * they turn back or stop making way, so they close in on a jump across 0 as well as on a zero.
 *
 * @param arrived false if they were still making way at the limit of steps
 * @param jump the largest standardised score among the last steps: the size of the jump there
 */
record RankWalk(double[] point, boolean arrived, double jump) {
  private static final int STAGES = 30;
  private static final int STEPS_PER_STAGE = 6;

  /** In standard errors, as are the next two. */
  private static final double TOLERANCE = 1e-3;

  /** A standardised score that keeps its direction and stays above this is making way. */
  private static final double HEADWAY = 0.05;

  /** A turn to a larger score above this is an overshoot, which is taken back. */
  private static final double OVERSHOOT = 1;

  /**
   * No step is longer than one standard error or, with many failures, a quarter of the scale of log
   * life.
   */
  static RankWalk from(double[] start, RankFunction function, RankSlope slope, double failures) {
    double longest = Math.max(1, Math.sqrt(failures) / 4);
    double[] point = start;
    double[] z = slope.standardised(function.at(point).score());
    double gain = 1;
    for (int stage = 0; stage < STAGES; stage++) {
      boolean headway = true;
      double largest = 0;
      double jump = 0;
      for (int step = 0; step < STEPS_PER_STAGE; step++) {
        double size = length(z);
        if (size < TOLERANCE) {
          return new RankWalk(point, true, size);
        }
        double[] next = slope.moved(point, z, -gain * Math.min(1, longest / size));
        double[] there = slope.standardised(function.at(next).score());
        boolean turned = Matrices.dot(z, there) < 0;
        headway &= !turned && size > HEADWAY;
        largest = Math.max(largest, Math.max(size, length(there)));
        jump = Math.max(jump, Arrays.stream(there).map(Math::abs).max().orElse(0));
        if (turned && length(there) > Math.max(size, OVERSHOOT) && gain > 0.2) {
          break;
        }
        point = next;
        z = there;
      }
      if (!headway) {
        if (gain * largest < TOLERANCE) {
          return new RankWalk(point, true, jump);
        }
        gain /= 2;
      }
    }
    return new RankWalk(point, false, length(z));
  }

  private static double length(double[] vector) {
    return Math.sqrt(Matrices.dot(vector, vector));
  }
}
