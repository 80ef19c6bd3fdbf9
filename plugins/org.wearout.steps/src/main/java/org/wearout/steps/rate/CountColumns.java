package org.wearout.steps.rate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Units;
import org.wearout.core.rate.FailureCounts;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.input.Amounts;
import org.wearout.steps.input.CovariateColumns;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.OutcomeColumns;
import org.wearout.steps.input.ReferenceLevels;
import org.wearout.steps.input.RepeatedRows;
import org.wearout.steps.input.Rows;
import org.wearout.steps.input.UnitColumn;
import org.wearout.steps.input.UsualColumn;
import org.wearout.steps.input.WeightColumn;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.ColumnGuess;
import org.wearout.steps.option.Guesses;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;

/** The columns that hold a table's failure counts; a name is blank where there is none. */
record CountColumns(String count, String exposure, String size, String weight, String entry) {
  private static final String SECTION = "Failures";
  private static final String BUILT_EXPOSURE = "time_observed";

  static final Option<String> COUNT =
      Options.column(
              "count",
              "Failure count",
              "How many times each unit failed. With none chosen, it is the LTRC Builder's column failures.",
              Ports.TABLE,
              ColumnType.PLAIN)
          .in(SECTION)
          .guessing(
              ColumnGuess.named("failures", "breaks", "repairs", "claims", "events", "count")
                  .numeric())
          .asOutcome();
  static final Option<String> EXPOSURE =
      Options.column(
              "exposure",
              "Exposure",
              "How long, or how much, each unit was in use while its failures were counted. With none chosen, it is the LTRC Builder's column time_observed if there is one; otherwise, with a count of your own, every row has an exposure of 1.",
              Ports.TABLE,
              ColumnType.NUMERIC)
          .in(SECTION)
          .guessing(ColumnGuess.named("exposure", "observed").numeric().or(Guesses.AGE))
          .asOutcome();
  static final Option<String> SIZE =
      Options.column(
              "exposureFactor",
              "Multiply the exposure by",
              "Optional. A size to which failures are proportional, such as a pipe's length. With kilometres here and years of exposure, rates are per kilometre and year.",
              Ports.TABLE,
              ColumnType.NUMERIC)
          .in(SECTION);
  static final List<Option<?>> OPTIONS =
      List.of(
          COUNT,
          EXPOSURE,
          SIZE,
          UnitColumn.OPTION.in(SECTION),
          LifetimeOptions.WEIGHT.in(SECTION),
          Rows.INVALID.in(SECTION));

  /**
   * The usable rows of a table.
   *
   * @param sizes each row's exposure factor, or 1
   * @param time each row's exposure without that factor
   */
  record Data(
      CountColumns columns,
      FailureCounts counts,
      CovariateData covariates,
      double[] time,
      double[] sizes,
      AgeRange ages,
      Rows rows,
      Optional<Units> units) {}

  static CountColumns of(Setup setup) {
    String count = UsualColumn.find(setup, COUNT, "failures");
    if (count.isEmpty()) {
      throw new RefusalException(
          "Choose a column for "
              + COUNT.cite()
              + ", or let the LTRC Builder add one (--failure-counts true).");
    }
    String exposure =
        setup.get(COUNT).isEmpty()
            ? UsualColumn.require(setup, EXPOSURE, BUILT_EXPOSURE)
            : UsualColumn.find(setup, EXPOSURE, BUILT_EXPOSURE);
    String size = setup.get(SIZE);
    if (!setup.get(UnitColumn.OPTION).isEmpty()
        && setup.get(RateErrors.OPTION) == RateErrors.SCALED) {
      throw new RefusalException(
          "With "
              + UnitColumn.OPTION.cite()
              + " the errors are robust ones by unit, and cannot be scaled. Change "
              + RateErrors.OPTION.cite()
              + ".");
    }
    if (count.equals(exposure)
        || count.equals(size)
        || setup.get(CovariateOptions.COVARIATES).contains(count)) {
      throw new RefusalException(
          Words.quote(count)
              + " is the outcome, so it cannot also be an exposure or a covariate. Choose it only under "
              + COUNT.cite()
              + ".");
    }
    Set<String> outcome = OutcomeColumns.built(setup.schema(Ports.TABLE));
    OutcomeColumns.refuse(outcome, setup, CovariateOptions.COVARIATES);
    if (!size.isEmpty() && size.equals(exposure)) {
      throw new RefusalException(
          Words.quote(size)
              + " is under both "
              + EXPOSURE.cite()
              + " and "
              + SIZE.cite()
              + ". Choose one.");
    }
    boolean aged = exposure.equals(BUILT_EXPOSURE) && setup.schema(Ports.TABLE).has("entry");
    if (aged) {
      setup.schema(Ports.TABLE).require("entry", ColumnType.NUMERIC, "the model's range of ages");
    }
    return new CountColumns(
        count, exposure, size, setup.get(LifetimeOptions.WEIGHT), aged ? "entry" : "");
  }

