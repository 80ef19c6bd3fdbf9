package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.recurrent.FailureTally;
import org.wearout.core.recurrent.ProcessEstimator;
import org.wearout.core.recurrent.ProcessFit;
import org.wearout.core.recurrent.ProcessForecast;
import org.wearout.core.recurrent.RepeatedFailures;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/**
 * Recovery of the repeated-failure model's parameters, and coverage of its intervals, on simulated
 * networks.
 */
@AutoService(Study.class)
public final class RenewalStudy implements Study {
  private static final int REPLICATES = 1000;
  private static final int UNITS = 2000;
  private static final int HORIZON = 5;
  private static final double INTERCEPT = -6;
  private static final double SHAPE = 1.5;
  private static final double[] SLOPES = {0.5, -0.7};
  private static final double LEVEL = 0.95;

  private static final List<String> COUNTS =
      List.of("five years", "first year", "one group", "level known to stay");
  private static final String NO_WALK =
      "The limits allow for a walk, which the log cannot rule out.";
  private static final Map<String, Departure> DEPARTURES =
      Map.of(
          "plain: five years",
          new Departure(0.985, NO_WALK),
          "plain: first year",
          new Departure(0.983, NO_WALK),
          "years vary, 8-year log: level known to stay",
          new Departure(
              0.902, "With few years the prior draws a large variation between them down."),
          "years vary by 10%, level wanders by 6%: five years",
          new Departure(
              0.9, "Fifteen years cannot prove a walk, so some weight stays on there being none."));

  private record Departure(double coverage, String reason) {}

  private record Scenario(
      String name, int window, double yearSpread, double trend, double raise, double walk) {}

  private record Network(RepeatedFailures past, double[][] covariates, double[][] future) {}

  /**
   * The estimates, then whether each count's interval held it, then the total forecast and the
   * total seen.
   */
  private record Replicate(
      List<Coefficient> estimates,
      boolean[] covered,
      double forecast,
      double seen,
      boolean tempered) {}

  @Override
  public String id() {
    return "renewal";
  }

  @Override
  public void run(Sheet sheet) {
    List<Scenario> scenarios =
        List.of(
            new Scenario("plain", 15, 0, 0, 1, 0),
            new Scenario("years vary by 25%", 15, 0.25, 0, 1, 0),
            new Scenario("years vary, 8-year log", 8, 0.25, 0, 1, 0),
            new Scenario("years vary by 15%, trend, raise", 15, 0.15, -0.06, 2.5, 0),
            new Scenario("years vary by 10%, level wanders by 6%", 15, 0.1, 0, 1, 0.06));
    List<List<Replicate>> results =
        scenarios.stream()
            .map(
                scenario ->
                    Resampler.run(
                        SEED, REPLICATES, Progress.NONE, random -> replicate(scenario, random)))
            .toList();
    sheet.table(
        "Parameters, where the term was chosen",
        "scenario",
        "term",
        "true",
        "chosen in",
        "mean",
        "coverage");
    // Where the level wanders, the intercept and the trend have no true value.
    for (int s = 0; scenarios.get(s).walk == 0; s++) {
      Scenario scenario = scenarios.get(s);
      double[] truth = {
        INTERCEPT, SLOPES[0], SLOPES[1], SHAPE - 1, 0, scenario.trend, Math.log(scenario.raise)
      };
      for (int j = 0; j < truth.length; j++) {
        int term = j;
        List<Coefficient> chosen =
            results.get(s).stream()
                .map(r -> r.estimates.get(term))
                .filter(ProcessFit::has)
                .toList();
        boolean absent = j >= 5 && truth[j] == 0;
        double coverage =
            chosen.stream()
                    .map(c -> c.limits(LEVEL))
                    .filter(l -> l.lower() <= truth[term] && truth[term] <= l.upper())
                    .count()
                / (double) chosen.size();
        sheet.row(
            scenario.name,
            results.get(s).get(0).estimates.get(j).term(),
            Sheet.figure(truth[j], 3),
            Sheet.figure((double) chosen.size() / REPLICATES, 3),
            absent
                ? ""
                : Sheet.figure(
                    chosen.stream().mapToDouble(Coefficient::estimate).average().orElse(Double.NaN),
                    3),
            absent ? "" : sheet.held(coverage, 3, 0.92, 0.98));
      }
    }
    sheet.table(
        "Coverage of 95% prediction intervals",
        "scenario",
        "forecast / seen",
        "five years",
        "first year",
        "one group, five years",
        "five years, level known to stay",
        "top toned down in");
    for (int s = 0; s < scenarios.size(); s++) {
      List<Replicate> runs = results.get(s);
      String name = scenarios.get(s).name;
      boolean walks = scenarios.get(s).walk > 0;
      IntToDoubleFunction covered =
          k -> runs.stream().filter(r -> r.covered[k]).count() / (double) REPLICATES;
      IntFunction<String> coverage =
          k -> coverage(sheet, name + ": " + COUNTS.get(k), covered.applyAsDouble(k));
      sheet.row(
          scenarios.get(s).name,
          Sheet.figure(
              runs.stream().mapToDouble(Replicate::forecast).sum()
                  / runs.stream().mapToDouble(Replicate::seen).sum(),
              3),
          coverage.apply(0),
          coverage.apply(1),
          coverage.apply(2),
          walks ? Sheet.figure(covered.applyAsDouble(3), 3) : coverage.apply(3),
          Sheet.figure(runs.stream().filter(Replicate::tempered).count() / (double) REPLICATES, 3));
    }
  }

