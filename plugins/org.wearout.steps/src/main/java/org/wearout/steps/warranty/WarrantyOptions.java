package org.wearout.steps.warranty;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.warranty.Usage;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.input.Rows;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.ColumnGuess;
import org.wearout.steps.option.Guesses;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.table.ColumnType;

/** The inputs and options of the Warranty Forecast. */
final class WarrantyOptions {
  static final Port TABLE =
      Ports.TABLE.described(
          "Shipments or sales",
          "Without claims: a chart with a row for each lot, its units shipped, and a column of returns for each period. With claims: a row for each unit or batch sold, returned or not, with its id and date.");
  static final Port CLAIMS =
      Port.table(
              "claims",
              "Claims",
              "Optional. One row per claim, with the id of what was sold and the date.")
          .asOptional();

  /** The families that suit a limit on use, and among which the choice is first made. */
  static final List<LifeFamily> PLAIN =
      List.of(LifeFamily.WEIBULL, LifeFamily.LOGNORMAL, LifeFamily.LOGLOGISTIC);

  static final List<LifeFamily> MIXED =
      List.of(LifeFamily.WEIBULL_LIMITED, LifeFamily.WEIBULL_MIXTURE);

  private static final String DATA = "Data";
  private static final String COVER = "Warranty";
  private static final String USE = "Limit on use";
  private static final String FORECAST = "Forecast";

  /** How the age of a return in a chart is read. */
  enum Ages implements Choice {
    @Shown(
        label = "Within the period",
        help = "A return k periods after shipment failed between the ages k - 1 and k.")
    INTERVAL,
    @Shown(
        label = "At its end",
        help =
            "It failed at age k exactly, as some programs assume. That overstates wear and the forecast.")
    EXACT
  }

  /** The length of a period where the data have dates. */
  enum Span implements Choice {
    @Shown(label = "Month", help = "Calendar months from the end of the data.")
    MONTH(1),
    @Shown(label = "Quarter", help = "Three months at a time.")
    QUARTER(3),
    @Shown(label = "Year", help = "Twelve months at a time.")
    YEAR(12);

    private final int months;

    Span(int months) {
      this.months = months;
    }

    int months() {
      return months;
    }
  }

  static final Option<String> LOT =
      Options.column(
              "lot",
              "Lot",
              "Names each lot. In a chart, dates or period numbers here say when it was shipped; with other names, or none, the rows are consecutive periods. With claims it may be any batch, and without one a lot is a period's sales.",
              TABLE,
              Set.of(ColumnType.NUMBER, ColumnType.WHOLE, ColumnType.DATE, ColumnType.TEXT))
          .in(DATA)
          .guessing(
              ColumnGuess.named("lot", "batch", "cohort", "month", "period")
                  .without("per", "size"));

  static final Option<String> SHIPPED =
      Options.column(
              "shipped",
              "Units shipped",
              "How many units the row stands for. A table of sales with one row per unit needs none.",
              TABLE,
              ColumnType.NUMERIC)
          .in(DATA)
          .guessing(
              ColumnGuess.named("shipped", "shipments", "quantity", "qty", "units")
                  .without("date")
                  .numeric());

  static final Option<List<String>> RETURNS =
      Options.columns(
              "returns",
              "Returns by period",
              "The columns of returns for consecutive calendar periods, from the one after the first lot was shipped up to the present. In a command, first..last takes them all. If they are named like 2024-07 or Jul-24, the report speaks of months.",
              TABLE,
              ColumnType.NUMERIC)
          .in(DATA)
          .whenConnected(CLAIMS, false);

  static final Option<String> ID =
      Options.column(
              "id",
              "Id of the unit",
              "Identifies each row of the sales, such as a serial number.",
              TABLE,
              ColumnType.PLAIN)
          .in(DATA)
          .whenConnected(CLAIMS, true)
          .guessing(Guesses.ID);

  static final Option<String> SOLD =
      Options.column(
              "sold",
              "Date of sale",
              "The date, or the month, on which the warranty began.",
              TABLE,
              ColumnType.DATED)
          .in(DATA)
          .whenConnected(CLAIMS, true)
          .guessing(
              Guesses.INSTALLED.or(
                  Guesses.dated(
                      ColumnGuess.named("sale*", "purchase*", "deliver*", "ship*", "date"))));

