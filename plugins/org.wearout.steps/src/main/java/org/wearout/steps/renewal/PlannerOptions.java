package org.wearout.steps.renewal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.steps.Setup;
import org.wearout.steps.input.CovariateColumns;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.Levels;
import org.wearout.steps.input.Rows;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.ColumnGuess;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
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
              "Optional. What a failure of each unit costs, in any measure, such as customers cut off. The ranking weights expected failures by it.")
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
      Options.parsed(
              "renewAs",
              "Renew as",
              "The covariates in which a new unit differs from the one that it replaces, such as material=PVC. Divide several by commas. Blank renews like for like.",
              CovariateOptions.REFERENCE.parser().compose(List::of),
              "")
          .in(PLAN)
          .levelsOf(CovariateOptions.COVARIATES)
          .asAdvanced();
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
              "Lets the failure rate of all units drift by a steady percentage each year, apart from ageing. The forecast continues the drift.",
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
              CovariateOptions.ALL.stream()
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
        chosen.references());
  }

  /** The values of a new unit, by covariate. */
  static Map<String, String> renewAs(Setup setup) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String entry : setup.get(RENEW_AS)) {
      String[] parts = entry.split("=", 2);
      if (!covariates(setup).names().contains(parts[0].strip())) {
        throw new RefusalException(
            Words.quote(parts[0].strip())
                + " is under "
                + RENEW_AS.cite()
                + " but is not a covariate. Add it to "
                + CovariateOptions.COVARIATES.cite()
                + ", or remove it.");
      }
      values.put(parts[0].strip(), parts[1].strip());
    }
    return values;
  }

  static void check(Setup setup) {
    FailureHistory.check(setup);
    renewAs(setup);
    covariates(setup);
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
