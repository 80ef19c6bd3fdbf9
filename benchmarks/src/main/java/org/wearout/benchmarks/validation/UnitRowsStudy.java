package org.wearout.benchmarks.validation;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.fit.Limits;
import org.wearout.core.history.History;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.option.Settings;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.warning.Severity;

/** Limits and tests where a unit has several rows, through the steps as a user runs them. */
@AutoService(Study.class)
public final class UnitRowsStudy implements Study {
  private static final int REPLICATES = 600;
  private static final int UNITS = 200;
  private static final double SHAPE = 2;
  private static final double EFFECT = 0.5;
  private static final double ENERGY = 0.7;

  /** In the rows that the simulations make, x has no effect and z has one. */
  private static final List<String> COLUMNS =
      List.of("id", "entry", "exit", "event", "x", "z", "span");

  @Override
  public String id() {
    return "unit-rows";
  }

  @Override
  public void run(Sheet sheet) {
    regressions(sheet);
    stepStresses(sheet);
  }

  private static void regressions(Sheet sheet) {
    sheet.table(
        UNITS + " units, " + REPLICATES + " replicates",
        "data",
        "fit",
        "mean slope (true)",
        "95% limits cover",
        "null covariate significant",
        "a prediction's limits cover",
        "serious warning");
    Function<SplittableRandom, Frame> repairs = UnitRowsStudy::repairs;
    // At age 2, a unit with z = 0 expects one failure.
    Predicate<SurvivalModel> early =
        model -> within(model.curve(new double[2]).survivalLimits(2, 0.95), Math.exp(-1));
    Predicate<SurvivalModel> none = model -> false;
    double[] blind =
        means(random -> regression(repairs.apply(random), "cox-regression", "", EFFECT, early));
    sheet.row(
        "Repairs",
        "Cox without an id",
        Sheet.figure(blind[0], 3) + " (0.5)",
        Sheet.figure(blind[1], 3),
        Sheet.figure(blind[2], 3),
        Sheet.figure(blind[3], 3),
        "");
    row(sheet, "Repairs", repairs, "cox-regression", "", EFFECT, early);
    row(sheet, "Repairs", repairs, "aft-regression", "method weibull", -EFFECT / SHAPE, early);
    row(sheet, "Repairs", repairs, "aft-regression", "method log-rank", -EFFECT / SHAPE, none);
    row(
        sheet,
        "Repairs",
        repairs,
        "failure-rate-regression",
        "count event exposure span",
        EFFECT,
        none);
    row(
        sheet,
        "Pairs",
        UnitRowsStudy::pairs,
        "aft-regression",
        "method stute replicates 100",
        EFFECT,
        none);
    row(sheet, "Pairs", UnitRowsStudy::pairs, "aft-regression", "method gehan", EFFECT, none);
    row(
        sheet,
        "Changing load",
        UnitRowsStudy::loads,
        "aft-regression",
        "history cumulative method weibull",
        EFFECT,
        UnitRowsStudy::coversHistory);
    row(
        sheet,
        "Changing load",
        UnitRowsStudy::loads,
        "aft-regression",
        "history cumulative method log-rank",
        EFFECT,
        none);
    row(
        sheet,
        "Changing load",
        UnitRowsStudy::loads,
        "aft-regression",
        "history cumulative method gehan",
        EFFECT,
        none);
    double[] index =
        means(
            random -> {
              Frame summary =
                  run("c-index", repairs.apply(random), "id id score x").table(Ports.SUMMARY);
              return new double[] {
                within(new Limits(summary.numbers("lower")[0], summary.numbers("upper")[0]), 0.5)
                    ? 1
                    : 0
              };
            });
    sheet.row("Repairs", "c-index of x", "", sheet.held(index[0], 3, 0.92, 0.98), "", "", "");
  }

  private static void stepStresses(Sheet sheet) {
    sheet.table(
        "Step stress, " + REPLICATES + " replicates",
        "units",
        "orders of the steps",
        "energy's limits cover",
        "B10's limits cover",
        "right law rejected",
        "serious warning");
    for (int[] design : new int[][] {{30, 2}, {150, 2}, {150, 1}}) {
      double[] found = means(random -> stepStress(random, design[0], design[1]));
      sheet.row(
          String.valueOf(design[0]),
          String.valueOf(design[1]),
          sheet.held(found[0], 3, 0.92, 0.98),
          sheet.held(found[1], 3, 0.92, 0.98),
          sheet.held(found[2], 3, 0, 0.1),
          Sheet.figure(found[3], 3));
    }
  }

