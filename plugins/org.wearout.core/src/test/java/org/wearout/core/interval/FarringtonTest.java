package org.wearout.core.interval;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Curvature;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/** Farrington's model against a likelihood written out row by row, with numerical derivatives. */
public class FarringtonTest {
  private static final Progress NONE = Progress.NONE;

  private static Farrington of(InspectedUnits units) {
    return Farrington.of(units.lifetimes(), DesignMatrix.of(units.covariates(), NONE), NONE);
  }

  /** Of two slopes and then a step per knot. */
  private static double likelihood(InspectedUnits units, double[] knots, double[] parameters) {
    Lifetimes lives = units.lifetimes();
    double sum = 0;
    for (int i = 0; i < lives.size(); i++) {
      double risk =
          Math.exp(
              parameters[0] * units.covariates().values()[0][i]
                  + parameters[1] * units.covariates().values()[1][i]);
      double lower =
          lives.lower()[i] == lives.upper()[i] ? Math.nextDown(lives.lower()[i]) : lives.lower()[i];
      double before = 0;
      double within = lives.failed(i) ? 0 : Double.POSITIVE_INFINITY;
      for (int k = 0; k < knots.length; k++) {
        before += knots[k] > lives.entry()[i] && knots[k] <= lower ? parameters[2 + k] : 0;
        within += knots[k] > lower && knots[k] <= lives.upper()[i] ? parameters[2 + k] : 0;
      }
      sum += lives.weight()[i] * (Math.log(-Math.expm1(-risk * within)) - risk * before);
    }
    return sum;
  }

  /** The slopes, and the steps of a unit whose covariates are 0. */
  private static double[] parameters(FarringtonFit fit) {
    double atZero = Math.exp(fit.model(NONE).curve(new double[2]).riskScore());
    return DoubleStream.concat(
            fit.coefficients().stream().mapToDouble(Coefficient::estimate),
            Arrays.stream(fit.steps()).map(step -> step * atZero))
        .toArray();
  }

  private static double[] moved(double[] point, int index, double by) {
    double[] other = point.clone();
    other[index] += by;
    return other;
  }

  @Test
  public void noSmallChangeRaisesTheLikelihood() {
    for (int seed = 0; seed < 24; seed++) {
      InspectedUnits units =
          InspectedUnits.of(seed, 80, 3, seed % 2, seed % 3 * 0.3, seed % 4 < 2 ? 0 : 0.2);
      for (FarringtonFit fit : List.of(of(units).allKnots(NONE), of(units).minimalKnots(NONE))) {
        double[] point = parameters(fit);
        assertTrue(fit.converged());
        assertEquals(likelihood(units, fit.knots(), point), fit.logLikelihood(), 1e-8);
        for (int j = 0; j < point.length; j++) {
          for (double by :
              j < 2 || point[j] > 1e-5 ? new double[] {-1e-5, 1e-5} : new double[] {1e-5}) {
            assertTrue(
                likelihood(units, fit.knots(), moved(point, j, by)) <= fit.logLikelihood() + 1e-10);
          }
        }
      }
    }
  }

  @Test
  public void errorsAndLimitsFollowTheNumericalInformationOfSlopesAndPositiveSteps() {
    InspectedUnits units = InspectedUnits.of(3, 150, 2, 1, 0.5, 0.1);
    FarringtonFit fit = of(units).allKnots(NONE);
    double[] point = parameters(fit);
    int[] free =
        IntStream.range(0, point.length)
            .filter(j -> j < 2 || (point[j] > 0 && Double.isFinite(point[j])))
            .toArray();
    double[][] information = new double[free.length][free.length];
    for (int a = 0; a < free.length; a++) {
      for (int b = 0; b <= a; b++) {
        double da = 1e-3 * point[free[a]];
        double db = 1e-3 * point[free[b]];
        for (int corner = 0; corner < 4; corner++) {
          int sa = corner / 2 * 2 - 1;
          int sb = corner % 2 * 2 - 1;
          information[a][b] -=
              sa
                  * sb
                  * likelihood(
                      units, fit.knots(), moved(moved(point, free[a], sa * da), free[b], sb * db))
                  / (4 * da * db);
        }
      }
    }
    double[][] covariance = Curvature.of(information).inverse();
    assertEquals(Math.sqrt(covariance[0][0]), fit.coefficients().get(0).stdError(), 1e-5);
    assertEquals(Math.sqrt(covariance[1][1]), fit.coefficients().get(1).stdError(), 1e-5);

    double[] unit = {1.5, 1};
    IntPredicate inside = j -> j >= 2 && fit.knots()[j - 2] > 4 && fit.knots()[j - 2] <= 9;
    double hazard = Arrays.stream(free).filter(inside).mapToDouble(j -> point[j]).sum();
    double[] gradient =
        Arrays.stream(free)
            .mapToDouble(j -> j < 2 ? unit[j] : inside.test(j) ? 1 / hazard : 0)
            .toArray();
    Limits expected =
        Limits.wald(
                Math.log(hazard) + Matrices.dot(unit, point),
                Math.sqrt(Matrices.quadratic(covariance, gradient)),
                0.95)
            .map(v -> -Math.expm1(-Math.exp(v)));
    Limits limits = fit.model(NONE).curve(unit).failureChanceLimits(4, 5, 0.95);
    assertEquals(expected.lower(), limits.lower(), 1e-5);
    assertEquals(expected.upper(), limits.upper(), 1e-5);
  }

