package org.wearout.core.kernel;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;

/** The merged band against bisection over every step. */
public class LikelihoodBandTest {
  private static final double Z = Normal.critical(0.95);

  private static double oracle(double[] survivors, double[] failures, int steps, boolean upper) {
    double inside = 0;
    double outside = upper ? 1e12 : -Arrays.stream(survivors, 0, steps).min().orElseThrow();
    for (int round = 0; round < 100; round++) {
      double lambda = (inside + outside) / 2;
      double statistic = 0;
      for (int k = 0; k < steps; k++) {
        double atRisk = survivors[k] + failures[k];
        statistic +=
            2 * atRisk * Math.log1p(lambda / atRisk)
                - (survivors[k] > 0 ? 2 * survivors[k] * Math.log1p(lambda / survivors[k]) : 0);
      }
      inside = statistic < Z * Z ? lambda : inside;
      outside = statistic < Z * Z ? outside : lambda;
    }
    double product = 1;
    for (int k = 0; k < steps; k++) {
      product *= (survivors[k] + inside) / (survivors[k] + failures[k] + inside);
    }
    return product;
  }

  @Test
  public void mergingStepsMovesNoLimitByAMillionth() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 24; round++) {
      int steps = 1 + random.nextInt(1200);
      double[] survivors = new double[steps];
      double[] failures = new double[steps];
      double censored = round % 3 * 5;
      double left = round % 2 * 30;
      for (int k = steps - 1; k >= 0; k--) {
        survivors[k] = left;
        failures[k] = 1e-3 + random.nextDouble();
        // In every fourth curve units also enter late.
        left =
            Math.max(
                1,
                left
                    + failures[k]
                    + censored * random.nextDouble()
                    - (round % 4 == 0 ? 3 * random.nextDouble() : 0));
      }
      LikelihoodBand band = new LikelihoodBand(survivors, failures, 0, steps);
      for (int count : new int[] {1, Math.min(steps, 12), 1 + steps / 3, steps}) {
        Limits limits = band.after(count, Z);
        assertEquals(oracle(survivors, failures, count, false), limits.lower(), 1e-6);
        assertEquals(oracle(survivors, failures, count, true), limits.upper(), 1e-6);
      }
    }
  }

  /** Where all of n units fail, the statistic is -2 n log(1 - S). */
  @Test
  public void aCurveAtZeroHasTheBinomialUpperLimit() {
    Limits limits = new LikelihoodBand(new double[] {0}, new double[] {10}, 0, 1).after(1, Z);
    assertEquals(0, limits.lower(), 0);
    assertEquals(-Math.expm1(-Z * Z / 20), limits.upper(), 1e-9);
  }

  /** Where next to none of n units fail, it is -2 n log S. */
  @Test
  public void aVanishingStepHasTheLimitsOfNoFailures() {
    Limits limits = new LikelihoodBand(new double[] {50}, new double[] {1e-13}, 0, 1).after(1, Z);
    assertEquals(Math.exp(-Z * Z / 100), limits.lower(), 1e-8);
    assertEquals(1, limits.upper(), 1e-12);
  }
}
