package org.wearout.core.kernel;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.Test;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/** Beran's estimator against its definition, and what a curve says about itself. */
public class KernelModelTest {
  private static KernelFit fit(
      Lifetimes lifetimes, CovariateData data, CovariateKernel kernel, double... bandwidths) {
    return KernelFit.of(
        KernelData.of(lifetimes, data, Progress.NONE),
        KernelMethod.BERAN,
        kernel,
        bandwidths,
        0,
        4,
        Progress.NONE);
  }

  private static KernelFit tiny(double bandwidth) {
    Lifetimes lifetimes =
        Lifetimes.ofExits(
            new double[4], new double[] {3, 1, 2, 4}, new boolean[] {true, true, false, false});
    return fit(
        lifetimes,
        CovariateData.numeric(4, new double[] {0, 1, 0, 1}),
        CovariateKernel.EPANECHNIKOV,
        bandwidth);
  }

  /** At 0 the weights are 1, 3/4, 1, 3/4: S(1) = 1 - 0.75/3.5, and S(3) = S(1) (1 - 1/1.75). */
  @Test
  public void matchesAHandCalculation() {
    KernelModel model = tiny(2).model();
    KernelCurve curve = model.curve(new double[] {0});
    assertEquals(11.0 / 14, curve.survival(2.5), 1e-15);
    assertEquals(33.0 / 98, curve.survival(4), 1e-15);
    assertEquals(Double.NaN, curve.survival(4.1), 0);
    assertEquals(3.5 * 3.5 / 3.125, curve.neighbourhood().size(), 1e-12);
    assertEquals(3, curve.quantile(0.5), 0);
    assertEquals(Double.NaN, curve.quantile(0.9), 0);
    assertEquals(4.0 / 7, curve.failureChance(2, 2), 1e-15);
    assertEquals(2 * 3.0 / 14 + 65.0 / 98, curve.riskScore(), 1e-15);
    // At 1 the curve is 5/7 from age 1, and 20/49 from age 3.
    assertEquals(2.0 / 14 + 7.0 / 98, curve.areaTo(model.curve(new double[] {1}), 4), 1e-15);
    assertTrue(curve.survivalLimits(0.5, 0.95).lower() < 0.7);
  }

  @Test
  public void aPointWithNoNeighbourHasNoEstimate() {
    KernelCurve curve = tiny(0.4).model().curve(new double[] {0.5});
    for (double value :
        new double[] {
          curve.survival(0),
          curve.quantile(0.1),
          curve.riskScore(),
          curve.failureChance(0, 1),
          curve.survivalLimits(1, 0.95).lower(),
          curve.quantileLimits(0.1, 0.95).lower(),
          curve.failureChanceLimits(0, 1, 0.95).upper()
        }) {
      assertEquals(Double.NaN, value, 0);
    }
    assertTrue(curve.caution().isPresent());
  }

  @Test
  public void matchesTheDefinitionWithLateEntryTiesWeightsAndEveryKindOfCovariate() {
    SplittableRandom random = new SplittableRandom(1);
    int n = 400;
    double[] entry = random.doubles(n).map(u -> Math.max(0, Math.floor(8 * u) - 3)).toArray();
    double[] exit = Arrays.stream(entry).map(age -> age + 1 + random.nextInt(9)).toArray();
    double[] upper =
        Arrays.stream(exit)
            .map(age -> random.nextBoolean() ? age : Double.POSITIVE_INFINITY)
            .toArray();
    double[] weight = random.doubles(n, 0.5, 3).toArray();
    double[][] x = {
      random.doubles(n).toArray(),
      random.doubles(n, 1, 9).toArray(),
      random.ints(n, 0, 3).asDoubleStream().toArray()
    };
    Coding coding =
        new Coding(
            List.of(
                Covariate.spanning("a", Covariate.Kind.NUMERIC, x[0]),
                Covariate.spanning("b", Covariate.Kind.LOG, x[1]),
                Covariate.categorical("c", List.of("p", "q", "r"))));
    Map<CovariateKernel, DoubleUnaryOperator> shapes =
        Map.of(
            CovariateKernel.EPANECHNIKOV, u -> Math.max(0, 1 - u * u),
            CovariateKernel.GAUSSIAN, u -> Math.exp(-u * u / 2),
            CovariateKernel.CAUCHY, u -> 1 / (1 + u * u));
    shapes.forEach(
        (kernel, shape) -> {
          KernelCurve curve =
              fit(
                      Lifetimes.of(entry, exit, upper, weight),
                      new CovariateData(coding, n, x),
                      kernel,
                      0.4,
                      0.7,
                      0.2)
                  .model()
                  .curve(new double[] {0.3, 4, 2});
          double survival = 1;
          for (int age = 1; age <= 9; age++) {
            double atRisk = 0;
            double failing = 0;
            for (int i = 0; i < n; i++) {
              double w =
                  weight[i]
                      * shape.applyAsDouble((x[0][i] - 0.3) / 0.4)
                      * shape.applyAsDouble(Math.log(x[1][i] / 4) / 0.7)
                      * (x[2][i] == 2 ? 1 : 0.2);
              atRisk += entry[i] < age && age <= exit[i] ? w : 0;
              failing += upper[i] == age ? w : 0;
            }
            survival *= 1 - failing / atRisk;
            assertEquals(kernel + " at " + age, survival, curve.survival(age), 1e-12);
          }
        });
  }

  /** The hazard is lowest in the middle of the first covariate; the second is noise. */
  private static KernelFit bathtub(int n, long seed, double... bandwidths) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] x = {random.doubles(n, -1, 1).toArray(), random.doubles(n, -1, 1).toArray()};
    double[] life =
        Arrays.stream(x[0])
            .map(a -> -Math.log(random.nextDouble()) / Math.exp(3 * a * a))
            .toArray();
    double[] exit = Arrays.stream(life).map(age -> Math.min(age, random.nextDouble())).toArray();
    boolean[] failed = new boolean[n];
    for (int i = 0; i < n; i++) {
      failed[i] = exit[i] == life[i];
    }
    return fit(
        Lifetimes.ofExits(new double[n], exit, failed),
        CovariateData.numeric(n, x),
        CovariateKernel.EPANECHNIKOV,
        bandwidths);
  }

  @Test
  public void crossValidationNarrowsOnlyWhatMatters() {
    for (int seed = 1; seed <= 4; seed++) {
      double[] chosen = bathtub(600, seed, Double.NaN, Double.NaN).model().bandwidths();
      assertTrue(Arrays.toString(chosen), chosen[0] < 0.5 && chosen[1] > 2 * chosen[0]);
    }
    assertEquals(0.7, bathtub(200, 1, Double.NaN, 0.7).model().bandwidths()[1], 0);
  }

  @Test
  public void aLargeSampleGetsNarrowerBandwidthsAndABoundedModel() {
    KernelFit fit = bathtub(60_000, 1, Double.NaN, Double.POSITIVE_INFINITY);
    KernelModel bounded = fit.bounded();
    assertTrue(fit.model().bandwidths()[0] < 0.2);
    assertEquals(KernelFit.MAX_MODEL_ROWS, bounded.sample().weight().length);
    for (double a : new double[] {-0.5, 0, 0.5}) {
      double truth = Math.exp(-0.3 * Math.exp(3 * a * a));
      assertEquals(truth, fit.model().curve(new double[] {a, 0}).survival(0.3), 0.025);
      assertEquals(truth, bounded.curve(new double[] {a, 0}).survival(0.3), 0.035);
    }
    assertEquals(Limits.NONE, bounded.curve(new double[2]).survivalLimits(0.3, 0.95));
  }
}
