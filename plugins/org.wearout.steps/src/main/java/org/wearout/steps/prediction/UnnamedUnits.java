package org.wearout.steps.prediction;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.history.CumulativeModel;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.input.RepeatedRows;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Schema;

/** Watches a builder's table, with no unit id chosen, for rows that are one unit. */
final class UnnamedUnits {
  private static final String HARM =
      "Each row is predicted as a unit with no past, and counts in the total of failures.";

  /** The ids are judged by so many rows, which the first batch of any front end holds. */
  private static final int FIRST_ROWS = 10_000;

  private final Call call;
  private final String exit;
  private final Optional<String> id;
  private final RepeatedRows seen = new RepeatedRows();
  private boolean started;
  private boolean warned;

  /** It watches only where such rows would spoil a figure. */
  UnnamedUnits(Call call, Questions questions, SurvivalModel model) {
    this.call = call;
    Schema schema = call.schema(Ports.TABLE);
    Predicate<String> ages =
        name ->
            schema
                .find(name)
                .filter(field -> ColumnType.NUMERIC.contains(field.type()))
                .isPresent();
    boolean matters = !questions.age().column().isEmpty() || CumulativeModel.of(model).isPresent();
    exit =
        matters && call.get(UnitRows.ID).isEmpty() && ages.test("entry")
            ? Stream.of("exit", "lower").filter(ages).findFirst().orElse("")
            : "";
    id = exit.isEmpty() ? Optional.empty() : RepeatedRows.likelyId(schema, model.coding().names());
  }

  List<String> columns() {
    return exit.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of("entry", exit), id.stream()).toList();
  }

  void add(Frame batch) {
    if (exit.isEmpty()) {
      return;
    }
    double[] from = batch.numbers("entry");
    double[] to = batch.numbers(exit);
    if (!started && id.isPresent()) {
      int[] first = IntStream.range(0, Math.min(FIRST_ROWS, from.length)).toArray();
      warned =
          RepeatedRows.warnOfIds(
              call,
              batch.column(id.get()).select(first),
              Order.take(from, first),
              row -> to[row],
              HARM);
    }
    started = true;
    for (int row = 0; row < from.length; row++) {
      seen.add(from[row], to[row]);
    }
  }

  void warn() {
    if (!warned && call.get(Questions.WEIGHT).isEmpty()) {
      seen.warn(call, HARM);
    }
  }
}