  /** Holds a coverage to 92 to 98%, or a known departure to the figure in the manual. */
  private static String coverage(Sheet sheet, String cell, double coverage) {
    Departure known = DEPARTURES.get(cell);
    return known == null
        ? sheet.held(coverage, 3, 0.92, 0.98)
        : sheet.departingCoverage(cell, coverage, known.coverage, known.reason);
  }

  private static Replicate replicate(Scenario scenario, SplittableRandom random) {
    Network network = simulate(scenario, random);
    DesignMatrix design =
        DesignMatrix.of(CovariateData.numeric(UNITS, network.covariates), Progress.NONE);
    ProcessFit fit =
        ProcessEstimator.fit(
            network.past,
            design,
            ProcessEstimator.Use.AUTO,
            ProcessEstimator.Use.AUTO,
            Progress.NONE);
    double[] ends = IntStream.rangeClosed(1, HORIZON).asDoubleStream().toArray();
    int[] units = IntStream.range(0, UNITS).toArray();
    ProcessForecast forecast =
        new ProcessForecast(fit, network.past, ends)
            .tempered(units, DoubleStream.generate(() -> 1).limit(UNITS).toArray(), Progress.NONE);
    IntFunction<FailureTally> tally =
        g ->
            forecast.tally(
                IntStream.range(0, UNITS).filter(i -> network.covariates[1][i] == g).toArray(),
                Progress.NONE);
    FailureTally group = tally.apply(1);
    FailureTally all = group.plus(tally.apply(0));
    double inGroup = Arrays.stream(network.future[1]).sum();
    double seen = inGroup + Arrays.stream(network.future[0]).sum();
    boolean[] covered = {
      holds(all, HORIZON, seen),
      holds(all, 0, network.future[0][0] + network.future[1][0]),
      holds(group, HORIZON, inGroup),
      holds(
          new ProcessForecast(fit, network.past, ends, false).tally(units, Progress.NONE),
          HORIZON,
          seen)
    };
    return new Replicate(
        Stream.concat(
                fit.coefficients().stream(),
                Stream.of(fit.age(), fit.logFrailtyVariance(), fit.trend(), fit.recent()))
            .toList(),
        covered,
        all.total(),
        seen,
        forecast.isTempered());
  }

  private static boolean holds(FailureTally tally, int period, double count) {
    Limits limits = tally.limits(period, LEVEL);
    return limits.lower() <= count && count <= limits.upper();
  }

  /**
   * Thins a faster process, from three years before the log began. The frailty is exponential, so
   * its variance is 1.
   */
  private static Network simulate(Scenario scenario, SplittableRandom random) {
    int back = scenario.window + 3;
    double[] level = new double[back + HORIZON];
    Arrays.setAll(
        level,
        y ->
            Math.exp(
                scenario.trend * (y - back + 0.5)
                    + scenario.yearSpread
                        * (Normal.quantile(random.nextDouble()) - scenario.yearSpread / 2)));
    double walked = 0;
    for (int y = 0; y < level.length && scenario.walk > 0; y++) {
      walked += scenario.walk * (Normal.quantile(random.nextDouble()) - scenario.walk / 2);
      level[y] *= Math.exp(walked);
    }
    double highest = Arrays.stream(level).max().orElseThrow() * scenario.raise;
    double[] now = random.doubles(UNITS, 1, 80).toArray();
    double[] entry = Arrays.stream(now).map(age -> Math.max(0, age - scenario.window)).toArray();
    double[][] x = {
      random.doubles(UNITS).map(Normal::quantile).toArray(),
      random.ints(UNITS, 0, 2).asDoubleStream().toArray()
    };
    double[][] future = new double[2][HORIZON];
    int[] starts = new int[UNITS + 1];
    DoubleStream.Builder ages = DoubleStream.builder();
    for (int i = 0; i < UNITS; i++) {
      double scale =
          exponential(random) * Math.exp(INTERCEPT + SLOPES[0] * x[0][i] + SLOPES[1] * x[1][i]);
      double most = scale * highest * Math.pow(now[i] + HORIZON, SHAPE - 1);
      double last = Double.NEGATIVE_INFINITY;
      starts[i + 1] = starts[i];
      for (double age = Math.max(0, now[i] - back) + exponential(random) / most;
          age < now[i] + HORIZON;
          age += exponential(random) / most) {
        int year = (int) (age - now[i] + back);
        if (random.nextDouble() * most
            < scale
                * level[year]
                * Math.pow(age, SHAPE - 1)
                * (age - last <= 1 ? scenario.raise : 1)) {
          last = age;
          if (age > now[i]) {
            future[(int) x[1][i]][year - back]++;
          } else if (age > entry[i]) {
            ages.add(age);
            starts[i + 1]++;
          }
        }
      }
    }
    return new Network(
        new RepeatedFailures(entry, now, now, starts, ages.build().toArray()), x, future);
  }

  private static double exponential(SplittableRandom random) {
    return -Math.log1p(-random.nextDouble());
  }
}
