package org.wearout.core.recurrent;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.Test;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.run.Progress;

/** The repeated-failure model against brute force. */
public class ProcessTest {
  /** Intercept, slope, shape less 1, trend, log raise and log variance. */
  private static final double[] POINT = {-2.5, 0.4, 0.3, -0.05, 0.8, -0.4};

  /** The years of trend by the middle of each coming year, as it fades by a tenth. */
  private static final double[] FADED = {0.5, 1.4, 2.21, 2.939, 3.5951};

  private static final double[] X = {-1, 1, 1, -1};
  private static final double[] ENDS = {1, 2, 3, 4, 5};

  /** An old unit with a tie, one laid in the window, one removed, and one without failures. */
  private static final RepeatedFailures UNITS =
      new RepeatedFailures(
          new double[] {20, 0, 5, 1},
          new double[] {26, 3.5, 8.25, 7},
          new double[] {26, 3.5, 11, 7},
          new int[] {0, 4, 5, 7, 7},
          new double[] {21.5, 21.5, 22.25, 25.75, 0.5, 6, 7.75});

  private static double rate(int unit, double age, double[] p) {
    boolean raised =
        IntStream.range(UNITS.starts()[unit], UNITS.starts()[unit + 1])
            .anyMatch(j -> age > UNITS.ages()[j] && age <= UNITS.ages()[j] + 1);
    return Math.exp(
            p[0]
                + p[1] * X[unit]
                + p[3] * (-0.5 - Math.floor(UNITS.now()[unit] - age))
                + (raised ? p[4] : 0))
        * Math.pow(age, p[2]);
  }

  private static double integral(int unit, double[] p) {
    double step = 1.0 / 4000;
    int steps = (int) Math.round((UNITS.exit()[unit] - UNITS.entry()[unit]) / step);
    return IntStream.range(0, steps)
        .mapToDouble(i -> step * rate(unit, UNITS.entry()[unit] + (i + 0.5) * step, p))
        .sum();
  }

  private static Evaluation evaluate(double[] point) {
    return new ProcessLikelihood(UNITS, new double[][] {X}, UNITS.years(), Progress.NONE)
        .apply(point);
  }

  private static double[] nudged(int j, double by) {
    double[] point = POINT.clone();
    point[j] += by;
    return point;
  }

  @Test
  public void likelihoodIsTheNumericalIntegral() {
    double k = Math.exp(-POINT[5]);
    // The second of two failures on one day counts as raised.
    double value = POINT[4];
    for (int unit = 0; unit < UNITS.size(); unit++) {
      int n = UNITS.count(unit);
      value +=
          Gamma.logGamma(k + n)
              - Gamma.logGamma(k)
              + k * Math.log(k)
              - (k + n) * Math.log(k + integral(unit, POINT));
      for (int j = UNITS.starts()[unit]; j < UNITS.starts()[unit + 1]; j++) {
        value += Math.log(rate(unit, UNITS.ages()[j], POINT));
      }
    }
    assertEquals(value, evaluate(POINT).value(), 1e-6);
  }

  @Test
  public void derivativesAreTheDifferences() {
    Evaluation here = evaluate(POINT);
    for (int j = 0; j < POINT.length; j++) {
      Evaluation up = evaluate(nudged(j, 1e-5));
      Evaluation down = evaluate(nudged(j, -1e-5));
      assertEquals((up.value() - down.value()) / 2e-5, here.gradient()[j], 1e-6);
      for (int k = 0; k < POINT.length; k++) {
        assertEquals(
            (down.gradient()[k] - up.gradient()[k]) / 2e-5, here.information()[j][k], 1e-6);
      }
    }
  }

  private static ProcessForecast forecast(double[] point) {
    return forecast(point, Coefficient.of("", 0, 0));
  }

  private static ProcessForecast forecast(double[] point, Coefficient recent) {
    DesignMatrix design = DesignMatrix.of(CovariateData.numeric(X.length, X), Progress.NONE);
    Coefficient some = Coefficient.of("", 0, 0);
    YearEffects years =
        new YearEffects(new double[UNITS.years()], 0, 0, new double[UNITS.years()][point.length]);
    return new ProcessForecast(
        new ProcessFit(
            design,
            point,
            new double[point.length][point.length],
            years,
            List.of(),
            some,
            some,
            recent,
            some,
            0,
            true),
        UNITS,
        ENDS);
  }

