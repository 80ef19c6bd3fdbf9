package org.wearout.steps.roc;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.input.Rows;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.report.Words;
import org.wearout.steps.score.UnequalWatch;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Schema;

/**
 * The columns that say how long each unit was watched: one less the other. Both are blank if the
 * table does not say.
 */
record WatchColumns(String end, String start) {
  static final Option<String> OPTION =
      Options.column(
              "watch",
              "Time under watch",
              "Optional. How long each unit was watched; for one that failed, it may end at the failure. It is used only to warn if"
                  + " unequal watches decide the area. With none chosen, a builder's ages are used.",
              Ports.TABLE,
              ColumnType.NUMERIC)
          .in("Outcome");

  static WatchColumns of(Setup setup) {
    if (!setup.get(OPTION).isEmpty()) {
      return new WatchColumns(setup.get(OPTION), "");
    }
    Schema schema = setup.schema(Ports.TABLE);
    Predicate<String> numeric =
        name ->
            schema
                .find(name)
                .filter(
                    field -> field.type() == ColumnType.NUMBER || field.type() == ColumnType.WHOLE)
                .isPresent();
    String end =
        Stream.of("exit", schema.has("upper") ? "lower" : "", "time_observed")
            .filter(numeric)
            .findFirst()
            .orElse("");
    return new WatchColumns(
        end,
        !end.isEmpty() && !end.equals("time_observed") && numeric.test("entry") ? "entry" : "");
  }

  /**
   * Judges by the survivors, since a failure cuts a watch short. Scores and weights are by input
   * row.
   */
  void warn(
      Call call,
      Rows rows,
      String scoreName,
      IntToDoubleFunction risk,
      IntPredicate failed,
      double[] weight) {
    if (end.isEmpty()) {
      return;
    }
    double[] watch = rows.numbers(end).clone();
    double[] from = start.isEmpty() ? new double[watch.length] : rows.numbers(start);
    Arrays.setAll(watch, i -> watch[i] - from[i]);
    int[] survivors =
        Arrays.stream(rows.kept())
            .filter(i -> !failed.test(i) && watch[i] >= 0 && Double.isFinite(watch[i]))
            .toArray();
    UnequalWatch.warn(
        call,
        Words.quote(scoreName),
        Arrays.stream(survivors).mapToDouble(risk).toArray(),
        Order.take(watch, survivors),
        Order.take(weight, survivors),
        "Use the C-Index, which compares units of the same age.");
  }
}
