package org.wearout.core.acceleration;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.Test;
import org.wearout.core.aft.ErrorLaw;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/**
 * The parts that let censored lives be fitted and resampled, against hand and brute-force
 * calculations.
 */
public class CensoredResamplingTest {
  private static final double NEVER = 50;

  /** A negative age is a survivor's. */
  private static StressedUnits units(double[] stress, double... ages) {
    boolean[] failed = new boolean[ages.length];
    for (int i = 0; i < ages.length; i++) {
      failed[i] = ages[i] > 0;
    }
    return StressedUnits.of(
        new AccelerationLaw(AccelerationLaw.Form.LOG_LINEAR, TemperatureUnit.CELSIUS),
        "x",
        Lifetimes.ofExits(
            new double[ages.length], Arrays.stream(ages).map(Math::abs).toArray(), failed),
        stress,
        CovariateData.numeric(ages.length),
        Progress.NONE);
  }

  private static double[] censored(StressedUnits units, SplittableRandom random, double... lives) {
    LogLives seen =
        new KeptCensoring(units).censor(Arrays.stream(lives).map(Math::log).toArray(), random);
    return IntStream.range(0, lives.length)
        .mapToDouble(i -> Math.exp(seen.value()[i]) * (seen.failed()[i] ? 1 : -1))
        .toArray();
  }

  @Test
  public void eachLevelKeepsItsStopEvenWhereAFailureTiesWithIt() {
    StressedUnits units =
        units(new double[] {1, 1, 1, 2, 2, 2, 3, 3, 3}, 2, 9, -9, 1, -4, -4, 1, 2, 3);
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 50; round++) {
      assertArrayEquals(
          new double[] {-9, -9, 8, -4, 3, -4, 7, 8, 9},
          censored(units, random, 10, 11, 8, 5, 3, 6, 7, 8, 9),
          1e-12);
    }
  }

  @Test
  public void aTestStoppedAtAFailureStopsAfterAsMany() {
    StressedUnits units = units(new double[] {1, 1, 1, 2, 2, 2}, 2, 9, -9, 4, -4, -4);
    assertArrayEquals(
        new double[] {-20, 10, 20, -1, 1, -1},
        censored(units, new SplittableRandom(1), 30, 10, 20, 3, 1, 2),
        1e-12);
  }

  /**
   * Stops at 2 and 4 among 4 and 2 at risk: a unit that failed at 1 leaves at 2, at 4 or never with
   * chances 1/4, 3/8 and 3/8.
   */
  @Test
  public void aFailedUnitDrawsALaterStop() {
    StressedUnits units = units(new double[] {1, 1, 1, 1, 1, 2}, 1, -2, 3, -4, 5, 1);
    SplittableRandom random = new SplittableRandom(1);
    double[] means = new double[6];
    for (int round = 0; round < 4000; round++) {
      double[] seen = censored(units, random, NEVER, NEVER, NEVER, NEVER, NEVER, NEVER);
      Arrays.setAll(means, i -> means[i] + (seen[i] > 0 ? 0 : -seen[i] / 4000));
    }
    assertArrayEquals(new double[] {2 / 4.0 + 4 * 3 / 8.0, 2, 4 / 2.0, 4, 0, 0}, means, 0.13);
  }

  @Test
  public void theMeanBeyondAPointMatchesQuadrature() {
    for (ErrorLaw law : ErrorLaw.values()) {
      for (double z : new double[] {-39, -5, -1, 0, 1.38, 1.39, 3}) {
        double area =
            new SimpsonIntegrator(1e-11, 1e-13, 8, 30)
                .integrate(1 << 24, t -> Math.exp(law.logSurvival(t) - law.logSurvival(z)), z, 40);
        assertEquals(law + " " + z, z + area, ErrorMoments.meanAbove(law, z), 1e-8);
      }
      assertEquals(ErrorMoments.mean(law), ErrorMoments.meanAbove(law, -39), 1e-9);
    }
  }

  /** Each survivor in turn hands its mass, in equal parts, to the units beyond it. */
  private static double[] completedByBruteForce(double[] residuals, boolean[] failed) {
    double[] completed = residuals.clone();
    int[] order =
        IntStream.range(0, residuals.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -residuals[i]))
            .mapToInt(i -> i)
            .toArray();
    for (int i : order) {
      if (!failed[i]) {
        completed[i] =
            Arrays.stream(order)
                .filter(j -> residuals[j] > residuals[i])
                .mapToDouble(j -> completed[j])
                .average()
                .orElse(residuals[i]);
      }
    }
    return completed;
  }

  private static double slopeOfCompleted(StressedUnits units, BuckleyJames squares, double slope) {
    return Matrices.dot(
        units.design().columns()[0],
        completedByBruteForce(
            squares.residuals(units.lives(), new double[] {0, slope}), units.lives().failed()));
  }

  @Test
  public void theCensoredFitIsWhereTheBruteForceEquationChangesSign() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 40; round++) {
      double[] stress = IntStream.range(0, 60).mapToDouble(i -> i % 4).toArray();
      double[] ages =
          Arrays.stream(stress)
              .map(x -> Math.ceil(100 * Math.exp(-0.5 * x) * random.nextExponential()))
              .map(life -> life <= 60 ? life : -60)
              .toArray();
      StressedUnits units = units(stress, ages);
      BuckleyJames squares = BuckleyJames.of(units, units.lifetimes().weight()).orElseThrow();
      BuckleyJames.Line line = squares.fit(units.lives(), new double[2], Progress.NONE);
      assertTrue(line.converged());
      assertTrue(slopeOfCompleted(units, squares, line.location()[1] - 0.02 * line.error()) > 0);
      assertTrue(slopeOfCompleted(units, squares, line.location()[1] + 0.02 * line.error()) < 0);
    }
  }

  @Test
  public void resampledLimitsAndPValuesAgree() {
    double[] slopes = IntStream.rangeClosed(1, 199).asDoubleStream().toArray();
    for (double tried : new double[] {4.5, 5.5, 194.5, 195.5}) {
      LawTest test =
          LawTest.percentile(
              LawTest.Kind.BOOTSTRAP_NAIVE,
              100,
              slopes,
              new AccelerationRequest(
                  Optional.empty(), tried, 0.95, OptionalDouble.empty(), 0, false, 199, 1));
      assertEquals(new Limits(5, 195), test.limits());
      assertEquals(tried < 5 || tried > 195, test.rejects(0.95));
    }
  }
}