  @Test
  public void forecastIsTheSimulatedFuture() {
    org.apache.commons.math3.random.RandomDataGenerator random =
        new org.apache.commons.math3.random.RandomDataGenerator();
    random.reSeed(1);
    int runs = 100_000;
    for (int unit : new int[] {0, 1, 3}) {
      double k = Math.exp(-POINT[5]);
      double spread = 1 / (k + integral(unit, POINT));
      double now = UNITS.now()[unit];
      double[] counts = new double[runs];
      for (int run = 0; run < runs; run++) {
        double scale =
            random.nextGamma(k + UNITS.count(unit), spread)
                * Math.exp(POINT[0] + POINT[1] * X[unit]);
        double most = scale * Math.exp(POINT[4]) * Math.pow(now + 5, POINT[2]);
        double last = UNITS.count(unit) == 0 ? -9 : UNITS.ages()[UNITS.starts()[unit + 1] - 1];
        for (double age = now + random.nextExponential(1 / most);
            age < now + 5;
            age += random.nextExponential(1 / most)) {
          if (random.nextUniform(0, most)
              < scale
                  * Math.pow(age, POINT[2])
                  * Math.exp(
                      POINT[3] * FADED[(int) (age - now)] + (age - last <= 1 ? POINT[4] : 0))) {
            last = age;
            counts[run]++;
          }
        }
      }
      double mean = Arrays.stream(counts).average().orElseThrow();
      double variance =
          Arrays.stream(counts).map(c -> (c - mean) * (c - mean)).average().orElseThrow();
      int[] one = {unit};
      FailureTally tally = forecast(POINT).tally(one, Progress.NONE);
      assertEquals(mean, tally.total(), 0.03 * mean);
      assertEquals(variance, tally.chanceVariance(ENDS.length), 0.1 * variance);
      assertEquals(
          Arrays.stream(counts).filter(c -> c > 0).count() / (double) runs,
          forecast(POINT).units(one, Progress.NONE).chance()[0],
          0.005);
    }
  }

  @Test
  public void forecastSlopesAreTheDifferences() {
    int[] units = {0, 1, 3};
    double[] slopes = forecast(POINT).tally(units, Progress.NONE).slopes(ENDS.length);
    for (int j = 0; j < POINT.length; j++) {
      double difference =
          (forecast(nudged(j, 1e-5)).tally(units, Progress.NONE).total()
                  - forecast(nudged(j, -1e-5)).tally(units, Progress.NONE).total())
              / 2e-5;
      // The slope in the frailty's variance follows only its effect on each unit's mean frailty.
      assertEquals(
          "parameter " + j, difference, slopes[j], (j == 5 ? 0.25 : 1e-3) * Math.abs(difference));
    }
  }

  @Test
  public void quantilesAreTheLibrarys() {
    for (double p : new double[] {0.025, 0.5, 0.975}) {
      assertEquals(
          new PascalDistribution(8, 0.2).inverseCumulativeProbability(p),
          FailureTally.quantile(32, 160, p),
          0);
      assertEquals(
          new PoissonDistribution(3.3).inverseCumulativeProbability(p),
          FailureTally.quantile(3.3, 3.3, p),
          0);
    }
  }

  @Test
  public void gainsCountWholeUnitsOnly() {
    int[] order = Gains.descending(new double[] {1, 5, 5, 0}, new int[] {3, 2, 1, 0});
    assertArrayEquals(new int[] {2, 1, 0, 3}, order);
    Gains gains = Gains.of(order, new double[] {4, 2, 1, 3}, new double[] {1, 2, 1, 0});
    assertArrayEquals(
        new double[] {0, 0.25, 0.75, 0.75, 1},
        DoubleStream.of(0.05, 0.2, 0.3, 0.69, 1).map(gains::share).toArray(),
        0);
  }

  @Test
  public void aSingleFailureHasTheChanceOfOneAndItsSlopes() {
    double[] point = POINT.clone();
    point[4] = 0;
    int[] units = IntStream.range(0, UNITS.size()).toArray();
    FailureTally tally = once(point).tally(units, Progress.NONE);
    assertEquals(
        Arrays.stream(forecast(point).units(units, Progress.NONE).chance()).sum(),
        tally.total(),
        1e-12);
    for (int j : new int[] {0, 1, 2, 3, 5}) {
      double[] up = point.clone();
      double[] down = point.clone();
      up[j] += 1e-5;
      down[j] -= 1e-5;
      for (int h = 0; h <= ENDS.length; h++) {
        double rise =
            once(up).tally(units, Progress.NONE).expected(h)
                - once(down).tally(units, Progress.NONE).expected(h);
        assertEquals(rise / 2e-5, tally.slopes(h)[j], 1e-6);
      }
    }
  }

  private static ProcessForecast once(double[] point) {
    return forecast(point, Coefficient.without("", Coefficient.Status.NOT_FINITE)).failingOnce();
  }
}
