package org.wearout.core.smooth;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.Test;
import org.wearout.core.curve.RandomLifetimes;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.curve.StepEstimate;
import org.wearout.core.curve.Watch;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/** The exact integrals against quadrature of their definition. */
public class LocalLinearTest {
  private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

  private static double density(SmoothingKernel kernel, double u) {
    return Math.abs(u) < 1 ? Math.pow(1 - u * u, kernel.ordinal()) : 0;
  }

  private static double integral(double from, double to, DoubleUnaryOperator function) {
    return to - from < 1e-12 ? 0 : GAUSS.legendre(8, from, to).integrate(function::applyAsDouble);
  }

  /**
   * Equation (8) of López-Montoya and others (2015), integrated between the ages where its terms
   * jump.
   */
  private static double byQuadrature(
      Lifetimes units, StepCurve steps, Smoothing smoothing, double age) {
    double centre = smoothing.place(age);
    double b = smoothing.bandwidth();
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(centre - b, centre + b),
                DoubleStream.concat(Arrays.stream(units.entry()), Arrays.stream(units.lower()))
                    .map(smoothing::place)
                    .filter(s -> Math.abs(s - centre) < b))
            .sorted()
            .toArray();
    double[] a = new double[3];
    double[] g = new double[3];
    for (int c = 1; c < cuts.length; c++) {
      double middle = smoothing.age((cuts[c - 1] + cuts[c]) / 2);
      double atRisk = RandomLifetimes.atRisk(units, middle, i -> true);
      for (int j = 0; j < 3 && atRisk > 0; j++) {
        int power = j;
        double part =
            atRisk
                * integral(
                    cuts[c - 1],
                    cuts[c],
                    s ->
                        density(smoothing.kernel(), (centre - s) / b)
                            * Math.pow(centre - s, power));
        a[j] += part;
        g[j] += part * steps.survivalAt(middle);
      }
    }
    return (a[2] * g[0] - a[1] * g[1]) / (a[0] * a[2] - a[1] * a[1]);
  }

  @Test
  public void exactIntegralsMatchQuadrature() {
    for (int seed = 0; seed < 48; seed++) {
      Lifetimes units = RandomLifetimes.draw(seed, 30, seed % 3 == 0);
      Watch watch = Watch.of(units, 0);
      StepCurve steps = StepEstimate.productLimit(watch).curve();
      Smoothing smoothing =
          new Smoothing(
              SmoothingKernel.values()[seed % 4],
              seed % 8 < 4,
              new double[] {0.3, 1.5, 9}[seed / 16]);
      LocalLinear smoother = LocalLinear.of(watch, steps, smoothing, Progress.NONE);
      for (double age : new double[] {0.05, 1, 2.7, 6, watch.end()}) {
        assertEquals(
            smoothing + " at " + age,
            byQuadrature(units, steps, smoothing, age),
            smoother.at(age).survival(),
            1e-10);
      }
    }
  }

  @Test
  public void referenceFactorsFollowFromTheKernels() {
    assertEquals(3.572, SmoothingKernel.EPANECHNIKOV.referenceFactor(), 5e-4);
    for (SmoothingKernel kernel : SmoothingKernel.values()) {
      double mass = integral(-1, 1, u -> density(kernel, u));
      double variance = integral(-1, 1, u -> u * u * density(kernel, u)) / mass;
      double gain =
          2
              * integral(
                  -1, 1, u -> u * density(kernel, u) * integral(-1, u, v -> density(kernel, v)))
              / mass
              / mass;
      assertEquals(
          Math.cbrt(4 * Math.sqrt(Math.PI) * gain / variance / variance),
          kernel.referenceFactor(),
          1e-10);
    }
  }

  @Test
  public void storedCurveFallsAndStaysNearTheExactOne() {
    for (int seed = 0; seed < 40; seed++) {
      Watch watch = Watch.of(RandomLifetimes.draw(seed, 60, false), 0);
      StepCurve steps = StepEstimate.productLimit(watch).curve();
      Smoothing smoothing =
          Smoothing.reference(
                  SmoothingKernel.EPANECHNIKOV, seed % 2 == 0, steps, watch.lifetimes().failures())
              .orElseThrow();
      LocalLinear smoother = LocalLinear.of(watch, steps, smoothing, Progress.NONE);
      double[] grid = smoother.grid();
      SmoothCurve curve = SmoothCurve.monotone(0, grid, smoother.at(grid, Progress.NONE));
      assertEquals(1, curve.survivalAt(0), 0);
      for (double share : new double[] {0.2, 0.5, 0.7}) {
        double age = curve.quantile(share);
        assertEquals(1 - share, curve.survivalAt(age), 1e-12);
        assertEquals(1 - share, smoother.at(age).survival(), 1e-4);
      }
    }
  }

  @Test
  public void tinyBandwidthGivesTheSteps() {
    Watch watch = Watch.of(RandomLifetimes.draw(1, 30, true), 0);
    StepCurve steps = StepEstimate.productLimit(watch).curve();
    LocalLinear.Value value =
        LocalLinear.of(
                watch, steps, new Smoothing(SmoothingKernel.BIWEIGHT, false, 0.01), Progress.NONE)
            .at(4.5);
    assertEquals(steps.survivalAt(4.5), value.survival(), 1e-12);
    assertEquals(steps.errorAt(4.5), value.error(), 1e-12);
  }
}
