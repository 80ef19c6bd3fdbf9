package org.wearout.core.lifetimes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bounds the size of a stored step curve. A step is joined to a later one while the cumulative
 * hazard has grown by less than a tolerance since the last step kept, so that the curve's hazard is
 * never above the full one's, nor below it by more than that share. The first 1 / tolerance steps
 * and the thin end of a curve are larger than that, and all stay.
 *
 * @param tolerance 0 keeps every step
 */
public record FewerSteps(double tolerance) {
  /** A model with no more steps than this keeps them all. */
  static final int WHOLE = 100_000;

  private static final double FINEST = 1e-4;
  private static final int MOST = 500_000;

  /** The rule for all the curves of one model, given their cumulative hazards. */
  public static FewerSteps of(List<double[]> hazards) {
    if (hazards.stream().mapToLong(hazard -> hazard.length).sum() <= WHOLE) {
      return new FewerSteps(0);
    }
    FewerSteps rule = new FewerSteps(FINEST);
    while (rule.tolerance < 1 && rule.count(hazards) > MOST) {
      rule = new FewerSteps(2 * rule.tolerance);
    }
    return rule;
  }

  /** The cumulative hazard of a curve of survival. */
  public static double[] hazard(double[] survival) {
    return Arrays.stream(survival).map(share -> -Math.log(share)).toArray();
  }

  private long count(List<double[]> hazards) {
    return hazards.stream().mapToLong(hazard -> kept(hazard).length).sum();
  }

  /** The steps to keep, ascending, with the last. */
  public int[] kept(double[] hazard) {
    IntStream.Builder kept = IntStream.builder();
    double bound = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < hazard.length; k++) {
      if (tolerance == 0 || hazard[k] > bound || k == hazard.length - 1) {
        kept.add(k);
        bound = hazard[k] * (1 + tolerance);
      }
    }
    return kept.build().toArray();
  }
}
