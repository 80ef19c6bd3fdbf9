package org.wearout.benchmarks.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.option.Settings;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.warning.Severity;
import org.wearout.steps.warning.WarningCode;

/**
 * The replicates of {@link ForecastStudy}. Each simulates a past and its future, and runs a node on
 * the past.
 */
final class ForecastTrials {
  private static final int WARRANTY = 18;
  private static final double SHAPE = 2.5;

  private ForecastTrials() {}

  private static Result run(
      String id, Map<String, Frame> tables, Map<String, SurvivalModel> models, String settings) {
    Step step = Steps.byId(id);
    Map<String, List<String>> values = new HashMap<>();
    for (String pair : settings.split(" ", -1)) {
      values.put(
          pair.substring(0, pair.indexOf('=')),
          List.of(pair.substring(pair.indexOf('=') + 1).split(",", -1)));
    }
    return Runner.run(
        step,
        new Call(
            Settings.of(step.options(), values), tables, models, Progress.NONE, "model"::equals));
  }

  private static double figure(Result result, String name) {
    return result.table(Ports.SUMMARY).numbers(name)[0];
  }

  private static double within(Result result, String prefix, double truth) {
    return truth >= figure(result, prefix + "lower") && !(truth > figure(result, prefix + "upper"))
        ? 1
        : 0;
  }

  private static double doubts(Result result) {
    return result.codedWarnings().stream()
            .anyMatch(
                warning ->
                    warning.severity() != Severity.NOTE
                        && warning.code() != WarningCode.ASSUMPTION_UNCHECKED)
        ? 1
        : 0;
  }

  private static double exponential(SplittableRandom random) {
    return -Math.log1p(-random.nextDouble());
  }

  /** A lognormal factor of mean 1. */
  private static double factor(SplittableRandom random, double sigma) {
    return Math.exp(sigma * random.nextGaussian() - sigma * sigma / 2);
  }

  private static Frame frame(List<double[]> rows, String... names) {
    return new Frame(
        rows.size(),
        IntStream.range(0, names.length)
            .<Column>mapToObj(
                c -> NumberColumn.of(names[c], rows.stream().mapToDouble(row -> row[c]).toArray()))
            .toList());
  }

  /**
   * Six periods ahead. With a limit on use above 0, use has the mean 1 and makes 70% of the wear.
   */
  static double[] warranty(
      SplittableRandom random, int lots, int size, double beta, double eta, double limit) {
    List<double[]> chart = new ArrayList<>();
    int soon = 0;
    int ever = 0;
    for (int lot = 0; lot < lots; lot++) {
      double[] row = new double[lots + 1];
      row[0] = size;
      for (int unit = 0; unit < size; unit++) {
        double rate = limit > 0 ? factor(random, Math.sqrt(Math.log(1.25))) : 1;
        double life = eta * Math.pow(exponential(random), 1 / beta) / Math.pow(rate, 0.7);
        if (life <= WARRANTY && (limit == 0 || life * rate <= limit)) {
          int period = lot + (int) Math.ceil(life);
          if (period <= lots) {
            row[period]++;
          } else {
            soon += period <= lots + 6 ? 1 : 0;
            ever++;
          }
        }
      }
      chart.add(row);
    }
    String[] names =
        IntStream.rangeClosed(0, lots).mapToObj(period -> "r" + period).toArray(String[]::new);
    Result result =
        run(
            "warranty-forecast",
            Map.of("table", frame(chart, names)),
            Map.of(),
            "shipped=r0 horizon=6 warrantyLength="
                + WARRANTY
                + " returns="
                + String.join(",", Arrays.copyOfRange(names, 1, names.length))
                + (limit > 0 ? " meanUsage=1 usageLimit=" + limit : ""));
    return new double[] {
      within(result, "", soon), ever <= figure(result, "reserve_returns") ? 1 : 0, doubts(result)
    };
  }

