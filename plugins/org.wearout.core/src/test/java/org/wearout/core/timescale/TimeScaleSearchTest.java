package org.wearout.core.timescale;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.wearout.core.design.Coding;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.Limits;
import org.wearout.core.run.Progress;

/** The searches against grids, and on awkward samples. */
public class TimeScaleSearchTest {
  @Test
  public void theRootIsAFallThroughZeroAndNotASmallValue() {
    ScoreRoot root = ScoreRoot.of(share -> share < 0.2 ? 0.001 : share < 0.637 ? 2 : -3);
    assertTrue(root.found());
    assertEquals(0.637, root.share(), 1e-6);
    assertEquals(new ScoreRoot(1, false), ScoreRoot.of(share -> 2 - share));
    assertEquals(new ScoreRoot(0, false), ScoreRoot.of(share -> -1 - share));
  }

  @Test
  public void aContrastKeepsItsValueOnItsSlice() {
    double[] weights = {0.2, 0.5, 0.3};
    for (ShareContrast contrast :
        List.of(
            ShareContrast.share(3, 0),
            ShareContrast.againstAge(3, 2),
            new ShareContrast(1, new double[] {40, 0, 0.3}))) {
      assertArrayEquals(
          weights, contrast.weights(contrast.of(weights), contrast.others(weights)), 1e-12);
      assertEquals(0.35, contrast.of(contrast.weights(0.35, new double[] {0.9, 0.1})), 1e-12);
    }
  }

  /** A profile limit is the extreme of a contrast over the accepted weights. */
  @Test
  public void profileLimitsOfTwoMeasuresMatchAGrid() {
    double[] best = {0.3, 0.5, 0.2};
    java.util.function.ToDoubleFunction<double[]> deviance =
        w -> 400 * Math.pow(w[1] - 0.5, 2) + 60 * Math.pow(w[2] - 0.2 + (w[1] - 0.5), 2);
    ChiSquareEvidence evidence = new ChiSquareEvidence(deviance, best, 0);
    assertArrayEquals(
        best, ShareSearch.global(w -> deviance.applyAsDouble(w) + 1e-7 * w[0], 3).shares(), 1e-4);
    for (ShareContrast contrast :
        List.of(
            ShareContrast.share(3, 1),
            ShareContrast.share(3, 2),
            ShareContrast.againstAge(3, 1),
            new ShareContrast(2, new double[] {3, 0.1, 0}))) {
      double low = 1;
      double high = 0;
      for (int a = 0; a <= 1000; a++) {
        for (int b = 0; a + b <= 1000; b++) {
          double[] w = {(1000 - a - b) / 1000.0, a / 1000.0, b / 1000.0};
          if (deviance.applyAsDouble(w) <= 3.841459) {
            low = Math.min(low, contrast.of(w));
            high = Math.max(high, contrast.of(w));
          }
        }
      }
      Limits limits = evidence.limits(contrast, 0.95);
      assertArrayEquals(
          new double[] {low, high}, new double[] {limits.lower(), limits.upper()}, 0.003);
    }
  }

  @Test
  public void awkwardSamplesGiveLimitsAroundTheEstimate() {
    for (int seed = 0; seed < 24; seed++) {
      RandomFleet fleet = RandomFleet.of(seed, 2 + seed, seed % 6 == 5 ? 2 : 1, true);
      for (ScaleMethod method :
          List.of(ScaleMethod.RANK, seed % 2 == 0 ? ScaleMethod.LOGNORMAL : ScaleMethod.WEIBULL)) {
        TimeScaleFit fit =
            TimeScaleSearch.fit(
                fleet.sample(ScaleForm.values()[seed / 2 % 2]),
                ScaleRequest.of(method),
                Progress.NONE);
        assertEquals(1, Arrays.stream(fit.weights()).sum(), 1e-9);
        for (ScaleTerm term : fit.terms().stream().filter(ScaleTerm::estimated).toList()) {
          for (ScaleTerm.Estimate estimate : List.of(term.share(), term.eta())) {
            assertTrue(
                seed + " " + method + " " + estimate,
                estimate.limits().lower() <= estimate.value()
                    && estimate.value() <= estimate.limits().upper());
          }
        }
      }
    }
  }

  @Test
  public void aStoredScaleInvertsItsOwnAges() {
    SplittableRandom random = new SplittableRandom(1);
    Coding coding = CovariateData.numeric(1, new double[1], new double[1]).coding();
    for (int i = 0; i < 500; i++) {
      double share = i % 5 == 0 ? i % 2 : random.nextDouble();
      UsageScale scale =
          new UsageScale(
              ScaleForm.values()[i / 2 % 2],
              coding,
              new double[] {1 - share, share},
              new double[] {3},
              true);
      double[] values = {random.nextDouble(0.1, 10), random.nextDouble(0.2, 5)};
      double age = Math.exp(random.nextDouble(-8, 20));
      assertEquals(age, scale.calendarAge(values, scale.age(values, age)), 1e-9 * age);
    }
    assertThrows(
        IllegalArgumentException.class,
        () ->
            new UsageScale(
                ScaleForm.LINEAR, coding, new double[] {Double.NaN, 1}, new double[] {3}, true));
  }
}