  private static void row(
      Sheet sheet,
      String name,
      Function<SplittableRandom, Frame> data,
      String step,
      String settings,
      double truth,
      Predicate<SurvivalModel> prediction) {
    double[] found =
        means(
            random -> regression(data.apply(random), step, "id id " + settings, truth, prediction));
    sheet.row(
        name,
        step + " " + settings,
        Sheet.figure(found[0], 3) + " (" + truth + ")",
        sheet.held(found[1], 3, 0.92, 0.98),
        sheet.held(found[2], 3, 0, 0.1),
        found[3] == 0 ? "" : sheet.held(found[3], 3, 0.92, 0.98),
        Sheet.figure(found[4], 3));
  }

  private static double[] means(Function<SplittableRandom, double[]> replicate) {
    return HazardSample.means(Resampler.run(SEED, REPLICATES, Progress.NONE, replicate));
  }

  private static boolean within(Limits limits, double truth) {
    return HazardSample.covers(limits, truth) == 1;
  }

  /** The settings are keys and values, divided by spaces. */
  private static Result run(String id, Frame table, String settings) {
    Step step =
        Steps.all().stream().filter(known -> known.id().equals(id)).findFirst().orElseThrow();
    String[] words = settings.strip().split(" +", -1);
    Map<String, List<String>> values = new HashMap<>();
    for (int at = 0; at + 1 < words.length; at += 2) {
      values.put(words[at], List.of(words[at + 1].split(",", -1)));
    }
    return Runner.run(
        step,
        new Call(
            Settings.typed(step.options(), values, Set.of(Ports.TABLE.name())),
            Map.of(Ports.TABLE.name(), table),
            Map.of(),
            Progress.NONE,
            Set.of("model", "coefficients", "estimates")::contains));
  }

  private static double serious(Result result) {
    return result
            .table(Ports.SUMMARY)
            .column("warning_severity")
            .text(0)
            .equals(Severity.SERIOUS.id())
        ? 1
        : 0;
  }

  private static double[] regression(
      Frame table,
      String step,
      String settings,
      double truth,
      Predicate<SurvivalModel> prediction) {
    Result result = run(step, table, "covariates x,z " + settings);
    Frame terms = result.table(CoefficientTable.PORT);
    int z = terms.rows() - 1;
    return new double[] {
      terms.numbers("estimate")[z],
      HazardSample.covers(new Limits(terms.numbers("lower")[z], terms.numbers("upper")[z]), truth),
      terms.numbers("p_value")[z - 1] < 0.05 ? 1 : 0,
      prediction.test(result.model(Ports.MODEL)) ? 1 : 0,
      serious(result)
    };
  }

  private static Frame frame(List<double[]> rows) {
    return Frame.of(
        IntStream.range(0, COLUMNS.size())
            .mapToObj(
                c ->
                    NumberColumn.of(
                        COLUMNS.get(c),
                        rows.stream()
                            .mapToDouble(row -> c < row.length ? row[c] : row[2] - row[1])
                            .toArray()))
            .toArray(Column[]::new));
  }

  /** Units that are repaired as old, each with an exponential factor of its own on its rate. */
  private static Frame repairs(SplittableRandom random) {
    List<double[]> rows = new ArrayList<>();
    for (int unit = 0; unit < UNITS; unit++) {
      int x = random.nextInt(2);
      int z = random.nextInt(2);
      double rate = random.nextExponential() * Math.exp(EFFECT * z) / Math.pow(2, SHAPE);
      double end = random.nextDouble(2, 4);
      for (double age = 0; age < end; ) {
        double next = Math.pow(Math.pow(age, SHAPE) + random.nextExponential() / rate, 1 / SHAPE);
        rows.add(new double[] {unit, age, Math.min(next, end), next < end ? 1 : 0, x, z});
        age = next;
      }
    }
    return frame(rows);
  }

