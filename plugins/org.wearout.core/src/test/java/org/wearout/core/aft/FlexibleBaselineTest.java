package org.wearout.core.aft;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/** The likelihood that tells the roots of a rank fit apart. */
public class FlexibleBaselineTest {
  private static final int UNITS = 400;

  @Test
  public void itHoldsTheExponentialAndPrefersTheTrueSlope() {
    SplittableRandom random = new SplittableRandom(1);
    double[] x = random.doubles(UNITS, -1, 1).toArray();
    double[] exit =
        Arrays.stream(x).map(v -> -Math.log(random.nextDouble()) * Math.exp(v)).toArray();
    boolean[] failed = new boolean[UNITS];
    Arrays.fill(failed, true);
    Lifetimes units = Lifetimes.ofExits(new double[UNITS], exit, failed);
    double paced = 0;
    for (int i = 0; i < UNITS; i++) {
      paced += exit[i] * Math.exp(-x[i]);
    }
    double exponential = UNITS * Math.log(UNITS / paced) - UNITS - Arrays.stream(x).sum();

    double best = at(units, x, 1, 0);
    // Twice the gain is about chi-square with four degrees of freedom.
    assertTrue(best + " for " + exponential, best >= exponential && best < exponential + 10);
    assertEquals(best, at(units, x, 1, 3), 1e-6);
    assertTrue(at(units, x, 0, 0) < best - 20);
  }

  private static double at(Lifetimes units, double[] x, double slope, double shift) {
    return FlexibleBaseline.logLikelihood(
        units, Arrays.stream(x).map(v -> shift + slope * v).toArray(), Progress.NONE);
  }
}
