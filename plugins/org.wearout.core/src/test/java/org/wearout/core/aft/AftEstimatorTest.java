package org.wearout.core.aft;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;

/** Analytic derivatives against differences, and what must not change a fit. */
@RunWith(Parameterized.class)
public class AftEstimatorTest {
  private static final int N = 300;

  @Parameterized.Parameter public LifeDistribution distribution;

  private final double[] x = new double[N];
  private final Lifetimes mixed = mixed();

  @Parameterized.Parameters(name = "{0}")
  public static LifeDistribution[] distributions() {
    return LifeDistribution.values();
  }

  /**
   * Exact, right-, left- and interval-censored rows, some very narrow, half of them entering late.
   */
  private Lifetimes mixed() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] ages = new double[3][N];
    for (int i = 0; i < N; i++) {
      x[i] = random.nextGaussian();
      double life = Math.exp(2 + 0.5 * x[i] + 0.6 * random.nextGaussian());
      ages[0][i] = i % 2 * life * 0.5 * random.nextDouble();
      ages[1][i] = i % 5 == 2 ? ages[0][i] : life;
      ages[2][i] = life * new double[] {1, Double.POSITIVE_INFINITY, 1, 1.5, 1 + 1e-7}[i % 5];
    }
    return Lifetimes.of(ages[0], ages[1], ages[2], random.doubles(N, 0.5, 2).toArray());
  }

  private AftFit fit(Lifetimes lifetimes, double[] covariate) {
    return AftEstimator.fit(
        lifetimes,
        DesignMatrix.of(CovariateData.numeric(covariate.length, covariate), Progress.NONE),
        distribution,
        Progress.NONE);
  }

  @Test
  public void derivativesMatchDifferences() {
    AftLikelihood likelihood =
        new AftLikelihood(
            LogTimes.of(mixed, distribution.freeScale(), Progress.NONE),
            new double[][] {x},
            distribution,
            Progress.NONE);
    double[] point = Arrays.copyOf(new double[] {0.3, 0.4, 1.2}, distribution.freeScale() ? 3 : 2);
    Evaluation here = likelihood.apply(point);
    for (int j = 0; j < point.length; j++) {
      double[] up = point.clone();
      double[] down = point.clone();
      up[j] += 1e-5;
      down[j] -= 1e-5;
      Evaluation above = likelihood.apply(up);
      Evaluation below = likelihood.apply(down);
      assertEquals((above.value() - below.value()) / 2e-5, here.gradient()[j], 1e-5);
      for (int k = 0; k < point.length; k++) {
        assertEquals(
            (below.gradient()[k] - above.gradient()[k]) / 2e-5, here.information()[j][k], 1e-5);
      }
    }
  }

  @Test
  public void unitsOfTimeAndOfCovariatesChangeNothing() {
    AftFit plain = fit(mixed, x);
    for (double unit : new double[] {3.15576e7, 0.01}) {
      double[] factor = new double[N];
      Arrays.fill(factor, unit);
      AftFit other =
          fit(mixed.scaled(factor), Arrays.stream(x).map(v -> 1.7e12 + 1e6 * v).toArray());
      assertEquals(
          plain.coefficients().get(1).estimate(),
          1e6 * other.coefficients().get(1).estimate(),
          1e-8);
      assertEquals(
          plain.coefficients().get(1).stdError(),
          1e6 * other.coefficients().get(1).stdError(),
          1e-8);
      assertEquals(Coefficient.Status.ESTIMATED, other.coefficients().get(0).status());
      assertEquals(
          plain.model().curve(new double[] {1}).survivalLimits(9, 0.95).lower(),
          other.model().curve(new double[] {1.7e12 + 1e6}).survivalLimits(9 * unit, 0.95).lower(),
          1e-8);
    }
  }

  @Test
  public void splittingAFollowUpChangesNothing() {
    int[] rows =
        IntStream.concat(IntStream.range(0, N), IntStream.range(0, N).filter(i -> i % 5 != 2))
            .toArray();
    Lifetimes twice = mixed.select(rows);
    double[] entry = twice.entry().clone();
    double[] lower = twice.lower().clone();
    double[] upper = twice.upper().clone();
    for (int i = N; i < rows.length; i++) {
      lower[i] = (entry[i] + lower[i]) / 2;
      upper[i] = Double.POSITIVE_INFINITY;
      entry[rows[i]] = lower[i];
    }
    AftFit whole = fit(mixed, x);
    AftFit split = fit(Lifetimes.of(entry, lower, upper, twice.weight()), Order.take(x, rows));
    assertEquals(whole.logLikelihood(), split.logLikelihood(), 1e-8);
    assertEquals(
        whole.coefficients().get(1).estimate(), split.coefficients().get(1).estimate(), 1e-8);
  }
}
