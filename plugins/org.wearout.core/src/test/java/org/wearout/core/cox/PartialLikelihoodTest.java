package org.wearout.core.cox;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/** The likelihood against its definition, risk set by risk set. */
public class PartialLikelihoodTest {
  private record Data(Lifetimes lifetimes, double[][] x, int[] stratum) {
    static Data simulate(Random random, int n, int ages, int mostWeight) {
      double[][] a = new double[4][n];
      double[][] x = new double[2][n];
      for (int i = 0; i < n; i++) {
        x[0][i] = random.nextGaussian();
        x[1][i] = random.nextInt(2);
        a[0][i] = random.nextInt(ages);
        a[1][i] = a[0][i] + 1 + random.nextInt(ages);
        a[2][i] = random.nextGaussian() < x[0][i] + 0.5 ? a[1][i] : Double.POSITIVE_INFINITY;
        a[3][i] = 1 + random.nextInt(mostWeight);
      }
      return new Data(
          Lifetimes.of(a[0], a[1], a[2], a[3]), x, IntStream.range(0, n).map(i -> i % 2).toArray());
    }

    PartialLikelihood likelihood(CoxTies ties) {
      CoxTimeline timeline = CoxTimeline.of(lifetimes, stratum, 2, Progress.NONE);
      return new PartialLikelihood(
          timeline,
          Arrays.stream(x)
              .map(column -> Order.take(column, timeline.order()))
              .toArray(double[][]::new),
          ties,
          Progress.NONE);
    }

    /** The value, the gradient and the information by rows. */
    double[] byDefinition(double[] slopes, CoxTies ties) {
      double[] sums = new double[7];
      for (int s = 0; s < 2; s++) {
        for (double t : Arrays.stream(lifetimes.lower()).distinct().toArray()) {
          addTime(s, t, slopes, ties, sums);
        }
      }
      return sums;
    }

    private void addTime(int s, double t, double[] slopes, CoxTies ties, double[] sums) {
      double[][] moments = new double[2][7];
      double d = 0;
      for (int i = 0; i < stratum.length; i++) {
        if (stratum[i] == s && lifetimes.entry()[i] < t && t <= lifetimes.lower()[i]) {
          double w = lifetimes.weight()[i];
          double eta = slopes[0] * x[0][i] + slopes[1] * x[1][i];
          double[] powers = {
            1,
            x[0][i],
            x[1][i],
            x[0][i] * x[0][i],
            x[0][i] * x[1][i],
            x[0][i] * x[1][i],
            x[1][i] * x[1][i]
          };
          boolean fails = lifetimes.upper()[i] == t;
          for (int m = 0; m < 7; m++) {
            moments[fails ? 1 : 0][m] += w * Math.exp(eta) * powers[m];
          }
          if (fails) {
            d += w;
            sums[0] += w * eta;
            sums[1] += w * x[0][i];
            sums[2] += w * x[1][i];
          }
        }
      }
      double[] at = new double[7];
      for (int j = 0; j < d; j++) {
        double left = ties == CoxTies.EFRON ? 1 - j / d : 1;
        Arrays.setAll(at, m -> moments[0][m] + left * moments[1][m]);
        sums[0] -= Math.log(at[0]);
        for (int a = 0; a < 2; a++) {
          sums[1 + a] -= at[1 + a] / at[0];
          for (int b = 0; b < 2; b++) {
            sums[3 + 2 * a + b] +=
                at[3 + 2 * a + b] / at[0] - at[1 + a] / at[0] * at[1 + b] / at[0];
          }
        }
      }
    }
  }

  private static double[] flat(Evaluation e) {
    return Stream.concat(
            Stream.of(new double[] {e.value()}, e.gradient()), Stream.of(e.information()))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  @Test
  public void matchesTheDefinitionHoweverFarApartTheRisksAre() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      Data data =
          Data.simulate(random, 10 + random.nextInt(60), 2 + random.nextInt(20), 1 + trial % 3);
      for (CoxTies ties : CoxTies.values()) {
        PartialLikelihood likelihood = data.likelihood(ties);
        for (double size : new double[] {0, 1, 5, 60, 0.5}) {
          double[] slopes = {size, -size / 2};
          assertArrayEquals(data.byDefinition(slopes, ties), flat(likelihood.apply(slopes)), 1e-9);
        }
      }
    }
  }

  @Test
  public void hugeTiesAreTakenInGroupsWithoutLoss() {
    Data data = Data.simulate(new Random(2), 24, 3, 200_000);
    double[] slopes = {0.4, -0.3};
    double[] expected = data.byDefinition(slopes, CoxTies.EFRON);
    assertArrayEquals(
        expected,
        flat(data.likelihood(CoxTies.EFRON).apply(slopes)),
        1e-9 * data.lifetimes().failures());
  }

  @Test
  public void splittingAWatchChangesNothing() {
    Data data = Data.simulate(new Random(3), 80, 10, 2);
    int[] twice = IntStream.range(0, 160).map(i -> i / 2).toArray();
    Lifetimes halves = data.lifetimes().select(twice);
    for (int i = 0; i < 160; i += 2) {
      halves.lower()[i] = (halves.entry()[i] + halves.lower()[i]) / 2;
      halves.upper()[i] = Double.POSITIVE_INFINITY;
      halves.entry()[i + 1] = halves.lower()[i];
    }
    CovariateData x = CovariateData.numeric(80, data.x());
    assertArrayEquals(
        summary(fit(data.lifetimes(), x)), summary(fit(halves, x.select(twice))), 1e-10);
  }

  @Test
  public void theThreadCountChangesNoBit() {
    Data data = Data.simulate(new Random(4), 60_000, 30_000, 1);
    CovariateData x = CovariateData.numeric(60_000, data.x());
    assertArrayEquals(
        Parallel.withThreads(1, () -> summary(fit(data.lifetimes(), x))),
        Parallel.withThreads(3, () -> summary(fit(data.lifetimes(), x))),
        0);
  }

  @Test
  public void aThinnedDriftIsLinearInTheHazard() {
    double[] hazard = {1, 2, 4, 5, 7};
    CoxBaseline baseline =
        new CoxBaseline(
            hazard, hazard, hazard, new double[][] {{8}, {14}}, 3, new AgeRange(0, 7), 0);
    for (int steps = 0; steps <= 5; steps++) {
      double[] drift = new double[2];
      baseline.addDrift(steps, 1, drift);
      assertEquals(2 * baseline.hazardAfter(steps), drift[1], 1e-14);
    }
    assertThrows(
        IllegalArgumentException.class,
        () ->
            new CoxBaseline(
                hazard, hazard, hazard, new double[][] {{8}, {14}}, 2, new AgeRange(0, 7), 0));
  }

  private static CoxFit fit(Lifetimes lifetimes, CovariateData x) {
    return CoxEstimator.fit(
        lifetimes, DesignMatrix.of(x, Progress.NONE), CoxTies.EFRON, Progress.NONE);
  }

  private static double[] summary(CoxFit fit) {
    return new double[] {
      fit.logLikelihood(),
      fit.coefficients().get(0).estimate(),
      fit.coefficients().get(1).stdError(),
      fit.model().curve(new double[] {1, 1}).survivalLimits(8, 0.95).lower(),
      fit.diagnostics().concordance(Progress.NONE).index(),
      fit.diagnostics()
          .proportionality(TimeTransform.KM, ProportionalityTest.Method.SCORE)
          .global()
          .statistic()
    };
  }
}
