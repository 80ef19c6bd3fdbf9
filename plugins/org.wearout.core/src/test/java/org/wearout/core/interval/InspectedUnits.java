package org.wearout.core.interval;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.Lifetimes;

/** Seeded simulated inspections of units with two covariates, for the tests of this package. */
record InspectedUnits(Lifetimes lifetimes, CovariateData covariates) {
  /**
   * Weibull lives under proportional hazards with slopes 0.5 and -0.3.
   *
   * @param gap the mean time between inspections
   * @param grid what ages are multiples of, or 0
   * @param late the share that enter late
   * @param exact the share of failures whose age is known
   */
  static InspectedUnits of(long seed, int n, double gap, double grid, double late, double exact) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleUnaryOperator up = t -> grid == 0 ? t : grid * Math.ceil(t / grid);
    double[][] v = new double[6][n];
    for (int i = 0; i < n; i++) {
      v[4][i] = random.nextGaussian();
      v[5][i] = random.nextInt(2);
      double entry = random.nextDouble() < late ? up.applyAsDouble(8 * random.nextDouble()) : 0;
      double life =
          10
              * Math.sqrt(
                  entry * entry / 100
                      + random.nextExponential() / Math.exp(0.5 * v[4][i] - 0.3 * v[5][i]));
      double stop = entry + 20 * random.nextDouble();
      double lower = entry;
      double upper = up.applyAsDouble(entry + 2 * gap * random.nextDouble());
      while (upper < life && upper < stop) {
        lower = upper;
        upper = up.applyAsDouble(upper + 2 * gap * random.nextDouble());
      }
      boolean known = random.nextDouble() < exact;
      v[0][i] = entry;
      v[1][i] = upper < life ? upper : known ? up.applyAsDouble(life) : lower;
      v[2][i] = upper < life ? Double.POSITIVE_INFINITY : known ? v[1][i] : upper;
      v[3][i] = 1 + random.nextInt(3);
    }
    return new InspectedUnits(
        Lifetimes.of(v[0], v[1], v[2], v[3]), CovariateData.numeric(n, v[4], v[5]));
  }
}
