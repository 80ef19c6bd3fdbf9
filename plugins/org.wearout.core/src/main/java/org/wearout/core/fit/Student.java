package org.wearout.core.fit;

import org.apache.commons.math3.distribution.TDistribution;

/** Student's t. With 0 degrees of freedom the variance is known, and it is the normal. */
public final class Student {
  /** Beyond so many degrees the normal is as accurate as the incomplete beta function. */
  private static final double MANY = 1e8;

  /** A quantile takes a search, and predictions ask for the same one in every row. */
  private static volatile Quantile last = new Quantile(Double.NaN, Double.NaN, Double.NaN);

  private record Quantile(double level, double degrees, double value) {}

  private Student() {}

  /** The half-width, in standard errors, of limits at a level such as 0.95. */
  public static double critical(double level, double degrees) {
    if (degrees == 0 || degrees > MANY) {
      return Normal.critical(level);
    }
    Quantile known = last;
    if (known.level() != level || known.degrees() != degrees) {
      known =
          new Quantile(
              level,
              degrees,
              new TDistribution(null, degrees, 1e-12)
                  .inverseCumulativeProbability((1 + level) / 2));
      last = known;
    }
    return known.value();
  }

  /** The two-sided p-value. */
  public static double twoSided(double t, double degrees) {
    return degrees == 0 || degrees > MANY || !Double.isFinite(t)
        ? Normal.twoSided(t)
        : 2 * new TDistribution(null, degrees).cumulativeProbability(-Math.abs(t));
  }
}
