package org.wearout.core.interval;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import org.junit.Test;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.run.Progress;

/** Turnbull's estimator against hand calculations and slow oracles. */
public class TurnbullTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private static Turnbull fit(double[] entry, double[] lower, double[] upper, double... weight) {
    return Turnbull.of(Lifetimes.of(entry, lower, upper, weight), Progress.NONE);
  }

  @Test
  public void sharesAnOverlappingFailureByHand() {
    // The likelihood is p^2 (1 - p) times 1, so p = 2/3.
    Turnbull curve = fit(new double[3], new double[] {0, 2, 0}, new double[] {1, 3, 3}, 2, 1, 5);
    assertArrayEquals(new double[] {0, 2}, curve.starts(), 0);
    assertArrayEquals(new double[] {1, 3}, curve.ends(), 0);
    assertArrayEquals(new double[] {1.0 / 3, 0}, curve.survival(), 1e-9);
    assertFalse(curve.endsEarly());
  }

  @Test
  public void fallsBeforeAnEntryThatWouldPayForIt() {
    Turnbull curve =
        fit(
            new double[] {0, 0, 5},
            new double[] {0, 12, 12},
            new double[] {10, NEVER, NEVER},
            1,
            1,
            1);
    assertArrayEquals(new double[] {5}, curve.ends(), 0);
    assertEquals(0.5, curve.survivalAt(5), 1e-9);
  }

  @Test
  public void tellsWhenALoneEarlyUnitEndsTheCurve() {
    Turnbull curve = fit(new double[] {0, 5}, new double[] {0, 12}, new double[] {10, NEVER}, 1, 1);
    assertTrue(curve.endsEarly());
    assertEquals(0, curve.survivalAt(5), 0);
  }

  @Test
  public void staysAtOneWithoutFailuresOrUnits() {
    assertEquals(1, fit(new double[1], new double[] {3}, new double[] {NEVER}, 1).survivalAt(9), 0);
    assertEquals(0, fit(new double[0], new double[0], new double[0]).ends().length);
  }

  @Test
  public void tiesAgesThatDifferByRounding() {
    Turnbull curve =
        fit(new double[2], new double[] {0, 0.3}, new double[] {0.1 + 0.2, NEVER}, 1, 1);
    assertEquals(0.5, curve.survivalAt(0.3), 1e-9);
  }

  @Test
  public void isTheProductLimitCurveWithGreenwoodsVarianceForExactFailures() {
    for (int seed = 0; seed < 20; seed++) {
      Lifetimes lifetimes = InspectedUnits.of(seed, 150, 2, seed % 2, 0.5, 1).lifetimes();
      ProductLimit expected = ProductLimit.of(lifetimes);
      Turnbull curve = Turnbull.of(lifetimes, Progress.NONE);
      assertArrayEquals(expected.times(), curve.ends(), 0);
      assertEquals(
          expected.greenwood()[5] - expected.greenwood()[2],
          curve.logVariance(curve.ends()[2], curve.ends()[5], Progress.NONE),
          1e-8);
      assertArrayEquals(expected.atRisk(), curve.atRisk(), 1e-9);
      assertArrayEquals(expected.survival(), curve.survival(), 1e-8);
      assertEquals(
          expected.greenwood()[5], curve.logVariance(curve.ends()[5], Progress.NONE), 1e-8);
    }
  }

  @Test
  public void isAtLeastAsLikelyAsSelfConsistencyOnAFineGrid() {
    for (int seed = 0; seed < 40; seed++) {
      Lifetimes units =
          InspectedUnits.of(seed, 10 + seed, 3, 1, seed % 3 * 0.3, seed % 2 * 0.2).lifetimes();
      Turnbull curve = Turnbull.of(units, Progress.NONE);
      double oracle = selfConsistent(units);
      assertTrue(curve.converged());
      assertTrue(seed + ": " + oracle, curve.logLikelihood() >= oracle - 1e-9);
      assertEquals(oracle, curve.logLikelihood(), 0.05);
    }
  }

  /** The log-likelihood after EM on discrete hazards at every half unit of age. */
  private static double selfConsistent(Lifetimes units) {
    double[] hazard = new double[80];
    Arrays.fill(hazard, 0.05);
    double value = 0;
    for (int round = 0; round < 1500; round++) {
      double[] failing = new double[hazard.length];
      double[] atRisk = new double[hazard.length];
      value = 0;
      for (int i = 0; i < units.size(); i++) {
        double w = units.weight()[i];
        int end = (int) (2 * units.exit(i));
        int last = units.lower()[i] == units.upper()[i] ? end - 1 : (int) (2 * units.lower()[i]);
        double outlives = 1;
        for (int k = (int) (2 * units.entry()[i]); k < last; k++) {
          atRisk[k] += w;
          outlives *= 1 - hazard[k];
        }
        double through = 1;
        for (int k = last; k < end; k++) {
          through *= 1 - hazard[k];
        }
        double alive = 1;
        for (int k = last; k < end; k++) {
          atRisk[k] += w * (alive - through) / (1 - through);
          failing[k] += w * alive * hazard[k] / (1 - through);
          alive *= 1 - hazard[k];
        }
        value += w * Math.log(outlives * (end > last ? 1 - through : 1));
      }
      Arrays.setAll(hazard, k -> atRisk[k] > 0 ? Math.min(1, failing[k] / atRisk[k]) : 0);
    }
    return value;
  }

  @Test
  public void findsTheTrueCurveAmongThousandsOfEndPoints() {
    for (double[] design : new double[][] {{4, 0}, {0.1, 0}, {2, 0.3}}) {
      Lifetimes lifetimes = InspectedUnits.of(7, 10_000, design[0], 0, 0.5, design[1]).lifetimes();
      Turnbull curve = Turnbull.of(lifetimes, Progress.NONE);
      Lifetimes exact = InspectedUnits.of(7, 10_000, design[0], 0, 0.5, 1).lifetimes();
      assertTrue(curve.converged());
      assertEquals(ProductLimit.of(exact).survivalAt(8), curve.survivalAt(8), 0.05);
    }
  }
}
