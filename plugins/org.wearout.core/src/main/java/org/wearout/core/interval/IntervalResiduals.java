package org.wearout.core.interval;

/**
 * Farrington's (2000) residuals, given that each unit lived to its entry.
 *
 * <p>With a and b the fitted hazards from entry to a row's bounds, the martingale residual is M =
 * (b e^-b - a e^-a) / (e^-a - e^-b). The deviance residual is sign(M) sqrt(2 log(L / (e^-a -
 * e^-b))), where L = e^-ka - e^-kb at k = log(b / a) / (b - a), or 1 if a is 0 or b is infinite.
 * The source is Residuals for proportional hazards models with interval-censored survival data,
 * Biometrics 56.
 *
 * @param before each row's fitted hazard from its entry to its lower bound
 * @param within that from its lower to its upper bound; infinite for a survivor
 */
public record IntervalResiduals(double[] before, double[] within) {
  /** At most 1, with mean 0; far below 0 for a unit that lived much longer than expected. */
  public double martingale(int row) {
    return (Double.isFinite(within[row]) ? within[row] / Math.expm1(within[row]) : 0) - before[row];
  }

  /** The expected cumulative hazard at failure, given the interval; its mean is 1. */
  public double coxSnell(int row) {
    return 1 - martingale(row);
  }

  /**
   * The signed root of twice the log-likelihood that the row would gain from a hazard ratio of its
   * own.
   */
  public double deviance(int row) {
    double ratio = before[row] / within[row];
    double most = ratio > 0 ? -ratio * Math.log1p(1 / ratio) - Math.log1p(ratio) : 0;
    double fitted = Math.log(-Math.expm1(-within[row])) - before[row];
    return Math.signum(martingale(row)) * Math.sqrt(2 * Math.max(0, most - fitted));
  }
}
