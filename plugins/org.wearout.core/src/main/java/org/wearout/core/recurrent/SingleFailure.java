package org.wearout.core.recurrent;

/** The chance that a unit has failed by some time, where the failure ends its service. */
final class SingleFailure {
  private SingleFailure() {}

  /**
   * Fills in the chance, then its derivatives in the coming exposure, in the past exposure, and in
   * the log of the frailty's variance.
   *
   * @param coming the integral of the rate from the present, without frailty
   * @param seen the same over the time under watch, in which the unit failed {@code count} times
   * @param spread the frailty's variance, above 0
   */
  static void chance(double coming, double seen, int count, double spread, double[] out) {
    double before = 1 + spread * seen;
    double after = before + spread * coming;
    double weight = 1 + spread * count;
    double hazard = Math.log1p(spread * coming / before) / spread;
    double survival = Math.exp(-weight * hazard);
    out[0] = -Math.expm1(-weight * hazard);
    out[1] = survival * weight / after;
    out[2] = -out[1] * spread * coming / before;
    out[3] = out[1] * coming / before - survival * hazard;
  }
}
