package org.wearout.steps.renewal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.CovariateData;
import org.wearout.steps.Call;
import org.wearout.steps.input.CovariateColumns;
import org.wearout.steps.input.ReferenceLevels;
import org.wearout.steps.input.Rows;
import org.wearout.steps.option.Option;
import org.wearout.steps.plan.UnitAmounts;
import org.wearout.steps.register.Exclusions;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.Register;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.register.Window;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;

/**
 * The usable units of a register, with their failures. Arrays are by unit, and {@code rows} gives
 * each unit's row in the register.
 *
 * @param length 1 where no column is chosen, as is the consequence
 * @param cost the length where no column is chosen
 * @param id the row number where no column is chosen
 * @param group blank where no column is chosen or the cell is empty
 */
record Estate(
    FailureHistory history,
    int[] rows,
    CovariateData covariates,
    double[] length,
    double[] consequence,
    double[] cost,
    IntFunction<String> id,
    IntFunction<String> group) {
  static Estate read(Call call) {
    CovariateColumns columns = PlannerOptions.covariates(call);
    List<Option<String>> amounts =
        List.of(PlannerOptions.LENGTH, PlannerOptions.COST, PlannerOptions.CONSEQUENCE);
    Rows table =
        FailureHistory.load(
            call,
            Stream.concat(
                    columns.names().stream(),
                    Stream.concat(amounts.stream(), Stream.of(PlannerOptions.GROUP)).map(call::get))
                .toList());
    if (table.size() == 0) {
      throw new RefusalException("The register has no rows, so there is nothing to plan.");
    }
    Register register = new Register(call, table, Window.of(call.settings()));
    Exclusions left = register.exclusions();
    table.drop(row -> !left.inUse(row), "left out of the register");
    for (Option<String> option : List.of(PlannerOptions.LENGTH, PlannerOptions.COST)) {
      String name = call.get(option);
      if (!name.isEmpty()) {
        double[] values = table.numbers(name);
        if (option.equals(PlannerOptions.LENGTH)) {
          table.requireNumbers(name);
          left.drop(row -> Double.isNaN(values[row]), "no value in " + Words.quote(name));
        }
        String fault = Words.quote(name) + " is 0 or less";
        table.reject(row -> Double.isInfinite(values[row]), Words.quote(name) + " is infinite");
        table.reject(row -> values[row] <= 0, fault);
        left.drop(row -> !table.inUse(row), fault + " or infinite");
      }
    }
    Supplier<CovariateData> covariates = columns.screen(table);
    for (String name : columns.names()) {
      if (!columns.keepsMissing(table.column(name))) {
        left.drop(table.column(name)::missing, "no value in " + Words.quote(name));
      }
    }
    left.drop(
        row -> !table.inUse(row), "a covariate is a placeholder, infinite, or has no logarithm");
    FailureHistory history = FailureHistory.read(call, register);
    if (history.total() == 0) {
      throw new RefusalException(
          String.join(
              " ",
              Stream.concat(
                      Stream.of(
                          "No usable unit failed in the window, "
                              + register.window().words()
                              + ", so there is nothing to learn from. Check the window, the dates and the ids."),
                      call.warnings().stream())
                  .toList()));
    }
    int[] rows = table.kept();
    double[] ones = new double[rows.length];
    Arrays.fill(ones, 1);
    BiFunction<Option<String>, double[], double[]> amount =
        (option, otherwise) ->
            call.get(option).isEmpty() ? otherwise : table.kept(table.numbers(call.get(option)));
    double[] length = amount.apply(PlannerOptions.LENGTH, ones);
    String group = call.get(PlannerOptions.GROUP);
    Optional<Column> groups = group.isEmpty() ? Optional.empty() : Optional.of(table.column(group));
    String id = call.get(RegisterOptions.ID);
    IntFunction<String> ids = id.isEmpty() ? row -> "row " + (row + 1) : table.column(id)::text;
    return new Estate(
        history,
        rows,
        ReferenceLevels.usable(
            call, covariates.get(), unit -> history.count(rows[unit]) > 0, unit -> true),
        length,
        UnitAmounts.consequences(
            call,
            call.get(PlannerOptions.CONSEQUENCE),
            amount.apply(PlannerOptions.CONSEQUENCE, ones)),
        UnitAmounts.costs(
            call, call.get(PlannerOptions.COST), amount.apply(PlannerOptions.COST, length), length),
        unit -> ids.apply(rows[unit]),
        unit -> groups.isPresent() ? groups.get().text(rows[unit]) : "");
  }

  Register register() {
    return history.register();
  }

  /** A unit's failures after one day and up to another. */
  int failures(int unit, int after, int until) {
    int count = 0;
    for (int k = 0; k < history.count(rows[unit]); k++) {
      int day = history.day(rows[unit], k);
      count += day > after && day <= until ? 1 : 0;
    }
    return count;
  }

  /** All units' failures after one day and up to another. */
  int failures(int after, int until) {
    return IntStream.range(0, rows.length).map(unit -> failures(unit, after, until)).sum();
  }

  /**
   * The failures that match, each given as its row in the register and its position among that
   * unit's.
   */
  int count(BiPredicate<Integer, Integer> test) {
    int count = 0;
    for (int row : rows) {
      for (int k = 0; k < history.count(row); k++) {
        count += test.test(row, k) ? 1 : 0;
      }
    }
    return count;
  }
}
