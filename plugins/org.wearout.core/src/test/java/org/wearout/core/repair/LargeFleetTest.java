package org.wearout.core.repair;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.Test;
import org.wearout.core.fit.Limits;
import org.wearout.core.run.Progress;

/** The shortcuts for large fleets, against the long way, on simulated histories. */
public class LargeFleetTest {
  @Test
  public void shortSearchFindsWhatTheFullOneDoes() {
    int seed = 0;
    for (Restoration truth : List.of(Restoration.KIJIMA_1, Restoration.KIJIMA_2)) {
      for (double q : new double[] {0, 0.005, 0.3, 0.95, 1}) {
        compare(fleet(6000, truth, q, 2, 0, seed++));
      }
    }
  }

  @Test
  public void shortSearchHoldsOnFlatProfilesAndUnlikeUnits() {
    compare(fleet(6000, Restoration.KIJIMA_1, 1, 1, 0, 20));
    compare(fleet(6000, Restoration.KIJIMA_1, 0.3, 0.8, 0, 21));
    compare(fleet(6000, Restoration.KIJIMA_1, 1, 1, 3, 22));
    compare(fleet(6000, Restoration.KIJIMA_2, 0.5, 1.5, 3, 23));
  }

  @Test
  public void shortSearchHoldsWithTooFewUnitsForPilot() {
    compare(fleet(500, Restoration.KIJIMA_1, 0.3, 2, 0, 30));
  }

  @Test
  public void tabledRateEqualsTheFormula() {
    SplittableRandom random = new SplittableRandom(1);
    for (double beta : new double[] {0.01, 0.7, 1, 2.3, 10, 80}) {
      RepairFit fit =
          new RepairFit(Restoration.AS_OLD, 37, 1.5, beta, 1, List.of(), Limits.NONE, 0);
      CumulativeRate rate = new CumulativeRate(fit, 1_000_000);
      assertEquals(0, rate.at(0), 0);
      for (int i = 0; i < 10_000; i++) {
        double age = Math.exp(random.nextDouble(-20, 10));
        assertEquals(fit.cumulative(age), rate.at(age), 1e-12 * fit.cumulative(age));
      }
    }
  }

  @Test
  public void logSumOutlastsTheRangeOfDoubles() {
    LogSum sum = new LogSum();
    double expected = 0;
    for (double factor : new double[] {1e-140, 1e-300, 3, 1e140, 1e300, 1e100, 1e100, 0.5}) {
      sum.addLogOf(factor);
      expected += Math.log(factor);
      assertEquals(expected, sum.value(), 1e-11);
    }
  }

  private static void compare(Histories data) {
    RepairFitter full = new RepairFitter(data, 0.95, Progress.NONE, false);
    RepairFitter quick = new RepairFitter(data, 0.95, Progress.NONE, true);
    for (Restoration kind : List.of(Restoration.KIJIMA_1, Restoration.KIJIMA_2)) {
      RepairFit expected = full.fit(kind).orElseThrow();
      RepairFit found = quick.fit(kind).orElseThrow();
      double little = 1e-3 * (expected.qLimits().upper() - expected.qLimits().lower()) + 2e-9;
      assertEquals(expected.logLikelihood(), found.logLikelihood(), 1e-4);
      assertEquals(expected.q(), found.q(), little);
      assertEquals(expected.qLimits().lower(), found.qLimits().lower(), little);
      assertEquals(expected.qLimits().upper(), found.qLimits().upper(), little);
      double error = expected.logError(RepairFit::beta);
      assertEquals(expected.beta(), found.beta(), 0.01 * error * expected.beta());
      assertEquals(error, found.logError(RepairFit::beta), 0.01 * error);
    }
  }

  /** Every third unit comes under watch late. The log rates of the units spread evenly. */
  private static Histories fleet(
      int units, Restoration kind, double q, double beta, double spread, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] entry = new double[units];
    double[] end = new double[units];
    int[] starts = new int[units + 1];
    DoubleStream.Builder ages = DoubleStream.builder();
    for (int unit = 0; unit < units; unit++) {
      entry[unit] = unit % 3 == 0 ? random.nextDouble(2) : 0;
      end[unit] = random.nextDouble(3, 7);
      starts[unit + 1] = starts[unit];
      double rate = Math.exp(spread * (random.nextDouble() - 0.5));
      double virtual = 0;
      double age = 0;
      while (age <= end[unit]) {
        double due = -Math.log(1 - random.nextDouble()) / rate;
        double run = Math.pow(Math.pow(virtual, beta) + due, 1 / beta) - virtual;
        age += run;
        virtual = kind.after(virtual, run, q);
        if (age > entry[unit] && age <= end[unit]) {
          ages.add(age);
          starts[unit + 1]++;
        }
      }
    }
    return new Histories(
        entry, end, starts, ages.build().toArray(), new double[0], new boolean[units], false);
  }
}
