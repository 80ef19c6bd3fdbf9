package org.wearout.steps.timescale;

import java.util.List;
import org.wearout.core.timescale.RankWeight;
import org.wearout.core.timescale.ScaleMethod;
import org.wearout.core.timescale.ScaleRequest;
import org.wearout.core.timescale.UsagePaths;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.ColumnGuess;
import org.wearout.steps.option.Guess;
import org.wearout.steps.option.Guesses;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.table.ColumnType;

/** The ports and options of the Time-Scale Estimator. */
final class TimeScaleOptions {
  private static final String MODEL = "Model";
  private static final String USE = "Usage";
  private static final String METERS = "Meter readings";

  /** How age and usage are mixed. */
  enum Mix implements Choice {
    @Shown(
        label = "Linear",
        help =
            "Age and usage add up: so many kilometres are worth so many days. The usual first choice.")
    LINEAR,
    @Shown(
        label = "Multiplicative",
        help =
            "Doubling the rate of use shortens life by a fixed percentage. Every unit must have been used.")
    MULTIPLICATIVE
  }

  /** How the mix is estimated. */
  enum Estimator implements Choice {
    @Shown(
        label = "Rank",
        help = "Assumes nothing about the distribution of life. The usual first choice.")
    RANK,
    @Shown(
        label = "Minimum CV",
        help =
            "The scale on which lives vary least. Only for units that were all watched from new until they failed.")
    MIN_CV,
    @Shown(
        label = "Weibull",
        help = "Assumes a Weibull life on the scale. Its model predicts beyond the oldest unit.")
    WEIBULL,
    @Shown(
        label = "Lognormal",
        help = "Assumes a lognormal life on the scale. Its model predicts beyond the oldest unit.")
    LOGNORMAL
  }

  /** Which rate the rank method compares. */
  enum ComparedRate implements Choice {
    @Shown(
        label = "Average rate",
        help =
            "The average rate of use so far. It holds up when failure ages are rounded, or when units stand idle before their failure is logged.")
    AVERAGE_RATE,
    @Shown(
        label = "Current rate",
        help =
            "The rate between the two readings around a failure, as in the original method. It says more if failures come at random ages, but needs exact failure ages.")
    CURRENT_RATE
  }

  /** What the table's ages count. */
  enum AgesIn implements Choice {
    OTHER(Double.NaN),
    YEARS(365.25),
    MONTHS(365.25 / 12),
    WEEKS(7),
    DAYS(1),
    HOURS(1 / 24.0);

    private final double days;

    AgesIn(double days) {
      this.days = days;
    }

    double days() {
      return days;
    }

    /** The noun for one of them. */
    String noun() {
      return this == OTHER ? "time unit" : id().substring(0, id().length() - 1);
    }

    @Override
    public String label() {
      return name().charAt(0) + id().substring(1);
    }

    @Override
    public String help() {
      return this == OTHER
          ? "Not stated, or not a calendar unit."
          : "The ages in the table are " + id() + ".";
    }
  }

  /** How a reading says when it was taken. */
  enum ReadAt implements Choice {
    @Shown(label = "Age", help = "The unit's age, in the same time unit as its lifetime.")
    AGE,
    @Shown(
        label = "Date",
        help = "A date, from which the unit's date of installation is taken away.")
    DATE
  }

  private static final Guess METER =
      ColumnGuess.named("usage", "odometer", "km", "miles", "mileage", "cycles", "starts")
          .numeric();

  static final Port READINGS =
      Port.table(
              "readings",
              "Meter readings",
              "One row per reading: the unit, when it was read, and the usage since the unit was new. Without it, usage comes from the first table.")
          .asOptional();

  static final Option<Mix> SCALE =
      Options.choice(
              "scale",
              "Scale",
              "How age and usage combine into one measure of wear. If in doubt, try both and compare the residual charts.",
              Mix.LINEAR)
          .in(MODEL);
  static final Option<Estimator> METHOD =
      Options.choice("method", "Method", "How the weight of usage is estimated.", Estimator.RANK)
          .in(MODEL);
  static final Option<ComparedRate> RANK_WEIGHT =
      Options.choice(
              "rankWeight",
              "Rate compared",
              "Which rate of use is compared between a unit that fails and those that go on.",
              ComparedRate.AVERAGE_RATE)
          .in(MODEL)
          .when(METHOD, Estimator.RANK)
          .whenConnected(READINGS, true)
          .asAdvanced();
  static final Option<Boolean> FAILURES_ONLY =
      Options.toggle(
              "failuresOnly",
              "Use the failures only",
              "Lets the minimum CV method go on although some units still work or came under watch late. It then passes over both facts, which can bias it badly.",
              false)
          .in(MODEL)
          .when(METHOD, Estimator.MIN_CV);
  static final Option<Boolean> MID_YEAR =
      Options.toggle(
              "midYearFailures",
              "Take whole-year failures at mid-year",
              "Ages that look as the LTRC Builder makes them from whole years have each failure at the end of its year, which biases the weights."
                  + " This moves such failures back half a year, with a warning. Switch it off if the ages are exact.",
              true)
          .in(MODEL)
          .whenConnected(READINGS, false)
          .asAdvanced();

