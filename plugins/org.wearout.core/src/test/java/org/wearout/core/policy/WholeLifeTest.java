package org.wearout.core.policy;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.wearout.core.aft.FourFailures;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;

/** The error of a log hazard that is read from a curve's limits, by hand. */
public class WholeLifeTest {
  private static final AgeRange AGES = new AgeRange(0, 15);
  private static final double Z = 1.959963984540054;

  /** A failure rate of 1, with 95% limits at these multiples of it. */
  private record Steady(double least, double most) implements LifeCurve {
    @Override
    public double logSurvival(double time) {
      return -time;
    }

    @Override
    public double quantile(double share) {
      return -Math.log1p(-share);
    }

    @Override
    public double riskScore() {
      return 0;
    }

    @Override
    public Limits survivalLimits(double time, double level) {
      return new Limits(Math.exp(-most * time), Math.exp(-least * time));
    }
  }

  private static double error(double least, double most) {
    return new WholeLife(new Steady(least, most), AGES).error(0, 0.7);
  }

  @Test
  public void anExponentialFitHasOneOverTheRootOfItsFailuresAtAnyAges() {
    WholeLife life = new WholeLife(FourFailures.life(), AGES);
    assertEquals(0.5, life.error(0, 7), 1e-7);
    assertEquals(0.5, life.error(4, 7), 1e-7);
  }

  @Test
  public void unequalSidesAreAveraged() {
    assertEquals((Math.log(2) + Math.log(5)) / 2 / Z, error(0.5, 5), 1e-12);
  }

  @Test
  public void aSideWithoutABoundIsPassedOver() {
    assertEquals(Math.log(2) / Z, error(0.5, Double.POSITIVE_INFINITY), 1e-12);
    assertEquals(Math.log(5) / Z, error(0, 5), 1e-12);
    assertEquals(Double.NaN, error(Double.NaN, Double.NaN), 0);
  }
}
