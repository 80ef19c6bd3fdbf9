package org.wearout.core.interval;

import static org.junit.Assert.assertEquals;

import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/** The test of proportional hazards on simulated units, and the curve without covariates. */
public class EarlyAgainstLateTest {
  /** Each year 10% fail; from the third year on, the hazard of one group is doubled. */
  private static FarringtonFit fit() {
    SplittableRandom random = new SplittableRandom(1);
    int n = 40_000;
    double[] x = new double[n];
    double[] lower = new double[n];
    double[] upper = new double[n];
    double[] weight = new double[n];
    for (int i = 0; i < n; i++) {
      x[i] = i % 2;
      double life = 10 * random.nextExponential();
      life = life > 2 ? 2 + (life - 2) / (1 + x[i]) : life;
      lower[i] = Math.min(4, Math.floor(life));
      upper[i] = life < 4 ? lower[i] + 1 : Double.POSITIVE_INFINITY;
      weight[i] = 1;
    }
    return Farrington.of(
            Lifetimes.of(new double[n], lower, upper, weight),
            DesignMatrix.of(CovariateData.numeric(n, x), Progress.NONE),
            Progress.NONE)
        .allKnots(Progress.NONE);
  }

  @Test
  public void findsThePlantedChange() {
    assertEquals(Math.log(2), fit().departures(Progress.NONE).get(0).change(), 0.1);
  }

  @Test
  public void thePooledCurveIsThatOfAllUnits() {
    assertEquals(
        (Math.exp(-0.4) + Math.exp(-0.6)) / 2, fit().pooled(Progress.NONE).survival()[3], 0.01);
  }
}
