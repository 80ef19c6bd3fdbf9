package org.wearout.core.timescale;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.Test;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/** The sweep against the paper's sums over every failure and every unit. */
public class RankScoreTest {
  /** The weight of a unit at an age on the scale. */
  private interface Weight {
    double of(int unit, double time);
  }

  /** U over the root of V, by (10) and (13). */
  private static double direct(Lifetimes on, Weight weight) {
    double score = 0;
    double variance = 0;
    for (int i = 0; i < on.size(); i++) {
      double time = on.exit(i);
      double[] sums = new double[3];
      for (int j = 0; j < on.size() && on.failed(i); j++) {
        if (on.entry()[j] < time && time <= on.exit(j)) {
          double q = weight.of(j, time);
          sums[0] += on.weight()[j];
          sums[1] += on.weight()[j] * q;
          sums[2] += on.weight()[j] * q * q;
        }
      }
      if (on.failed(i)) {
        score += on.weight()[i] * (weight.of(i, time) - sums[1] / sums[0]);
        variance += on.weight()[i] * (sums[2] / sums[0] - Math.pow(sums[1] / sums[0], 2));
      }
    }
    return score / Math.sqrt(variance);
  }

  private static double swept(ScaleSample sample, RankWeight weight, double... weights) {
    return new RankScore(sample, weight).standardised(weights, Progress.NONE)[0];
  }

  /** At eta 0 the weights are the rates 3, 1, 2: U = (3 - 2) + (1 - 1.5) and V = 2/3 + 1/4. */
  @Test
  public void threeUnitsByHand() {
    double[] exit = {2, 3, 1};
    Lifetimes lifetimes = Lifetimes.ofExits(new double[3], exit, new boolean[] {true, false, true});
    ScaleSample sample =
        new ScaleSample(
            lifetimes, UsagePaths.ofTotals(exit, new double[] {2, 6, 3}), ScaleForm.LINEAR);
    assertEquals(
        0.5 / Math.sqrt(2.0 / 3 + 0.25), swept(sample, RankWeight.CURRENT_RATE, 1, 0), 1e-12);
  }

  @Test
  public void readingsMatchTheDirectSum() {
    for (int seed = 0; seed < 40; seed++) {
      for (ScaleForm form : ScaleForm.values()) {
        for (RankWeight kind : RankWeight.values()) {
          RandomFleet fleet = RandomFleet.of(seed, 25, 1, false);
          ScaleSample sample = fleet.sample(form);
          double share = seed % 4 == 0 ? 0 : seed / 40.0;
          double eta = sample.eta(new double[] {1 - share, share}, 0);
          assertEquals(
              form + " " + kind + " " + seed,
              directOnReadings(fleet, form, kind, eta),
              swept(sample, kind, 1 - share, share),
              1e-8);
        }
      }
    }
  }

  /** In the paper's own eta and units, with the weight taken where each stretch begins. */
  private static double directOnReadings(
      RandomFleet fleet, ScaleForm form, RankWeight kind, double eta) {
    boolean linear = form == ScaleForm.LINEAR;
    double[] x = fleet.ages();
    double[] z = fleet.usage()[0];
    java.util.function.DoubleBinaryOperator scale =
        (age, use) ->
            linear ? (1 - eta) * age + eta * use : Math.pow(age, 1 - eta) * Math.pow(use, eta);
    Lifetimes life = fleet.lifetimes();
    double[] entry = new double[life.size()];
    double[] exit = new double[life.size()];
    double[] upper = new double[life.size()];
    for (int i = 0; i < life.size(); i++) {
      double used = 0;
      for (int j = fleet.start()[i]; j < fleet.start()[i + 1]; j++) {
        double from = j == fleet.start()[i] ? 0 : x[j - 1];
        double rise = z[j] - (j == fleet.start()[i] ? 0 : z[j - 1]);
        used += rise * Math.max(0, Math.min(1, (life.entry()[i] - from) / (x[j] - from)));
        exit[i] = scale.applyAsDouble(x[j], z[j]);
      }
      entry[i] = scale.applyAsDouble(life.entry()[i], used);
      upper[i] = life.failed(i) ? exit[i] : Double.POSITIVE_INFINITY;
    }
    return direct(
        Lifetimes.of(entry, exit, upper, life.weight()),
        (unit, time) -> {
          int j = fleet.start()[unit];
          while (scale.applyAsDouble(x[j], z[j]) < time) {
            j++;
          }
          boolean first = j == fleet.start()[unit];
          double average = first ? z[j] / x[j] : z[j - 1] / x[j - 1];
          double rate =
              first || kind == RankWeight.AVERAGE_RATE
                  ? average
                  : (z[j] - z[j - 1]) / (x[j] - x[j - 1]);
          return linear
              ? (rate - 1) / (1 - eta + eta * rate)
              : Math.log(average) + (rate / average - 1) / (1 - eta + eta * rate / average);
        });
  }

