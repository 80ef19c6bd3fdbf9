package org.wearout.core.repair;

import java.util.Optional;
import org.wearout.core.fit.Normal;

/**
 * How far units differ from one power law.
 *
 * <p>With n repairs of a unit where e were due, let X = sum ((n - e)^2 - n) and Q = sum e^2. The
 * variance is X / Q, or 0 if that is negative, and z = X / sqrt(2 Q): Dean and Lawless (1989), JASA
 * 84. The sandwich is multiplied by k / (k - 2) for k repaired units.
 *
 * @param variance that of the factor on each unit's rate, by moments; 0 for a few units
 * @param z Dean's score for a variance of 0
 * @param robust the fit with the sandwich errors over units, which assume no Poisson process; empty
 *     for a few units
 */
public record UnitSpread(double variance, double z, Optional<RepairFit> robust) {
  /** With fewer repaired units than this, their spread is not estimated. */
  public static final int LEAST_UNITS = 10;

  public static UnitSpread of(Histories data, RepairFit law) {
    int repaired = data.repaired();
    if (repaired < LEAST_UNITS) {
      return new UnitSpread(0, 0, Optional.empty());
    }
    CumulativeRate rate = new CumulativeRate(law, data.units());
    double[][] axes = law.axes().toArray(double[][]::new);
    double excess = 0;
    double squares = 0;
    double[][] covariance = new double[2][2];
    for (int unit = 0; unit < data.units(); unit++) {
      double before = rate.at(data.entry()[unit]);
      double after = rate.at(data.end()[unit]);
      double byLevel = data.count(unit) - (after - before);
      double byBeta =
          (before > 0 ? before * Math.log(data.entry()[unit] / law.scale()) : 0)
              - after * Math.log(data.end()[unit] / law.scale());
      LogSum logs = new LogSum();
      for (int k = data.starts()[unit]; k < data.starts()[unit + 1]; k++) {
        logs.addLogOf(data.ages()[k] / law.scale());
      }
      byBeta += data.count(unit) / law.beta() + logs.value();
      excess += byLevel * byLevel - data.count(unit);
      squares += (after - before) * (after - before);
      double level = 0;
      double beta = 0;
      for (double[] axis : axes) {
        double along = axis[0] * byLevel + axis[1] * byBeta;
        level += along * axis[0];
        beta += along * axis[1];
      }
      double small = repaired / (repaired - 2.0);
      covariance[0][0] += small * level * level;
      covariance[0][1] += small * level * beta;
      covariance[1][1] += small * beta * beta;
    }
    return new UnitSpread(
        Math.max(0, excess / squares),
        excess / Math.sqrt(2 * squares),
        covariance[0][0] > 0
            ? Optional.of(law.withAxes(RepairFit.axesOf(covariance)))
            : Optional.empty());
  }

  /** Whether the units differ by more than chance, at the 1% level. */
  public boolean clear() {
    return z > Normal.quantile(0.99);
  }
}