  static final Option<String> CLAIM_ID =
      Options.column(
              "claimId",
              "Id in the claims",
              "Says which row of the sales a claim is about. With none chosen, it has the name of the id in the sales.",
              CLAIMS,
              ColumnType.PLAIN)
          .in(DATA)
          .whenConnected(CLAIMS, true)
          .guessing(Guesses.ID);

  static final Option<String> CLAIMED =
      Options.column(
              "claimed",
              "Date of the claim",
              "The date, or the month, on which the unit failed or came back.",
              CLAIMS,
              ColumnType.DATED)
          .in(DATA)
          .whenConnected(CLAIMS, true)
          .guessing(Guesses.FAILED.or(ColumnGuess.named("claimed", "returned")));

  static final Option<OptionalInt> END =
      RegisterOptions.WINDOW_END
          .described(
              "Last day of the data",
              "The date up to which claims were collected, or the word today. The forecast starts on the next day.")
          .in(DATA)
          .whenConnected(CLAIMS, true);

  static final Option<Span> PERIOD =
      Options.choice(
              "period",
              "Period",
              "The step of the forecast, and the unit of the warranty length and of every age.",
              Span.MONTH)
          .in(DATA)
          .whenConnected(CLAIMS, true);

  static final Option<Integer> UNREPORTED =
      Options.whole(
              "unreportedPeriods",
              "Periods not fully reported",
              "So many of the latest periods are left out of the fit, since their claims are still coming in. What they still lack is added to the reserve.",
              0,
              100,
              0)
          .in(DATA);

  static final Option<OptionalDouble> LENGTH =
      Options.positiveOrAuto(
              "warrantyLength",
              "Warranty length (periods)",
              "A unit older than this cannot come back. Blank means that the warranty never ends.")
          .in(COVER);

  static final Option<OptionalDouble> COST =
      Options.positiveOrAuto(
              "costPerReturn",
              "Cost per return",
              "Optional. Turns the returns and the reserve into money.")
          .in(COVER);

  static final Option<String> CLAIM_COST =
      Options.column(
              "claimCost",
              "Cost of each claim",
              "Optional, in place of a cost per return. The mean of this column is used, and its spread adds to the reserve.",
              CLAIMS,
              ColumnType.NUMERIC)
          .in(COVER)
          .whenConnected(CLAIMS, true);

  static final Option<OptionalDouble> USAGE_LIMIT =
      Options.positiveOrAuto(
              "usageLimit",
              "Limit on use",
              "Optional. The cover also ends at this use, such as 60000 km. It needs each unit's use per period, or their mean.")
          .in(USE);

  static final Option<String> USAGE_RATE =
      Options.column(
              "usageRate",
              "Use per period",
              "A column of the sales with the use per period, such as km a month, of every unit and not only of those with a claim.",
              TABLE,
              ColumnType.NUMERIC)
          .in(USE)
          .whenConnected(CLAIMS, true);

  static final Option<OptionalDouble> MEAN_USAGE =
      Options.positiveOrAuto(
              "meanUsage",
              "Mean use per period",
              "Where the units' own use is not known: the mean over all customers, as from a survey. Units with claims are used more, so do not take it from them.")
          .in(USE);

  static final Option<Double> USAGE_SPREAD =
      Options.decimal(
              "usageSpread",
              "Spread of use",
              "With a mean use: the standard deviation among customers, as a share of that mean.",
              0,
              3,
              0.5)
          .in(USE);

  static final Option<Integer> HORIZON =
      Options.whole(
              "horizon", "Periods to forecast", "How many coming periods get a row.", 1, 600, 12)
          .in(FORECAST);

  static final Option<double[]> FUTURE =
      Options.numbers(
              "futureShipments",
              "Future shipments",
              "The units that start their warranty in each coming period, divided by commas. A single number holds for every period. They count in the forecast, but not in the reserve.",
              0,
              1e12,
              "")
          .in(FORECAST);

  static final Option<Double> RESERVE =
      Options.decimal(
              "reserveConfidence",
              "Confidence of the reserve",
              "The chance that the reserve covers all that the units shipped so far will still cost.",
              0.5,
              0.999,
              0.9)
          .in(FORECAST);

  static final Option<Distribution> DISTRIBUTION =
      Distribution.option(
              Stream.of(PLAIN, List.of(LifeFamily.EXPONENTIAL), MIXED)
                  .flatMap(List::stream)
                  .toList())
          .in(FORECAST);

