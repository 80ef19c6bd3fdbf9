package org.wearout.core.lifetimes;

/**
 * The product-limit (Kaplan-Meier) curve with late entry, at the distinct failure times.
 *
 * <p>Where d of Y units at risk on (entry, exit] fail, survival is multiplied by 1 - d / Y, and the
 * variance of its log rises by Greenwood's d / (Y (Y - d)): Kaplan and Meier (1958), Nonparametric
 * estimation from incomplete observations, JASA 53.
 *
 * @param greenwood the variance of log survival; infinite once the curve has reached 0
 */
public record ProductLimit(
    double[] times, double[] atRisk, double[] failures, double[] survival, double[] greenwood) {

  public static ProductLimit of(Lifetimes lifetimes) {
    return of(RiskSets.of(lifetimes), lifetimes.weight());
  }

  /** The curve under other weights, which may be 0, in linear time. */
  public static ProductLimit of(RiskSets sets, double[] weight) {
    double[] atRisk = sets.atRisk(weight);
    double[] failures = sets.failing(weight);
    double[] survival = new double[atRisk.length];
    double[] greenwood = new double[atRisk.length];
    double product = 1;
    double variance = 0;
    for (int k = 0; k < atRisk.length; k++) {
      if (failures[k] > 0) {
        double left = Ties.before(failures[k], atRisk[k]) ? atRisk[k] - failures[k] : 0;
        product *= left / atRisk[k];
        variance += failures[k] / atRisk[k] / left;
      }
      survival[k] = product;
      greenwood[k] = variance;
    }
    return new ProductLimit(sets.times(), atRisk, failures, survival, greenwood);
  }

  /** The chance of outliving the given age. */
  public double survivalAt(double time) {
    int count = Ties.countUpTo(times, time);
    return count == 0 ? 1 : survival[count - 1];
  }
}
