package org.wearout.core.timescale;

/**
 * How a time scale is to be estimated.
 *
 * @param level the confidence level, such as 0.95
 * @param testedEta the value that each measure's eta is tested against
 * @param replicates for the minimum CV method
 */
public record ScaleRequest(
    ScaleMethod method,
    RankWeight rankWeight,
    double level,
    double testedEta,
    int replicates,
    long seed) {
  /** Whether the estimate rests on the rate of use at the moment of failure. */
  boolean usesCurrentRate() {
    return method == ScaleMethod.RANK
        ? rankWeight == RankWeight.CURRENT_RATE
        : method != ScaleMethod.MIN_CV;
  }

  /** A method with the paper's rank weight, 95% limits and tests of 0. */
  public static ScaleRequest of(ScaleMethod method) {
    return new ScaleRequest(method, RankWeight.CURRENT_RATE, 0.95, 0, 200, 1);
  }
}