  /** What the model asks of a table: the covariates, then the exposure factor. */
  ModelSpec spec(CovariateColumns covariates) {
    return new ModelSpec(
        Stream.concat(covariates.names().stream(), Stream.of(size).filter(name -> !name.isEmpty()))
            .toList());
  }

  Data read(Call call) {
    CovariateColumns covariateColumns = CovariateColumns.of(call);
    Rows rows =
        Rows.load(
            call,
            Ports.TABLE,
            Stream.concat(
                    Stream.of(count, exposure, size, weight, entry, call.get(UnitColumn.OPTION)),
                    covariateColumns.names().stream())
                .toList());
    double[] weights = Amounts.positiveOrOnes(rows, weight);
    double[] failures = Amounts.nonNegative(rows, count);
    rows.reject(
        i -> failures[i] != Math.rint(failures[i]), Words.quote(count) + " is not a whole number");
    double[] times = exposures(rows, exposure, failures);
    double[] factors = exposures(rows, size, failures);
    Supplier<CovariateData> covariates = covariateColumns.screen(rows);
    Supplier<Optional<Units>> ids = UnitColumn.screen(rows, call.get(UnitColumn.OPTION));
    rows.finish();
    if (rows.kept().length < 2) {
      throw new RefusalException(
          "There is only one usable row, and a regression needs at least two.");
    }
    double[] time = rows.kept(times);
    double[] sizes = rows.kept(factors);
    double[] logExposure = new double[time.length];
    Arrays.setAll(logExposure, i -> Math.log(time[i]) + Math.log(sizes[i]));
    FailureCounts counts = new FailureCounts(rows.kept(failures), logExposure, rows.kept(weights));
    IntPredicate failed = i -> counts.count()[i] > 0;
    CovariateData data = ReferenceLevels.usable(call, covariates.get(), failed, i -> true);
    WeightColumn.warnOfFractions(call, rows, counts.weight());
    OutcomeColumns.warnIfCounted(call, data, failed);
    Optional<Units> units = ids.get();
    if (units.isPresent()) {
      UnitColumn.requireEnough(call, units.get(), failed);
    } else {
      // There are no ages here: rows of one id differ if their exposures or their counts do.
      RepeatedRows.warnOfIds(
          call,
          rows,
          covariateColumns.names(),
          new double[time.length],
          i -> time[i] * (1 + counts.count()[i]));
    }
    return new Data(this, counts, data, time, sizes, ages(rows, time), rows, units);
  }

  private double[] exposures(Rows rows, String name, double[] failures) {
    if (!name.isEmpty()) {
      double[] values = rows.numbers(name);
      rows.reject(
          i -> values[i] == 0 && failures[i] > 0,
          Words.quote(name) + " is 0 although " + Words.quote(count) + " is not");
    }
    return Amounts.positiveOrOnes(rows, name);
  }

  /** The ages watched, where a builder gave them; otherwise each exposure counts from new. */
  private AgeRange ages(Rows rows, double[] time) {
    double[] from =
        entry.isEmpty()
            ? new double[time.length]
            : Arrays.stream(rows.kept(rows.numbers(entry)))
                .map(age -> age > 0 && Double.isFinite(age) ? age : 0)
                .toArray();
    return new AgeRange(
        Arrays.stream(from).min().orElse(0),
        IntStream.range(0, time.length).mapToDouble(i -> from[i] + time[i]).max().orElse(0));
  }
}