  /**
   * Holding the weight fixed between cuts moves the score by a small part of its standard error.
   */
  @Test
  public void powerPathsAreCloseToTheContinuousWeight() {
    SplittableRandom random = new SplittableRandom(1);
    int n = 100;
    double[] power = random.doubles(n, 0.5, 2).toArray();
    double[] exit = new double[n];
    Arrays.setAll(
        exit,
        i ->
            inverse(
                x -> (x + Math.pow(x, power[i])) / 2,
                1000 * Math.cbrt(-Math.log(random.nextDouble()))));
    double[] total = IntStream.range(0, n).mapToDouble(i -> Math.pow(exit[i], power[i])).toArray();
    boolean[] failed = new boolean[n];
    Arrays.fill(failed, true);
    ScaleSample sample =
        new ScaleSample(
            Lifetimes.ofExits(new double[n], exit, failed),
            UsagePaths.ofPowers(exit, new double[][] {total}, new double[][] {power}),
            ScaleForm.LINEAR);
    for (double share : new double[] {0.6, 0.7, 0.8}) {
      double eta = sample.eta(new double[] {1 - share, share}, 0);
      double[] times =
          IntStream.range(0, n).mapToDouble(i -> (1 - eta) * exit[i] + eta * total[i]).toArray();
      double expected =
          direct(
              Lifetimes.ofExits(new double[n], times, failed),
              (unit, time) -> {
                double age = inverse(x -> (1 - eta) * x + eta * Math.pow(x, power[unit]), time);
                double rate = power[unit] * Math.pow(age, power[unit] - 1);
                return (rate - 1) / (1 - eta + eta * rate);
              });
      assertEquals(expected, swept(sample, RankWeight.CURRENT_RATE, 1 - share, share), 0.05);
    }
  }

  private static double inverse(DoubleUnaryOperator rising, double target) {
    double age = 0;
    for (double step = 8192; step > 1e-4; step /= 2) {
      age += rising.applyAsDouble(age + step) < target ? step : 0;
    }
    return age;
  }

  @Test
  public void theStatisticDoesNotDependOnTheOrderOfTheMeasures() {
    RandomFleet fleet = RandomFleet.of(1, 60, 3, true);
    double[][] usage = fleet.usage();
    RandomFleet turned =
        new RandomFleet(
            fleet.lifetimes(),
            fleet.start(),
            fleet.ages(),
            new double[][] {usage[2], usage[0], usage[1]});
    for (ScaleForm form : ScaleForm.values()) {
      double[] one =
          new RankScore(fleet.sample(form), RankWeight.CURRENT_RATE)
              .standardised(new double[] {0.1, 0.2, 0.3, 0.4}, Progress.NONE);
      double[] other =
          new RankScore(turned.sample(form), RankWeight.CURRENT_RATE)
              .standardised(new double[] {0.1, 0.4, 0.2, 0.3}, Progress.NONE);
      assertEquals(RankScore.statistic(one), RankScore.statistic(other), 1e-8);
    }
  }
}
