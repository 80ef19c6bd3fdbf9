package org.wearout.core.timescale;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/** Residuals against the trend of simulated power paths, on a scale of usage alone. */
public class PathFeatureTest {
  private static final int UNITS = 300;

  /** A unit's usage is age ^ exponent, and a larger exponent costs it some of its life in usage. */
  private static PathFeature trend(SplittableRandom random, double cost) {
    double[] exit = new double[UNITS];
    double[] total = new double[UNITS];
    double[] exponent = new double[UNITS];
    boolean[] failed = new boolean[UNITS];
    for (int i = 0; i < UNITS; i++) {
      exponent[i] = random.nextDouble(0.6, 1.6);
      double usage = 5 * Math.sqrt(random.nextExponential()) * Math.exp(-cost * exponent[i]);
      double life = Math.pow(usage, 1 / exponent[i]);
      exit[i] = Math.min(life, random.nextDouble(2, 12));
      failed[i] = exit[i] == life;
      total[i] = Math.pow(exit[i], exponent[i]);
    }
    ScaleSample sample =
        new ScaleSample(
            Lifetimes.ofExits(new double[UNITS], exit, failed),
            UsagePaths.ofPowers(exit, new double[][] {total}, new double[][] {exponent}),
            ScaleForm.LINEAR);
    List<PathFeature> features = PathFeature.all(sample, new double[] {0, 1}, Progress.NONE);
    assertEquals(
        List.of(PathFeature.Kind.TREND), features.stream().map(PathFeature::kind).toList());
    int first = 0;
    while (exit[first] <= features.get(0).residuals().rateAge()) {
      first++;
    }
    assertEquals(1 - Math.pow(0.5, exponent[first]), features.get(0).residuals().rates()[0], 1e-12);
    return features.get(0);
  }

  @Test
  public void theTestHoldsItsLevelOnAnIdealScaleAndFindsAnotherOut() {
    SplittableRandom random = new SplittableRandom(1);
    int alarms = 0;
    for (int r = 0; r < 200; r++) {
      alarms += trend(random, 0).residuals().test().pValue() < 0.05 ? 1 : 0;
    }
    assertTrue(alarms + " of 200", alarms <= 18);
    assertTrue(trend(random, 1).residuals().test().pValue() < 0.001);
  }
}
