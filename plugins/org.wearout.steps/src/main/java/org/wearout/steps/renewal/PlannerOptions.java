package org.wearout.steps.renewal;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.input.CovariateColumns;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.Levels;
import org.wearout.steps.input.OutcomeColumns;
import org.wearout.steps.input.Rows;
import org.wearout.steps.input.TermOptions;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.ColumnGuess;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
import org.wearout.steps.plan.Successors;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.register.Window;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;

/** The Renewal Planner's own options. */
final class PlannerOptions {
  /** Whether an optional term is in the model. */
  enum TermUse implements Choice {
    @Shown(
        label = "If the data show it",
        help = "The term is used only if the failures before the forecast clearly support it.")
    AUTO,
    @Shown(label = "Always", help = "The term is used whenever it can be estimated.")
    ON,
    @Shown(label = "Never", help = "The term is left out.")
    OFF
  }

  private static final String PLAN = "Plan";

  static final Option<String> LENGTH =
      amount(
              "length",
              "Length",
              "Each unit's length, for pipes, cables and the like. Units are then ranked by failures per length, and the logarithm of the length joins the covariates. With none chosen, every unit counts as 1.")
          .guessing(ColumnGuess.named("length", "len").numeric());
  static final Option<String> LENGTH_UNIT =
      Options.text(
              "lengthUnit",
              "Unit of length",
              "Written after lengths in the report, such as m or ft. It changes no number.",
              "")
          .in(PLAN)
          .asAdvanced();
  static final Option<Integer> HORIZON =
      Options.whole(
              "horizon",
              "Years ahead",
              "How many years after the window's end the ranking and the forecast cover.",
              1,
              50,
              5)
          .in(PLAN);
  static final Option<String> CONSEQUENCE =
      amount(
              "consequence",
              "Consequence",
              "Optional. What a failure of each unit costs, in any measure, such as customers cut off. The ranking weights expected failures by it. A blank or a negative value counts as the median.")
          .asAdvanced();
  static final Option<String> COST =
      amount(
              "cost",
              "Renewal cost",
              "Optional. What it costs to renew each whole unit. The ranking is then per cost, not per length, and the budget is money.")
          .asAdvanced();
  static final Option<Double> BUDGET =
      Options.decimal(
              "budget",
              "Budget",
              "How much can be renewed: a cost if a cost column is chosen, else a length if a length column is, else a number of units. Units are taken in order of rank, passing over any that no longer fits until 99% is spent. 0 plans no renewals.",
              0,
              Double.POSITIVE_INFINITY,
              0)
          .in(PLAN);
  static final Option<List<String>> RENEW_AS =
      Successors.RENEW_AS.in(PLAN).levelsOf(CovariateOptions.COVARIATES).asAdvanced();
  static final Option<String> GROUP =
      Options.column(
              "group",
              "Forecast by",
              "Optional. A column, such as material or district, for each of whose values the forecast is also given. It may have up to "
                  + Levels.MAX
                  + " values.",
              RegisterOptions.REGISTER,
              ColumnType.PLAIN)
          .in(PLAN)
          .asAdvanced();
  static final Option<OptionalInt> BACKTEST_FROM =
      Window.option(
              "backtestFrom",
              "Backtest from",
              "Optional, and worth doing. A date or year inside the window. The model is fitted again on the failures before it, and judged on those from then on.",
              true)
          .in("Backtest");
  static final Option<TermUse> TREND =
      Options.choice(
              "trend",
              "Calendar trend",
              "Lets the failure rate of all units drift by a steady percentage each year, apart from ageing. In the forecast the drift fades by a tenth a year. Never also takes the rate not to wander, which narrows the limits.",
              TermUse.AUTO)
          .in("Model")
          .asAdvanced();
  static final Option<TermUse> RECENT =
      Options.choice(
              "recentFailure",
              "Raised risk after a failure",
              "Lets a unit fail more often in the year after each failure. It needs failure dates, not just years.",
              TermUse.AUTO)
          .in("Model")
          .asAdvanced();

  static final List<Option<?>> ALL =
      Options.join(
          List.of(
              RegisterOptions.ALL,
              TermOptions.WITH_COVARIATES.stream()
                  .<Option<?>>map(
                      option ->
                          option.key().equals(CovariateOptions.COVARIATES.key())
                              ? option
                              : option.asAdvanced())
                  .toList(),
              List.of(
                  Rows.INVALID.in("Covariates").asAdvanced(),
                  LENGTH,
                  LENGTH_UNIT,
                  HORIZON,
                  CONSEQUENCE,
                  COST,
                  BUDGET,
                  RENEW_AS,
                  GROUP,
                  BACKTEST_FROM,
                  TREND,
                  RECENT,
                  Inference.LEVEL,
                  Inference.SEED.described(
                      "Random seed",
                      "Accepted as in every regression. The planner draws no random numbers."))));

  private PlannerOptions() {}

  private static Option<String> amount(String key, String label, String help) {
    return Options.column(key, label, help, RegisterOptions.REGISTER, ColumnType.NUMERIC).in(PLAN);
  }

  /** The chosen covariates, with the length as its logarithm, whether or not it is among them. */
  static CovariateColumns covariates(Setup setup) {
    CovariateColumns chosen = CovariateColumns.of(setup);
    OutcomeColumns.refuse(
        OutcomeColumns.built(setup.schema(Ports.TABLE)), setup, CovariateOptions.COVARIATES);
    String length = setup.get(LENGTH);
    if (length.isEmpty()) {
      return chosen;
    }
    if (chosen.categorical().contains(length)) {
      throw new RefusalException(
          Words.quote(length)
              + " is the length, which enters as its logarithm. Remove it from "
              + CovariateOptions.CATEGORICAL.cite()
              + ".");
    }
    return new CovariateColumns(
        Stream.concat(chosen.names().stream(), Stream.of(length)).distinct().toList(),
        chosen.categorical(),
        Stream.concat(chosen.log().stream(), Stream.of(length)).distinct().toList(),
        chosen.references(),
        chosen.terms());
  }

  static void check(Setup setup) {
    FailureHistory.check(setup);
    Successors.check(setup.get(RENEW_AS), covariates(setup).names());
    Window window = Window.of(setup.settings());
    OptionalInt from = setup.get(BACKTEST_FROM);
    if (from.isPresent() && (from.getAsInt() <= window.start() || from.getAsInt() > window.end())) {
      throw new RefusalException(
          BACKTEST_FROM.cite()
              + " must lie inside the window, "
              + window.words()
              + ", and after its first day.");
    }
  }
}
