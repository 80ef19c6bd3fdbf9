package org.wearout.core.curve;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.Test;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.run.Progress;

/** The step curves and the log-rank test against brute force. */
public class StepEstimateTest {
  @Test
  public void numbersAtRiskMatchCounting() {
    for (int seed = 0; seed < 30; seed++) {
      Lifetimes units = RandomLifetimes.draw(seed, 25, seed % 2 == 0);
      double[] ages = {9, 1, 3, 3, 0.5, 4.25, 20};
      assertArrayEquals(
          Arrays.stream(ages).map(age -> RandomLifetimes.atRisk(units, age, i -> true)).toArray(),
          Watch.of(units, 0).atRisk(ages),
          0);
    }
  }

  @Test
  public void conditionalStartDividesTheCurve() {
    for (int seed = 0; seed < 30; seed++) {
      Lifetimes units = RandomLifetimes.draw(seed, 40, seed % 2 == 0);
      StepCurve whole = StepEstimate.productLimit(Watch.of(units, 0)).curve();
      StepCurve later = StepEstimate.productLimit(Watch.of(units, 3)).curve();
      assertEquals(whole.survivalAt(6) / whole.survivalAt(3), later.survivalAt(6), 1e-12);
      assertEquals(
          1 - later.limitsAt(6, 0.9).lower(), whole.failureLimits(3, 6, 0.9).upper(), 1e-12);
      assertEquals(Double.NaN, later.survivalAt(2), 0);
    }
  }

  @Test
  public void quantileLimitsAreTheFirstCrossings() {
    for (int seed = 0; seed < 200; seed++) {
      StepCurve curve =
          StepEstimate.productLimit(
                  Watch.of(RandomLifetimes.draw(seed, 5 + seed / 4, seed % 2 == 0), 0))
              .curve();
      for (double share : new double[] {0.1, 0.5, 0.9}) {
        Limits limits = curve.quantileLimits(share, 0.95);
        assertEquals(
            Arrays.stream(curve.times())
                .filter(t -> curve.limitsAt(t, 0.95).lower() <= 1 - share)
                .min()
                .orElse(Double.NaN),
            limits.lower(),
            0);
        assertEquals(
            Arrays.stream(curve.times())
                .filter(t -> curve.limitsAt(t, 0.95).upper() <= 1 - share)
                .min()
                .orElse(Double.NaN),
            limits.upper(),
            0);
      }
    }
  }

  @Test
  public void logRankMatchesItsDefinition() {
    for (int seed = 0; seed < 30; seed++) {
      Lifetimes units = RandomLifetimes.draw(seed, 40, seed % 2 == 0);
      int[] group = IntStream.range(0, 40).map(i -> i % 3).toArray();
      double[] excess = new double[2];
      double[][] covariance = new double[2][2];
      for (double age : RiskSets.of(units).times()) {
        double all = RandomLifetimes.atRisk(units, age, i -> true);
        double failing = RandomLifetimes.atRisk(units, age, i -> units.upper()[i] == age);
        double[] share =
            IntStream.range(0, 2)
                .mapToDouble(g -> RandomLifetimes.atRisk(units, age, i -> group[i] == g) / all)
                .toArray();
        for (int g = 0; g < 2; g++) {
          int own = g;
          excess[g] +=
              RandomLifetimes.atRisk(units, age, i -> group[i] == own && units.upper()[i] == age)
                  - failing * share[g];
          for (int h = 0; h < 2 && all > 1; h++) {
            covariance[g][h] +=
                failing * (all - failing) / (all - 1) * share[g] * ((g == h ? 1 : 0) - share[h]);
          }
        }
      }
      double[][] inverse =
          new LUDecomposition(MatrixUtils.createRealMatrix(covariance))
              .getSolver()
              .getInverse()
              .getData();
      ChiSquare test = GroupComparison.logRank(units, group, 3, Progress.NONE).test();
      assertEquals(Matrices.quadratic(inverse, excess), test.statistic(), 1e-9);
      assertEquals(2, test.degrees());
    }
  }

  @Test
  public void groupsThatNeverMeetAreNotCompared() {
    boolean[] failed = {true, true, true, true, true, true};
    Lifetimes units =
        Lifetimes.ofExits(
            new double[] {0, 0, 0, 10, 10, 10}, new double[] {1, 2, 3, 11, 12, 13}, failed);
    assertEquals(
        2,
        GroupComparison.logRank(units, new int[] {0, 1, 0, 2, 3, 2}, 4, Progress.NONE)
            .test()
            .degrees());
    assertEquals(
        Double.NaN,
        GroupComparison.logRank(units, new int[] {0, 0, 0, 1, 1, 1}, 2, Progress.NONE)
            .test()
            .pValue(),
        0);
    assertEquals(Optional.of(new AgeRange(3, 10)), Watch.of(units, 0).longestGap());
  }

  /**
   * With two exit ages the logistic model is saturated, so the curve and its error are the
   * product-limit's.
   */
  @Test
  public void saturatedDiktaHasGreenwoodsError() {
    double never = Double.POSITIVE_INFINITY;
    Watch watch =
        Watch.of(
            Lifetimes.of(
                new double[] {0, 0, 0, 1.5},
                new double[] {1, 1, 2, 2},
                new double[] {1, never, 2, never},
                new double[] {3, 9, 5, 4}),
            0);
    StepEstimate dikta =
        Dikta.fit(watch, CovariateData.numeric(4), "exit", Covariate.Kind.NUMERIC, Progress.NONE)
            .estimate();
    StepEstimate product = StepEstimate.productLimit(watch);
    assertArrayEquals(product.curve().survival(), dikta.curve().survival(), 1e-9);
    assertArrayEquals(product.curve().logError(), dikta.curve().logError(), 1e-7);
    assertArrayEquals(product.hazardError(), dikta.hazardError(), 1e-7);
  }

  @Test
  public void turnbullOfExactAgesIsProductLimit() {
    for (int n : new int[] {40, 1000}) {
      Lifetimes units = RandomLifetimes.draw(n, n, false);
      Watch watch = Watch.of(units, 1);
      StepCurve product = StepEstimate.productLimit(watch).curve();
      StepCurve turnbull = TurnbullSteps.fit(watch, units, Progress.NONE).estimate().curve();
      assertArrayEquals(product.survival(), turnbull.survival(), 1e-7);
      for (int k = 0; k < product.times().length; k++) {
        assertEquals(
            product.logError()[k],
            turnbull.logError()[k],
            product.survival()[k] > 0 ? 1e-4 * product.logError()[k] : 0);
      }
    }
  }

  @Test
  public void impossibleCurvesAreRejected() {
    double[] errors = {0, 0};
    assertThrows(
        IllegalArgumentException.class,
        () -> new StepCurve(0, 3, new double[] {1, 2}, new double[] {0.5, 0.6}, errors, true));
    assertThrows(
        IllegalArgumentException.class,
        () -> new StepCurve(0, 3, new double[] {2, 1}, new double[] {0.6, 0.5}, errors, true));
    assertThrows(
        IllegalArgumentException.class,
        () -> new GroupCurves(Coding.NONE, new AgeRange(0, 1), List.of()));
  }
}