  static final Option<AgesIn> TIME_UNIT =
      Options.choice(
              "timeUnit",
              "Time unit",
              "The unit of the ages in the table, as chosen in the builder. It words the findings, and is needed for readings with dates.",
              AgesIn.OTHER)
          .in(MODEL);

  static final Option<List<String>> USAGE =
      Options.columns(
              "usage",
              "Usage at exit",
              "Each unit's total usage from new until its exit age, such as kilometres, running hours or starts: up to "
                  + UsagePaths.MAX_MEASURES
                  + " columns. Alone, it is taken to have built up at a constant rate. With meter readings it is optional, one column for each meter in the same order, and gives the reading at the failure.",
              Ports.TABLE,
              ColumnType.NUMERIC)
          .in(USE)
          .guessing(METER);
  static final Option<List<String>> EXPONENT =
      Options.columns(
              "exponent",
              "Exponent of the path",
              "For usage that builds up as a power of age: each unit's exponent, one column for each usage column in the same order. 1 is a constant rate, and more is a rising one.",
              Ports.TABLE,
              ColumnType.NUMERIC)
          .in(USE)
          .whenConnected(READINGS, false)
          .asAdvanced();

  static final Option<String> ID =
      metered(
              Options.column(
                  "id",
                  "Unit id",
                  "The column of the first table that identifies each unit.",
                  Ports.TABLE,
                  ColumnType.PLAIN))
          .guessing(Guesses.ID);
  static final Option<String> READING_ID =
      metered(
              Options.column(
                  "readingId",
                  "Unit id of a reading",
                  "The column of the readings that says which unit was read. With none chosen, the one named like the unit id.",
                  READINGS,
                  ColumnType.PLAIN))
          .guessing(Guesses.ID);
  static final Option<List<String>> READING_USAGE =
      metered(
              Options.columns(
                  "readingUsage",
                  "Meters",
                  "What each meter showed, counted from when the unit was new: up to "
                      + UsagePaths.MAX_MEASURES
                      + " columns. Usage is taken to build up evenly between readings.",
                  READINGS,
                  ColumnType.NUMERIC))
          .guessing(METER);
  static final Option<ReadAt> READ_AT =
      metered(
          Options.choice(
              "readAt",
              "Readings are timed by",
              "How a reading says when it was taken.",
              ReadAt.AGE));
  static final Option<String> READING_AGE =
      metered(
              Options.column(
                  "readingAge",
                  "Age at a reading",
                  "The unit's age when it was read, in the same time unit as its lifetime.",
                  READINGS,
                  ColumnType.NUMERIC))
          .when(READ_AT, ReadAt.AGE);
  static final Option<String> READING_DATE =
      metered(
              Options.column(
                  "readingDate",
                  "Date of a reading",
                  "The day on which the meter was read.",
                  READINGS,
                  ColumnType.DATED))
          .when(READ_AT, ReadAt.DATE)
          .guessing(Guesses.dated(ColumnGuess.named("read*", "date")));
  static final Option<String> INSTALLED =
      metered(
              Options.column(
                  "installed",
                  "Installed",
                  "The column of the first table with the date on which each unit was new.",
                  Ports.TABLE,
                  ColumnType.DATED))
          .when(READ_AT, ReadAt.DATE)
          .guessing(Guesses.INSTALLED);

  static final Option<Double> TESTED_ETA =
      Options.decimal(
              "testedEta",
              "Eta to test",
              "The value of eta that the p-value in the coefficients tests. 0 asks whether the usage matters at all.",
              0,
              1,
              0)
          .in(Inference.LEVEL.section())
          .asAdvanced();
  static final Option<Integer> REPLICATES =
      Inference.replicates(1000).when(METHOD, Estimator.MIN_CV);

  static final List<Option<?>> ALL =
      Options.join(
          List.of(
              List.of(
                  SCALE, METHOD, RANK_WEIGHT, FAILURES_ONLY, MID_YEAR, TIME_UNIT, USAGE, EXPONENT),
              List.of(ID, READING_ID, READING_USAGE, READ_AT, READING_AGE, READING_DATE, INSTALLED),
              List.of(
                  RegisterOptions.DATE_FORMAT.in(METERS).when(READ_AT, ReadAt.DATE),
                  RegisterOptions.CENTURY_END
                      .in(METERS)
                      .described(
                          RegisterOptions.CENTURY_END.label(),
                          "A year of two digits is taken to lie in the hundred years that end with this one. Blank means the present year.")),
              LifetimeOptions.EXACT.stream()
                  .filter(option -> !option.key().equals(ID.key()))
                  .toList(),
              List.of(REPLICATES, Inference.LEVEL, TESTED_ETA, Inference.SEED)));

  private TimeScaleOptions() {}

  private static <T> Option<T> metered(Option<T> option) {
    return option.in(METERS).whenConnected(READINGS, true);
  }

  static ScaleRequest request(Setup setup) {
    return new ScaleRequest(
        ScaleMethod.valueOf(setup.get(METHOD).name()),
        setup.connected(READINGS)
            ? RankWeight.valueOf(setup.get(RANK_WEIGHT).name())
            : RankWeight.CURRENT_RATE,
        setup.get(Inference.LEVEL),
        setup.get(TESTED_ETA),
        setup.get(REPLICATES),
        setup.get(Inference.SEED));
  }
}
