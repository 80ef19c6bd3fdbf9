package org.wearout.core.semiparametric;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Curvature;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/** The rank functions against sums over all pairs, and the estimators' invariants. */
public class RankEstimatorTest {
  private static RankFit fit(RankedUnits units, RankWeight weighting) {
    return RankEstimator.fit(units.lifetimes(), units.design(), weighting, Progress.NONE);
  }

  /** The score, its variance and Gehan's objective from their definitions. */
  private record Pairs(double[] score, double[][] variance, double objective) {
    static Pairs of(Lifetimes units, double[][] x, double[] b, RankWeight weighting) {
      double[] score = new double[2];
      double[][] variance = new double[2][2];
      double objective = 0;
      double[] w = units.weight();
      for (int i : IntStream.range(0, units.size()).filter(units::failed).toArray()) {
        double atRisk = 0;
        double[] sum = new double[2];
        double[][] squares = new double[2][2];
        for (int j = 0; j < units.size(); j++) {
          double[] d = {x[0][i] - x[0][j], x[1][i] - x[1][j]};
          double exit = Math.log(units.lower()[j] / units.lower()[i]) + Matrices.dot(d, b);
          double entry = Math.log(units.entry()[j] / units.lower()[i]) + Matrices.dot(d, b);
          objective += w[i] * w[j] * (Math.max(0, exit) - Math.max(0, entry));
          double share = entry < -1e-12 && exit > -1e-12 ? w[j] : 0;
          atRisk += share;
          for (int k = 0; k < 2; k++) {
            sum[k] += share * d[k];
            squares[k][0] += share * d[k] * d[0];
            squares[k][1] += share * d[k] * d[1];
          }
        }
        double say = weighting == RankWeight.GEHAN ? atRisk : 1;
        for (int k = 0; k < 2; k++) {
          score[k] += w[i] * say * sum[k] / atRisk;
          for (int l = 0; l < 2; l++) {
            variance[k][l] +=
                w[i] * say * say * (squares[k][l] - sum[k] * sum[l] / atRisk) / atRisk;
          }
        }
      }
      return new Pairs(score, variance, objective);
    }

    double chiSquare() {
      return Matrices.dot(score, Curvature.of(variance).solve(score));
    }
  }

