package org.wearout.core.curve;

import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RiskSets;

/**
 * The infinitesimal jackknife variance of a sum over failure times, such as a cumulative hazard,
 * when each row is one unit with a weight. It is R's {@code robust} variance of a survival curve.
 * That is the sum over rows of (w U)^2, where U is the derivative of the sum in the row's weight w:
 * Efron (1982), The Jackknife, the Bootstrap and Other Resampling Plans.
 */
final class RobustVariance {
  private RobustVariance() {}

  /**
   * The variance after each time.
   *
   * @param byFailure how much each time's term rises with the weight of a unit that fails there
   * @param byRisk how much it falls with the weight of any unit at risk there
   */
  static double[] of(RiskSets sets, double[] byFailure, double[] byRisk) {
    int times = byRisk.length;
    double[] before = new double[times + 1];
    for (int k = 0; k < times; k++) {
      before[k + 1] = before[k] + byRisk[k];
    }
    // The variance is a quadratic in the running sum, and each row changes its coefficients twice.
    double[][] change = new double[3][times + 1];
    Lifetimes lifetimes = sets.lifetimes();
    for (int i = 0; i < lifetimes.size(); i++) {
      int first = sets.first()[i];
      int last = sets.end()[i] - 1;
      if (first <= last) {
        double square = lifetimes.weight()[i] * lifetimes.weight()[i];
        double[] whileAtRisk = {
          square * before[first] * before[first], -2 * square * before[first], square
        };
        for (int power = 0; power < 3; power++) {
          change[power][first] += whileAtRisk[power];
          change[power][last] -= whileAtRisk[power];
        }
        double influence =
            (lifetimes.failed(i) ? byFailure[last] : 0) - (before[last + 1] - before[first]);
        change[0][last] += square * influence * influence;
      }
    }
    double[] variance = new double[times];
    double[] sums = new double[3];
    for (int k = 0; k < times; k++) {
      for (int power = 0; power < 3; power++) {
        sums[power] += change[power][k];
      }
      variance[k] = Math.max(0, sums[0] + before[k + 1] * (sums[1] + before[k + 1] * sums[2]));
    }
    return variance;
  }
}