  static final Option<Ages> AGES =
      Options.choice(
              "ages",
              "Age of a return",
              "When in its period a return in a chart is taken to have failed.",
              Ages.INTERVAL)
          .in(FORECAST)
          .whenConnected(CLAIMS, false)
          .asAdvanced();

  static final Option<Integer> BACKTEST =
      Options.whole(
              "backtestPeriods",
              "Periods to backtest",
              "The forecast is also made without the last so many periods, and compared with what then came back. 0 makes no backtest.",
              0,
              100,
              3)
          .in(FORECAST)
          .asAdvanced();

  static final List<Option<?>> ALL =
      List.of(
          LOT,
          SHIPPED,
          RETURNS,
          ID,
          SOLD,
          CLAIM_ID,
          CLAIMED,
          END,
          PERIOD,
          UNREPORTED,
          Rows.INVALID.in(DATA).asAdvanced(),
          RegisterOptions.DATE_FORMAT.in(DATA),
          RegisterOptions.CENTURY_END.in(DATA),
          LENGTH,
          COST,
          CLAIM_COST,
          USAGE_LIMIT,
          USAGE_RATE,
          MEAN_USAGE,
          USAGE_SPREAD,
          HORIZON,
          FUTURE,
          RESERVE,
          DISTRIBUTION,
          AGES,
          BACKTEST,
          Inference.LEVEL.in(FORECAST));

  private WarrantyOptions() {}

  static void check(Setup setup) {
    if (setup.connected(CLAIMS)) {
      setup.column(SOLD);
      setup.column(CLAIMED);
      setup.schema(CLAIMS).require(claimId(setup), ColumnType.PLAIN, CLAIM_ID.cite());
      require(
          setup.get(END).isPresent(),
          "Set " + END.cite() + " to the date up to which claims were collected.");
    } else {
      List<String> returns = setup.get(RETURNS);
      require(
          !returns.contains(setup.column(SHIPPED)) && !returns.contains(setup.get(LOT)),
          "The lot and the units shipped are no returns. Remove them from " + RETURNS.cite() + ".");
      require(
          !returns.isEmpty(),
          "Choose the columns of " + RETURNS.cite() + ", or connect a table of claims.");
    }
    require(
        setup.get(COST).isEmpty() || setup.get(CLAIM_COST).isEmpty(),
        "Set only one of " + COST.cite() + " and " + CLAIM_COST.cite() + ".");
    int rates =
        (setup.get(USAGE_RATE).isEmpty() ? 0 : 1) + (setup.get(MEAN_USAGE).isEmpty() ? 0 : 1);
    if (setup.get(USAGE_LIMIT).isEmpty()) {
      require(
          rates == 0,
          "The use per period matters only with a "
              + USAGE_LIMIT.cite()
              + ". Set that, or remove the use.");
      return;
    }
    require(
        rates == 1,
        USAGE_LIMIT.cite()
            + " needs either "
            + MEAN_USAGE.cite()
            + " or, with claims, "
            + USAGE_RATE.cite()
            + ", but not both.");
    require(
        setup.get(AGES) == Ages.INTERVAL,
        "With a limit on use, set " + AGES.cite() + " to \"interval\".");
    require(
        setup.get(DISTRIBUTION).family().map(PLAIN::contains).orElse(true),
        "With a limit on use, "
            + DISTRIBUTION.cite()
            + " must be the Weibull, the lognormal or the log-logistic.");
  }

  private static void require(boolean met, String refusal) {
    if (!met) {
      throw new RefusalException(refusal);
    }
  }

  static String claimId(Setup setup) {
    String id = setup.column(ID);
    return setup.get(CLAIM_ID).isEmpty() ? id : setup.get(CLAIM_ID);
  }

  static double length(Setup setup) {
    return setup.get(LENGTH).orElse(Double.POSITIVE_INFINITY);
  }

  /** The usage if no column gives each unit's own. */
  static Usage usage(Setup setup) {
    return setup.get(MEAN_USAGE).isEmpty()
        ? Usage.NONE
        : Usage.spread(
            setup.get(USAGE_LIMIT).orElseThrow(),
            setup.get(MEAN_USAGE).orElseThrow(),
            setup.get(USAGE_SPREAD));
  }
}
