package org.wearout.core.semiparametric;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.Test;
import org.wearout.core.RefusalException;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/** The Stute errors against refits of the resampled rows, and the step baseline by hand. */
public class StuteEstimatorTest {
  private static StuteEstimator estimator(RankedUnits units) {
    return new StuteEstimator(units.lifetimes(), units.design());
  }

  /** The intercept and slopes from the definition, with a library's least squares. */
  private static double[] plain(RankedUnits units) {
    Lifetimes lifetimes = units.lifetimes();
    ProductLimit curve = ProductLimit.of(lifetimes);
    double[] y = new double[lifetimes.size()];
    double[][] x = new double[y.length][];
    for (int i = 0; i < y.length; i++) {
      int k = Ties.countUpTo(curve.times(), lifetimes.lower()[i]) - 1;
      double jump =
          lifetimes.failed(i) ? (k == 0 ? 1 : curve.survival()[k - 1]) - curve.survival()[k] : 0;
      double root = jump > 0 ? Math.sqrt(jump * lifetimes.weight()[i] / curve.failures()[k]) : 0;
      y[i] = root * Math.log(lifetimes.lower()[i]);
      x[i] = new double[] {root, root * units.x()[0][i], root * units.x()[1][i]};
    }
    OLSMultipleLinearRegression squares = new OLSMultipleLinearRegression();
    squares.setNoIntercept(true);
    squares.newSampleData(y, x);
    return squares.estimateRegressionParameters();
  }

  private static double[] errors(StuteFit fit) {
    return fit.coefficients().stream().mapToDouble(Coefficient::stdError).toArray();
  }

  private static double[] spread(List<double[]> fits, double factor) {
    return IntStream.range(0, 3)
        .mapToDouble(
            j ->
                Math.sqrt(
                    factor
                        * StatUtils.populationVariance(
                            fits.stream().mapToDouble(b -> b[j]).toArray())))
        .toArray();
  }

  @Test
  public void theJackknifeLeavesOutEachUnit() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 6; trial++) {
      RankedUnits units =
          RankedUnits.of(50, trial % 2 == 0, random).rounded().weighted(i -> 1 + i % 3);
      RankedUnits rows = units.repeated();
      int n = rows.lifetimes().size();
      List<double[]> refits =
          IntStream.range(0, n)
              .mapToObj(
                  out -> plain(rows.select(IntStream.range(0, n).filter(i -> i != out).toArray())))
              .toList();
      StuteFit fit = estimator(units).jackknife(Progress.NONE);
      assertArrayEquals(
          plain(rows),
          fit.coefficients().stream().mapToDouble(Coefficient::estimate).toArray(),
          1e-10);
      assertArrayEquals(spread(refits, n - 1), errors(fit), 1e-10);
    }
  }

  @Test
  public void theBootstrapAgreesWithRefitsOfDrawnUnits() {
    RankedUnits units =
        RankedUnits.of(101, true, new SplittableRandom(2)).weighted(i -> i == 0 ? 60 : 1 + i % 4);
    RankedUnits rows = units.repeated();
    int n = rows.lifetimes().size();
    double[] expected =
        spread(
            Resampler.run(
                3, 3000, Progress.NONE, r -> plain(rows.select(r.ints(n, 0, n).toArray()))),
            1);
    for (RankedUnits form : List.of(units, rows)) {
      double[] actual = errors(estimator(form).bootstrap(5000, 4, Progress.NONE));
      for (int j = 0; j < 3; j++) {
        assertEquals(1, actual[j] / expected[j], 0.06);
      }
    }
  }

  @Test
  public void theSeedAloneFixesTheBootstrap() {
    StuteEstimator estimator = estimator(RankedUnits.of(200, true, new SplittableRandom(5)));
    List<Coefficient> one =
        Parallel.withThreads(1, () -> estimator.bootstrap(100, 1, Progress.NONE)).coefficients();
    assertEquals(
        one,
        Parallel.withThreads(3, () -> estimator.bootstrap(100, 1, Progress.NONE)).coefficients());
    assertNotEquals(one, estimator.bootstrap(100, 2, Progress.NONE).coefficients());
  }

  @Test
  public void aLargeJackknifeIsRefused() {
    StuteEstimator estimator = estimator(RankedUnits.of(45_000, false, new SplittableRandom(6)));
    assertTrue(
        assertThrows(RefusalException.class, () -> estimator.jackknife(Progress.NONE))
            .getMessage()
            .contains("bootstrap"));
  }

  @Test
  public void theBaselineOutlivesARiskSetOfOne() {
    Lifetimes units =
        Lifetimes.ofExits(
            new double[] {0, 2, 2}, new double[] {1, 3, 4}, new boolean[] {true, true, false});
    StepBaseline baseline = StepBaseline.of(ProductLimit.of(units), units.ages());
    assertTrue(BaselineFit.thin(ProductLimit.of(units)));
    assertEquals(1, baseline.survivalAt(0.9), 0);
    assertEquals(Math.exp(-1), baseline.survivalAt(1), 1e-15);
    assertEquals(Math.exp(-1) / 2, baseline.survivalAt(4), 1e-15);
    assertEquals(Double.NaN, baseline.survivalAt(4.1), 0);
    assertEquals(3, baseline.quantile(0.7), 0);
    assertEquals(Double.NaN, baseline.quantile(0.9), 0);
  }

  @Test
  public void aLongBaselineIsThinnedButKeepsItsEnds() {
    int n = 200_000;
    boolean[] failed = new boolean[n];
    Arrays.fill(failed, true);
    Lifetimes units =
        Lifetimes.ofExits(
            new double[n], IntStream.rangeClosed(1, n).asDoubleStream().toArray(), failed);
    StepBaseline baseline = StepBaseline.of(ProductLimit.of(units), units.ages());
    assertTrue(baseline.times().length < n / 3);
    assertEquals(0.75, baseline.survivalAt(n / 4.0), 3e-5);
    assertEquals(0, baseline.survivalAt(n), 0);
  }

  @Test
  public void aStoredBaselineMustBeASurvivalCurve() {
    AgeRange ages = new AgeRange(0, 3);
    for (double[] survival : new double[][] {{0.5, 0.6}, {1.1, 0.5}, {0.5, Double.NaN}, {0.5}}) {
      assertThrows(
          IllegalArgumentException.class,
          () -> new StepBaseline(new double[] {1, 2}, survival, ages));
    }
    assertThrows(
        IllegalArgumentException.class,
        () -> new StepBaseline(new double[] {2, 1}, new double[] {0.6, 0.5}, ages));
  }
}
