package org.wearout.steps.scenarios;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.Matrices;
import org.wearout.core.recurrent.Stock;
import org.wearout.core.renewal.Jobs;
import org.wearout.core.renewal.RenewalModel;
import org.wearout.steps.Call;
import org.wearout.steps.input.CodedRows;
import org.wearout.steps.input.Rows;
import org.wearout.steps.plan.PlanYears;
import org.wearout.steps.plan.Successors;
import org.wearout.steps.plan.UnitAmounts;
import org.wearout.steps.register.Days;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.TextColumn;

/**
 * The usable rows of a ranking, and the jobs that they form. Arrays are by unit.
 *
 * @param rows each unit's row in the ranking
 * @param consequence scaled so that it is 1 for today's average failure
 * @param job each unit's
 * @param names gives a job's name
 * @param priced whether costs are money, and not lengths or counts of units
 * @param changes what differs in a new unit
 */
record RankedUnits(
    RenewalModel model,
    int[] rows,
    Stock stock,
    double[] length,
    double[] consequence,
    int[] job,
    Jobs jobs,
    IntFunction<String> names,
    boolean priced,
    List<String> changes) {
  /** No register holds an older unit. */
  private static final double OLDEST = 1000;

  static RankedUnits read(Call call, RenewalModel model) {
    RenewalModel.Ranking made = model.ranking();
    Rows table = load(call, model);
    for (String name :
        List.of(made.age(), made.expected(), made.pastFailures(), made.frailty(), made.length())) {
      if (!name.isEmpty()) {
        double[] values = table.requireNumbers(name);
        boolean mayBeZero = name.equals(made.expected()) || name.equals(made.pastFailures());
        double most = name.equals(made.age()) ? OLDEST : Double.MAX_VALUE;
        table.drop(
            row -> values[row] < 0 || (values[row] == 0 && !mayBeZero) || values[row] > most,
            Words.quote(name) + " is impossible");
      }
    }
    double[][] coded =
        new CodedRows(model.coding())
            .read(
                new Frame(
                    table.size(), model.coding().names().stream().map(table::column).toList()));
    for (int c = 0; c < coded.length; c++) {
      double[] values = coded[c];
      table.drop(
          row -> Double.isNaN(values[row]),
          "the model cannot use the value in " + Words.quote(model.coding().names().get(c)));
    }
    table.finish();
    int[] rows = table.kept();
    if (rows.length == 1) {
      throw new RefusalException(
          "The ranking has only one usable row, so there is nothing to choose between.");
    }
    double[] ones = new double[rows.length];
    Arrays.fill(ones, 1);
    Function<String, double[]> numbers =
        name -> name.isEmpty() ? ones : table.kept(table.numbers(name));
    CovariateData covariates = new CovariateData(model.coding(), table.size(), coded).select(rows);
    List<String> changes =
        call.get(ScenarioOptions.RENEW_AS).isEmpty()
            ? made.renewAs()
            : call.get(ScenarioOptions.RENEW_AS);
    Stock stock =
        new Stock(
            covariates,
            Successors.of(call, covariates, changes),
            numbers.apply(made.age()),
            numbers.apply(made.expected()),
            made.horizon(),
            numbers.apply(made.pastFailures()),
            Math.max(1, model.evidence().recorded().length),
            numbers.apply(made.frailty()));
    double[] length = numbers.apply(made.length());
    Optional<TextColumn> project =
        Optional.of(call.get(ScenarioOptions.PROJECT))
            .filter(name -> !name.isEmpty())
            .map(name -> table.column(name).asText());
    int[] job = group(rows, project);
    Jobs jobs =
        Jobs.of(job, costs(call, made, length, numbers), call.get(ScenarioOptions.JOB_COST));
    IntFunction<String> unitNames =
        made.id().isEmpty() ? row -> "row " + (row + 1) : table.column(made.id())::text;
    return new RankedUnits(
        model,
        rows,
        stock,
        length,
        relative(
            UnitAmounts.consequences(call, made.consequence(), numbers.apply(made.consequence())),
            stock.expected()),
        job,
        jobs,
        one -> {
          int row = rows[jobs.units()[jobs.starts()[one]]];
          return project.isEmpty()
              ? unitNames.apply(row)
              : project.get().missing(row)
                  ? "unit " + unitNames.apply(row)
                  : project.get().text(row);
        },
        call.get(ScenarioOptions.COST_PER_LENGTH) > 0
            || !made.cost().isEmpty()
            || call.get(ScenarioOptions.JOB_COST) > 0,
        changes);
  }

  private static Rows load(Call call, RenewalModel model) {
    return Rows.load(
        call,
        ScenarioOptions.RANKING,
        Stream.of(
                model.ranking().columns(),
                model.coding().names(),
                List.of(call.get(ScenarioOptions.PROJECT)))
            .flatMap(List::stream)
            .toList());
  }

  private static double[] costs(
      Call call, RenewalModel.Ranking made, double[] length, Function<String, double[]> numbers) {
    double perLength = call.get(ScenarioOptions.COST_PER_LENGTH);
    if (perLength == 0 && !made.cost().isEmpty()) {
      double[] given =
          Arrays.stream(numbers.apply(made.cost()))
              .map(cost -> cost > 0 && Double.isFinite(cost) ? cost : Double.NaN)
              .toArray();
      return UnitAmounts.costs(call, made.cost(), given, length);
    }
    boolean lengths = perLength == 0 && call.get(ScenarioOptions.JOB_COST) == 0;
    return lengths ? length : Arrays.stream(length).map(size -> size * perLength).toArray();
  }

  private static int[] group(int[] rows, Optional<TextColumn> project) {
    int[] ofLevel = new int[project.map(column -> column.levels().size()).orElse(0)];
    Arrays.fill(ofLevel, -1);
    int[] job = new int[rows.length];
    int count = 0;
    for (int unit = 0; unit < rows.length; unit++) {
      int level = project.isEmpty() ? TextColumn.MISSING : project.get().codes()[rows[unit]];
      if (level >= 0 && ofLevel[level] < 0) {
        ofLevel[level] = count++;
      }
      job[unit] = level < 0 ? count++ : ofLevel[level];
    }
    return job;
  }

  private static double[] relative(double[] consequence, double[] expected) {
    double average = Matrices.dot(consequence, expected) / Arrays.stream(expected).sum();
    return average > 0
        ? Arrays.stream(consequence).map(value -> value / average).toArray()
        : consequence;
  }

  /** Whether these are all the units that the planner ranked, so that its records are theirs. */
  boolean whole() {
    return rows.length == model.ranking().units();
  }

  double length(int one) {
    return jobs.sum(one, unit -> length[unit]);
  }

  /** A job's failures in the planner's horizon. */
  double expected(int one) {
    return jobs.sum(one, unit -> stock.expected()[unit]);
  }

  /** The consequence of a job's average failure. */
  double consequence(int one) {
    return jobs.sum(one, unit -> consequence[unit] * stock.expected()[unit]) / expected(one);
  }

  /** The calendar year in which a coming year, counted from 0, ends. */
  int year(int coming) {
    return Days.year(PlanYears.anniversary(model.ranking().eve(), coming + 1));
  }
}
