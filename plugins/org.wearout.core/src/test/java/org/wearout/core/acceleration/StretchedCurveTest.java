package org.wearout.core.acceleration;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import org.wearout.core.aft.FourFailures;
import org.wearout.core.fit.Limits;

/** The limits of a life under a law's offset, by hand. */
public class StretchedCurveTest {
  @Test
  public void theLimitsOfAQuantileAreMultipliedByTheFactor() {
    Limits median = new StretchedCurve(FourFailures.life(), 3, false).quantileLimits(0.5, 0.9);
    assertEquals(30 * Math.log(2) * Math.exp(-1.6448536270 / 2), median.lower(), 1e-6);
    assertEquals(30 * Math.log(2) * Math.exp(1.6448536270 / 2), median.upper(), 1e-6);
  }

  @Test
  public void thereAreNoneWhereTheLawIsNotDefined() {
    Limits median =
        new StretchedCurve(FourFailures.life(), Double.NaN, false).quantileLimits(0.5, 0.9);
    assertTrue(Double.isNaN(median.lower()) && Double.isNaN(median.upper()));
  }
}
