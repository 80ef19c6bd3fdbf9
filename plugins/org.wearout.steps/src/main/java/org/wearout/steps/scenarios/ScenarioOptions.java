package org.wearout.steps.scenarios;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.plan.Successors;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.table.ColumnType;

/** The inputs and options of Renewal Scenarios. */
final class ScenarioOptions {
  static final Port RANKING =
      Ports.TABLE.described(
          "Ranking", "The Renewal Planner's ranking, whole or filtered to some of its rows.");
  static final Port MODEL =
      Ports.MODEL.described("Renewal model", "The model of the same run of the Renewal Planner.");

  private static final int MOST_BUDGETS = 8;
  private static final double MOST_MONEY = 1e15;
  private static final String SCENARIOS = "Scenarios";
  private static final String COSTS = "Jobs and costs";

  /** Ascending from 0. */
  static final Option<double[]> BUDGETS =
      Options.parsed(
              "budgets",
              "Yearly budgets",
              "Up to "
                  + MOST_BUDGETS
                  + " amounts, divided by commas and written without thousands marks, such as 1000000,3000000. Doing nothing is always among them. What a year leaves unspent is not carried over.",
              ScenarioOptions::budgets,
              "0")
          .in(SCENARIOS);

  static final Option<Integer> HORIZON =
      Options.whole("horizon", "Years ahead", "How many years the scenarios cover.", 1, 100, 30)
          .in(SCENARIOS);
  static final Option<List<String>> RENEW_AS =
      Successors.RENEW_AS
          .described(
              "Renew as",
              "The covariates in which a new unit differs from the one that it replaces, such as material=PVC. Blank takes the planner's setting.")
          .in(SCENARIOS);
  static final Option<String> PROJECT =
      Options.column(
              "project",
              "Job",
              "Optional. Units with the same value here, such as a street, are renewed together as one job. A unit with none is a job of its own.",
              RANKING,
              ColumnType.PLAIN)
          .in(COSTS);
  static final Option<Double> COST_PER_LENGTH =
      money(
          "costPerLength",
          "Cost per length",
          "What it costs to renew one unit of the planner's length, or one whole unit if it had no lengths. With 0, the planner's cost column is used; with neither, the budgets are lengths.");
  static final Option<Double> JOB_COST =
      money(
          "jobCost",
          "Fixed cost of a job",
          "What any job costs however short it is, for design, setting up and traffic control.");
  static final Option<Double> FAILURE_COST =
      money(
          "failureCost",
          "Cost of a failure",
          "What today's average failure costs, in repairs and damage. With a consequence column in the planner, each unit's cost is in proportion to it. With 0, failures are counted but not priced.");
  static final Option<Double> DISCOUNT_RATE =
      Options.decimal(
              "discountRate",
              "Discount rate",
              "The yearly rate, above inflation, for present values: 0.03 is 3%. With a cost of a failure it also favours the jobs that pay back sooner.",
              0,
              0.5,
              0.03)
          .in(COSTS);

  static final List<Option<?>> ALL =
      List.of(
          BUDGETS,
          HORIZON,
          RENEW_AS,
          PROJECT,
          COST_PER_LENGTH,
          JOB_COST,
          FAILURE_COST,
          DISCOUNT_RATE,
          Inference.LEVEL);

  private ScenarioOptions() {}

  private static Option<Double> money(String key, String label, String help) {
    return Options.decimal(key, label, help, 0, MOST_MONEY, 0).in(COSTS);
  }

  private static double[] budgets(String text) {
    if (Pattern.compile("\\d,0\\d\\d(?!\\d)").matcher(text).find()) {
      throw Options.expected("amounts without thousands marks, such as 1000000,3000000");
    }
    double[] budgets =
        DoubleStream.concat(
                DoubleStream.of(0), Arrays.stream(Options.numberList(text, 0, MOST_MONEY)))
            .map(budget -> budget + 0.0)
            .distinct()
            .sorted()
            .toArray();
    if (budgets.length > MOST_BUDGETS + 1) {
      throw Options.expected("at most " + MOST_BUDGETS + " amounts above 0");
    }
    return budgets;
  }
}