  @Test
  public void residualsFollowTheirDefinitions() {
    IntervalResiduals residuals =
        new IntervalResiduals(
            new double[] {0.4, 0, 0.7}, new double[] {0.5, 0.3, Double.POSITIVE_INFINITY});
    double a = Math.exp(-0.4);
    double b = Math.exp(-0.9);
    double eta = Math.log(0.9 / 0.4) / 0.5;
    assertEquals((a * Math.log(a) - b * Math.log(b)) / (a - b), residuals.martingale(0), 1e-14);
    assertEquals(
        (a * (1 - Math.log(a)) - b * (1 - Math.log(b))) / (a - b), residuals.coxSnell(0), 1e-14);
    assertEquals(
        Math.sqrt(2 * Math.log((Math.exp(-eta * 0.4) - Math.exp(-eta * 0.9)) / (a - b))),
        residuals.deviance(0),
        1e-13);
    assertEquals(Math.sqrt(-2 * Math.log(1 - Math.exp(-0.3))), residuals.deviance(1), 1e-14);
    assertEquals(-0.7, residuals.martingale(2), 0);
    assertEquals(-Math.sqrt(1.4), residuals.deviance(2), 1e-14);
  }

  @Test
  public void martingaleResidualsSumToZeroOverEachCovariate() {
    InspectedUnits units = InspectedUnits.of(5, 400, 2, 0, 0.5, 0.1);
    IntervalResiduals residuals = of(units).allKnots(NONE).residuals();
    double[] weighted =
        IntStream.range(0, 400)
            .mapToDouble(i -> units.lifetimes().weight()[i] * residuals.martingale(i))
            .toArray();
    assertEquals(0, Arrays.stream(weighted).sum(), 1e-6);
    assertEquals(0, Matrices.dot(weighted, units.covariates().values()[0]), 1e-6);
  }

  @Test
  public void forwardSelectionAddsTheBestOfAllAges() {
    for (int seed = 0; seed < 6; seed++) {
      Farrington data = of(InspectedUnits.of(seed, 40, 4, 0.5, 0.3, 0));
      double[] minimal = data.minimalKnots(NONE).knots();
      double best =
          IntStream.rangeClosed(1, 70)
              .mapToDouble(
                  half ->
                      data.givenKnots(
                              DoubleStream.concat(
                                      Arrays.stream(minimal), DoubleStream.of(half / 2.0))
                                  .toArray(),
                              NONE)
                          .logLikelihood())
              .max()
              .orElseThrow();
      List<KnotSelection.Round> trace = KnotSelection.forward(data, NONE).trace();
      assertEquals(best, trace.get(Math.min(1, trace.size() - 1)).logLikelihood(), 1e-6);
    }
  }

  @Test
  public void limitsInBlocksAreCloseToGreenwoodsForManyExactFailures() {
    Lifetimes lives = InspectedUnits.of(2, 1500, 2, 0, 0, 1).lifetimes();
    StepHazardsModel model =
        Farrington.of(lives, DesignMatrix.of(CovariateData.numeric(1500), NONE), NONE)
            .allKnots(NONE)
            .model(NONE);
    ProductLimit curve = ProductLimit.of(lives);
    assertTrue(model.times().length > 3 * HazardVariances.MOST_BLOCKS);
    for (int k : new int[] {20, 301, 702}) {
      double hazard = -Math.log(curve.survival()[k]);
      Limits expected =
          Limits.wald(Math.log(hazard), Math.sqrt(curve.greenwood()[k]) / hazard, 0.95)
              .map(v -> Math.exp(-Math.exp(v)));
      assertEquals(
          expected.lower(), model.baseline().survivalLimits(curve.times()[k], 0.95).lower(), 1e-4);
    }
  }

  @Test
  public void givesTheSameBitsOnAnyThreadCount() {
    Farrington data = of(InspectedUnits.of(1, 40_000, 2, 0.5, 0.5, 0));
    List<Coefficient> alone = Parallel.withThreads(1, () -> data.allKnots(NONE)).coefficients();
    assertEquals(alone, Parallel.withThreads(3, () -> data.allKnots(NONE)).coefficients());
    assertEquals(0.5, alone.get(0).estimate(), 0.03);
  }
}
