package org.wearout.steps.timescale;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.timescale.UsageGrowth;
import org.wearout.core.timescale.UsagePaths;
import org.wearout.steps.Call;
import org.wearout.steps.Setup;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.Rows;
import org.wearout.steps.option.Option;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * The columns that hold the usage, checked against each other.
 *
 * @param measures the names of the usage measures: the meters, or else the totals
 */
record UsageColumns(
    List<String> measures, List<String> totals, List<String> exponents, boolean metered) {
  /** Beyond this a power path overflows, and the column is likely not an exponent. */
  private static final int MAX_EXPONENT = 10;

  private static final Pattern RATE_NAME =
      Pattern.compile(
          "(?i)(^|[^a-z])(rate|per|annual|yearly|monthly|weekly|daily|avg|average|mean)($|[^a-z])|/");

  static UsageColumns of(Setup setup) {
    boolean metered = setup.connected(TimeScaleOptions.READINGS);
    Option<List<String>> main = metered ? TimeScaleOptions.READING_USAGE : TimeScaleOptions.USAGE;
    List<String> measures = setup.get(main);
    if (measures.isEmpty() || measures.size() > UsagePaths.MAX_MEASURES) {
      throw new RefusalException(
          "Choose from 1 to "
              + UsagePaths.MAX_MEASURES
              + " columns of usage, such as kilometres or running hours, for "
              + main.cite()
              + ".");
    }
    for (Option<List<String>> paired : List.of(TimeScaleOptions.USAGE, TimeScaleOptions.EXPONENT)) {
      if (!setup.get(paired).isEmpty() && setup.get(paired).size() != measures.size()) {
        throw new RefusalException(
            paired.cite()
                + " needs one column for each of "
                + main.cite()
                + ", in the same order, or none.");
      }
    }
    if (metered) {
      MeterLog.check(setup);
    }
    return new UsageColumns(
        measures, setup.get(TimeScaleOptions.USAGE), setup.get(TimeScaleOptions.EXPONENT), metered);
  }

  /** The columns of the first table to load; some may be blank. */
  List<String> names(Setup setup) {
    return Stream.of(
            totals,
            exponents,
            List.of(setup.get(TimeScaleOptions.ID), setup.get(TimeScaleOptions.INSTALLED)))
        .flatMap(List::stream)
        .toList();
  }

  /** Screens the rows. Once every reader has done so, the supplier gives the kept rows' paths. */
  Supplier<UsagePaths> screen(Call call, Rows rows) {
    double[] exit = rows.numbers(LifetimeColumns.of(call).exit());
    boolean multiplicative =
        call.get(TimeScaleOptions.SCALE) == TimeScaleOptions.Mix.MULTIPLICATIVE;
    for (String name : totals) {
      double[] values = metered ? rows.numbers(name) : rows.requireNumbers(name);
      rows.reject(
          i -> values[i] < 0 || Double.isInfinite(values[i]),
          Words.quote(name) + " is negative or infinite");
      if (multiplicative) {
        rows.reject(
            i -> values[i] == 0,
            Words.quote(name)
                + " is 0, which the multiplicative scale cannot take (the linear one can)");
      }
    }
    for (String name : exponents) {
      double[] values = rows.requireNumbers(name);
      rows.reject(
          i -> values[i] <= 0 || values[i] > MAX_EXPONENT,
          "the exponent " + Words.quote(name) + " is not above 0 and at most " + MAX_EXPONENT);
    }
    if (metered) {
      double[][] known = totals.stream().map(rows::numbers).toArray(double[][]::new);
      return new MeterPaths(call, rows, MeterLog.read(call, rows, multiplicative), exit, known)
          ::paths;
    }
    return () -> UsagePaths.ofPowers(rows.kept(exit), kept(rows, totals), kept(rows, exponents));
  }

  /** Warns of totals that do not grow with age. Meters and power paths show their own growth. */
  void warnOfRates(Call call, Lifetimes lifetimes, UsagePaths paths) {
    if (metered || paths.curved()) {
      return;
    }
    for (int k = 0; k < totals.size(); k++) {
      String name = totals.get(k);
      boolean named = RATE_NAME.matcher(name.replaceAll("(?<=[a-z])(?=[A-Z])", " ")).find();
      if (UsageGrowth.ofSurvivors(lifetimes, paths, k).clearlyFlat()
          || (named && !UsageGrowth.of(lifetimes, paths, k, i -> true).likeATotal())) {
        call.warn(
            WarningCode.UNITS_DOUBTFUL,
            Words.quote(name)
                + " does not look like a total, since older units do not have more of it. "
                + TimeScaleOptions.USAGE.cite()
                + " needs each unit's whole usage from new. If this is a rate, such as kilometres per year, the results are wrong: multiply it by the exit age first.");
      }
    }
  }

  private static double[][] kept(Rows rows, List<String> names) {
    return names.stream().map(name -> rows.kept(rows.numbers(name))).toArray(double[][]::new);
  }
}
