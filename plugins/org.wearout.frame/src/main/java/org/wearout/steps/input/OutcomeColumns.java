package org.wearout.steps.input;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.option.Option;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Schema;
import org.wearout.steps.warning.WarningCode;

/**
 * The columns that say whether or when a unit failed. None of them can explain the outcome, so none
 * may be a covariate, a stratum or a score. An entry age is not among them.
 */
public final class OutcomeColumns {
  /** What the builders add. The first names of a group show that a builder made the table. */
  private static final List<Built> BUILT =
      List.of(
          new Built(List.of("entry", "exit", "event"), List.of("exit", "event")),
          new Built(List.of("entry", "lower", "upper"), List.of("lower", "upper", "censoring")),
          new Built(List.of("time_observed"), List.of("failures", "time_observed")));

  private record Built(List<String> signs, List<String> outcome) {}

  private OutcomeColumns() {}

  /**
   * The outcome's columns that a builder added to a table. Where the register had a column of the
   * same name, the builder's is the last copy, such as "failures (#1)", and the register's is free.
   */
  public static Set<String> built(Schema schema) {
    Set<String> names = new LinkedHashSet<>();
    for (Built built : BUILT) {
      if (built.signs().stream().allMatch(schema::has)) {
        built.outcome().stream().filter(schema::has).forEach(name -> names.add(last(schema, name)));
      }
    }
    return names;
  }

  private static String last(Schema schema, String name) {
    int copies = 0;
    while (schema.has(Schema.copyName(name, copies + 1))) {
      copies++;
    }
    return copies == 0 ? name : Schema.copyName(name, copies);
  }

  /** Those that a builder added, and the lifetime columns in use. */
  public static Set<String> of(Setup setup) {
    LifetimeColumns lifetimes = LifetimeColumns.of(setup);
    Set<String> names = built(setup.schema(Ports.TABLE));
    Stream.of(lifetimes.exit(), lifetimes.event(), lifetimes.lower(), lifetimes.upper())
        .filter(name -> !name.isEmpty())
        .forEach(names::add);
    return names;
  }

  /** Refuses a part of the outcome among the columns of an option that is to explain it. */
  public static void refuse(Set<String> outcome, Setup setup, Option<?> option) {
    for (String name : setup.settings().texts(option)) {
      if (outcome.contains(name)) {
        throw new RefusalException(
            Words.quote(name)
                + " is part of the outcome, so it cannot also explain it. Remove it from "
                + option.cite()
                + ".");
      }
    }
  }

  /**
   * Warns of a column that is 0 for every survivor and for no failed unit, as a count of failures
   * is under any name.
   *
   * @param values those of the kept rows
   */
  public static void warnIfCounted(Call call, String name, double[] values, IntPredicate failed) {
    if (IntStream.range(0, values.length)
            .allMatch(i -> failed.test(i) ? values[i] > 0 : values[i] == 0)
        && Arrays.stream(values).anyMatch(value -> value == 0)) {
      call.warn(
          WarningCode.OUTCOME_AS_COVARIATE,
          Words.quote(name)
              + " is above 0 for every unit that failed and 0 for every other, like a count of failures. If it was"
              + " made from the outcome, leave it out: it would only seem to explain failures.");
    }
  }

  /** The same for every numeric covariate. */
  public static void warnIfCounted(Call call, CovariateData data, IntPredicate failed) {
    for (int c = 0; c < data.values().length; c++) {
      Covariate covariate = data.coding().covariates().get(c);
      if (covariate.kind() == Covariate.Kind.NUMERIC) {
        warnIfCounted(call, covariate.name(), data.values()[c], failed);
      }
    }
  }
}