  /** Two parts of a unit run side by side, with lognormal lives that are strongly correlated. */
  private static Frame pairs(SplittableRandom random) {
    List<double[]> rows = new ArrayList<>();
    for (int unit = 0; unit < UNITS; unit++) {
      int x = random.nextInt(2);
      int z = random.nextInt(2);
      double shared = 0.5 * random.nextGaussian() + EFFECT * z;
      for (int part = 0; part < 2; part++) {
        double life = Math.exp(shared + 0.25 * random.nextGaussian());
        double end = 6 * random.nextExponential();
        rows.add(new double[] {unit, 0, Math.min(life, end), life < end ? 1 : 0, x, z});
      }
    }
    return frame(rows);
  }

  /**
   * Adds a unit's rows until it fails or its steps end. A step is its length, x, z and log pace.
   */
  private static void wear(
      List<double[]> rows, int unit, SplittableRandom random, List<double[]> steps) {
    double left = Math.pow(random.nextExponential(), 1 / SHAPE);
    double age = 0;
    for (double[] step : steps) {
      double lasts = left * Math.exp(step[3]);
      rows.add(
          new double[] {
            unit, age, age + Math.min(lasts, step[0]), lasts < step[0] ? 1 : 0, step[1], step[2]
          });
      if (lasts < step[0]) {
        return;
      }
      left -= step[0] * Math.exp(-step[3]);
      age += step[0];
    }
  }

  /** The load z rises and falls at random ages. */
  private static Frame loads(SplittableRandom random) {
    List<double[]> rows = new ArrayList<>();
    for (int unit = 0; unit < UNITS; unit++) {
      List<double[]> steps = new ArrayList<>();
      for (int step = 0; step < 3; step++) {
        double z = random.nextGaussian();
        steps.add(new double[] {random.nextDouble(0.2, 0.6), random.nextInt(2), z, EFFECT * z});
      }
      wear(rows, unit, random, steps);
    }
    return frame(rows);
  }

  /** The chance of failing between ages 0.5 and 0.8, after a load that eased at 0.3. */
  private static boolean coversHistory(SurvivalModel model) {
    History history = new History();
    history.add(0, new double[] {0, -1});
    history.add(0.3, new double[] {0, 1});
    DoubleUnaryOperator hazard =
        age -> Math.pow(0.3 * Math.exp(EFFECT) + (age - 0.3) * Math.exp(-EFFECT), SHAPE);
    return within(
        history.life(model).failureChanceLimits(0.5, 0.3, 0.95),
        -Math.expm1(hazard.applyAsDouble(0.5) - hazard.applyAsDouble(0.8)));
  }

  private static double logLife(double celsius) {
    return Math.log(1000) + ENERGY * 11604.518 * (1 / (celsius + 273.15) - 1 / 378.15);
  }

  private static double[] stepStress(SplittableRandom random, int units, int orders) {
    List<double[]> rows = new ArrayList<>();
    for (int unit = 0; unit < units; unit++) {
      DoubleStream heats =
          unit % orders == 0 ? DoubleStream.of(85, 105, 125) : DoubleStream.of(105, 85, 125);
      wear(
          rows,
          unit,
          random,
          heats.mapToObj(heat -> new double[] {500, 0, heat, logLife(heat)}).toList());
    }
    Result result =
        run(
            "acceleration-test",
            frame(rows),
            "id id stress z function arrhenius useStress 55 lifePercentiles 10");
    Frame estimates = result.table(Estimate.PORT);
    BiFunction<String, Double, Double> covers =
        (quantity, truth) ->
            IntStream.range(0, estimates.rows())
                .filter(row -> estimates.column("quantity").text(row).equals(quantity))
                // A missing limit is one that the data do not set.
                .mapToDouble(
                    row ->
                        estimates.numbers("lower")[row] > truth
                                || estimates.numbers("upper")[row] < truth
                            ? 0
                            : 1)
                .sum();
    return new double[] {
      covers.apply("activation_energy", ENERGY),
      covers.apply("b10_life", Math.exp(logLife(55)) * Math.pow(-Math.log(0.9), 1 / SHAPE)),
      result.table(Ports.SUMMARY).column("verdict").text(0).equals("rejected") ? 1 : 0,
      serious(result)
    };
  }
}