  @Test
  public void theSweepEqualsTheSumOverPairs() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 40; trial++) {
      RankedUnits units =
          RankedUnits.of(60, trial % 2 == 0, random)
              .rounded()
              .weighted(i -> random.nextDouble(0.2, 3));
      DesignMatrix design = units.design();
      double[] b = {
        trial % 4 < 2 ? 0 : random.nextGaussian(), trial % 8 < 4 ? 0 : random.nextGaussian()
      };
      for (RankWeight weighting : RankWeight.values()) {
        Pairs pairs = Pairs.of(units.lifetimes(), design.columns(), b, weighting);
        RankFunction.At at =
            new RankFunction(units.lifetimes(), design, weighting, Ageing.BY_ROW, Progress.NONE)
                .at(b);
        assertArrayEquals(pairs.score(), at.score(), 1e-8);
        assertEquals(pairs.objective(), at.objective(), 1e-8);
        assertEquals(pairs.chiSquare(), at.variance().inverseForm(at.score()), 1e-8);
      }
    }
  }

  @Test
  public void theEstimateIsARootUnderLateEntry() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 10; trial++) {
      RankedUnits units = RankedUnits.of(300, true, random);
      for (RankWeight weighting : RankWeight.values()) {
        RankFit fit = fit(units, weighting);
        double[] b = fit.coefficients().stream().mapToDouble(Coefficient::estimate).toArray();
        assertEquals(RankFit.Root.CLEAR, fit.root());
        assertEquals(0, Pairs.of(units.lifetimes(), units.x(), b, weighting).chiSquare(), 0.01);
        assertEquals(0.5, b[0], 4 * fit.coefficients().get(0).stdError());
        assertEquals(-0.3, b[1], 4 * fit.coefficients().get(1).stdError());
      }
    }
  }

  @Test
  public void theErrorsMatchTheSpreadOfTheEstimates() {
    for (RankWeight weighting : RankWeight.values()) {
      List<Coefficient> fits =
          Resampler.run(
              3,
              200,
              Progress.NONE,
              r -> fit(RankedUnits.of(150, true, r), weighting).coefficients().get(0));
      double spread =
          Math.sqrt(
              fits.stream()
                  .mapToDouble(c -> Math.pow(c.estimate() - 0.5, 2))
                  .average()
                  .orElseThrow());
      assertEquals(
          1,
          fits.stream().mapToDouble(Coefficient::stdError).average().orElseThrow() / spread,
          0.15);
    }
  }

  private static void assertSameFit(RankFit expected, RankFit actual, double... factors) {
    for (int j = 0; j < factors.length; j++) {
      Coefficient a = expected.coefficients().get(j);
      Coefficient b = actual.coefficients().get(j);
      assertEquals(a.estimate(), b.estimate() * factors[j], 1e-6);
      assertEquals(a.stdError(), b.stdError() * Math.abs(factors[j]), 1e-6);
    }
  }

  @Test
  public void unitsWeightsAndRowOrderChangeNothing() {
    SplittableRandom random = new SplittableRandom(4);
    for (int trial = 0; trial < 12; trial++) {
      RankedUnits exact = RankedUnits.of(120, trial % 2 == 0, random).weighted(i -> 1 + i % 3);
      RankedUnits units = trial % 4 < 2 ? exact : exact.rounded();
      double[] seconds = new double[120];
      Arrays.fill(seconds, 31_557_600);
      double[][] x = {
        Arrays.stream(units.x()[0]).map(v -> 1.7e9 + 1e8 * v).toArray(),
        Arrays.stream(units.x()[1]).map(v -> -1e-6 * v).toArray()
      };
      for (RankWeight weighting : RankWeight.values()) {
        RankFit fit = fit(units, weighting);
        assertSameFit(
            fit, fit(new RankedUnits(units.lifetimes().scaled(seconds), x), weighting), 1e8, -1e-6);
        assertSameFit(fit, fit(units.repeated(), weighting), 1, 1);
        assertSameFit(
            fit,
            fit(units.select(IntStream.range(0, 120).map(i -> 119 - i).toArray()), weighting),
            1,
            1);
      }
    }
  }

  @Test
  public void theThreadCountChangesNoBit() {
    RankedUnits units = RankedUnits.of(500, true, new SplittableRandom(5));
    for (RankWeight weighting : RankWeight.values()) {
      assertEquals(
          Parallel.withThreads(1, () -> fit(units, weighting)).coefficients(),
          Parallel.withThreads(3, () -> fit(units, weighting)).coefficients());
    }
  }

  @Test
  public void onlyARateThatFallsFasterThanOneOverAgeFades() {
    for (double power : new double[] {0.5, 2}) {
      SplittableRandom random = new SplittableRandom(7);
      double[] entry = random.doubles(4000, 1, 10).toArray();
      boolean[] failed = new boolean[entry.length];
      double[] exit = new double[entry.length];
      for (int i = 0; i < exit.length; i++) {
        failed[i] = random.nextDouble() < 0.8 * Math.pow(entry[i], -power);
        exit[i] = entry[i] + (failed[i] ? 0.1 * random.nextDouble(0.01, 1) : 0.1);
      }
      RankedUnits units =
          new RankedUnits(
              Lifetimes.ofExits(entry, exit, failed),
              new double[][] {random.doubles(4000).toArray()});
      assertEquals(
          power > 1,
          new RankChecks(
                  units.lifetimes(),
                  units.design(),
                  RankWeight.LOG_RANK,
                  Ageing.BY_ROW,
                  Progress.NONE)
              .fadesWithAge());
    }
  }

  @Test
  public void aWalkThatRunsOutOfStepsSaysSo() {
    RankedUnits units = RankedUnits.of(200, false, new SplittableRandom(6));
    RankFunction function =
        new RankFunction(
            units.lifetimes(), units.design(), RankWeight.LOG_RANK, Ageing.BY_ROW, Progress.NONE);
    double[] far = {2, 2};
    RankSlope slope = RankSlope.guess(function.at(far).variance().whitening(), 0.7);
    assertFalse(
        RankWalk.from(far, function, RankSlope.guess(slope.whitening(), 1e-5), 150).arrived());
    assertTrue(RankWalk.from(far, function, slope, 150).arrived());
  }
}
