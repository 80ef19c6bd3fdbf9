package org.wearout.core.interval;

import static org.junit.Assert.assertArrayEquals;

import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/** With one covariate, a level's own hazard is minus the log of its life table, worked by hand. */
public class OwnHazardTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @Test
  public void eachLevelFollowsItsLifeTableWhileTenUnitsAreLeft() {
    // Levels of 20 and 50 units, inspected at the ages 1, 2 and 3.
    Lifetimes lives =
        Lifetimes.of(
            new double[8],
            new double[] {0, 1, 2, 3, 0, 1, 2, 3},
            new double[] {1, 2, 3, NEVER, 1, 2, 3, NEVER},
            new double[] {2, 3, 6, 9, 10, 1, 4, 35});
    DesignMatrix design =
        DesignMatrix.of(
            CovariateData.numeric(8, new double[] {0, 0, 0, 0, 1, 1, 1, 1}), Progress.NONE);
    FarringtonFit fit = Farrington.of(lives, design, Progress.NONE).allKnots(Progress.NONE);
    assertArrayEquals(
        new double[] {Math.log(20 / 18.0), Math.log(20 / 15.0), Double.NaN},
        fit.ownHazard(0, IntStream.range(0, 4).toArray(), Progress.NONE),
        1e-7);
    assertArrayEquals(
        new double[] {Math.log(50 / 40.0), Math.log(50 / 39.0), Math.log(50 / 35.0)},
        fit.ownHazard(0, IntStream.range(4, 8).toArray(), Progress.NONE),
        1e-7);
  }
}