  /** Units of Kijima's first kind, watched up to an age from 6 to 14 and forecast for 2 more. */
  static double[] repairs(
      SplittableRandom random, int units, double beta, double eta, double q, double sigma) {
    List<double[]> rows = new ArrayList<>();
    int coming = 0;
    for (int unit = 0; unit < units; unit++) {
      double end = units == 1 ? 10 : random.nextDouble(6, 14);
      double own = factor(random, sigma);
      for (double age = 0; age <= end + 2; ) {
        age +=
            eta * Math.pow(Math.pow(q * age / eta, beta) + exponential(random) / own, 1 / beta)
                - q * age;
        if (age <= end) {
          rows.add(new double[] {unit, age, 1});
        }
        coming += age > end && age <= end + 2 ? 1 : 0;
      }
      rows.add(new double[] {unit, end, 0});
    }
    Result result =
        run(
            "repair-history",
            Map.of("table", frame(rows, "id", "age", "event")),
            Map.of(),
            "id=id age=age event=event horizon=2");
    return new double[] {
      within(result, "", coming),
      result.table(Ports.SUMMARY).column("trend").text(0).matches("worse|better") ? 1 : 0,
      doubts(result)
    };
  }

  /** A Weibull life of scale exp(x / 2), given that an age was reached. */
  private static double life(SplittableRandom random, double x, double age) {
    double eta = Math.exp(x / 2);
    return eta * Math.pow(Math.pow(age / eta, SHAPE) + exponential(random), 1 / SHAPE);
  }

  private static Map<String, SurvivalModel> model(
      SplittableRandom random, String learner, int units, boolean covariate) {
    List<double[]> rows = new ArrayList<>();
    for (int unit = 0; unit < units; unit++) {
      double x = covariate ? random.nextDouble(-1, 1) : 0;
      double life = life(random, x, 0);
      double end = random.nextDouble(0.1, 1.4);
      rows.add(new double[] {Math.min(life, end), life <= end ? 1 : 0, x});
    }
    return Map.of(
        "model",
        run(
                learner,
                Map.of("table", frame(rows, "exit", "event", "x")),
                Map.of(),
                covariate ? "covariates=x" : "exit=exit")
            .model(Ports.MODEL));
  }

  static double[] spares(
      SplittableRandom random,
      String learner,
      int training,
      int units,
      double horizon,
      boolean covariate) {
    Map<String, SurvivalModel> model = model(random, learner, training, covariate);
    List<double[]> rows = new ArrayList<>();
    int demand = 0;
    for (int unit = 0; unit < units; unit++) {
      double x = covariate ? random.nextInt(-4, 5) / 4.0 : 0;
      double age = random.nextDouble(0.8);
      rows.add(new double[] {age, x});
      for (double time = life(random, x, age) - age; time <= horizon; time += life(random, x, 0)) {
        demand++;
      }
    }
    Map<String, Frame> tables = Map.of("table", frame(rows, "age", "x"));
    String settings = "age=age periods=1 horizon=" + horizon;
    Result result = run("spares-forecast", tables, model, settings);
    return new double[] {
      within(result, "", demand),
      demand <= figure(result, "spares") ? 1 : 0,
      demand
              <= figure(
                  run("spares-forecast", tables, model, settings + " parameterError=false"),
                  "spares")
          ? 1
          : 0
    };
  }

  /** A failure costs five planned replacements. The best age of the true life is R's. */
  static double[] replacement(SplittableRandom random, int training) {
    double best = 0.493047;
    Result result =
        run(
            "replacement-age",
            Map.of(),
            model(random, "aft-regression", training, false),
            "plannedCost=1 failureCost=5");
    double age = figure(result, "replacement_age");
    double cost = cost(Double.isNaN(age) ? 5 : age);
    return new double[] {
      within(result, "age_", best),
      within(result, "saving_", 1 - cost / cost(5)),
      cost / cost(best) - 1
    };
  }

  private static double cost(double age) {
    double served =
        IntStream.range(0, 1000)
                .mapToDouble(k -> Math.exp(-Math.pow((k + 0.5) * age / 1000, SHAPE)))
                .sum()
            * age
            / 1000;
    return (5 - 4 * Math.exp(-Math.pow(age, SHAPE))) / served;
  }
}
