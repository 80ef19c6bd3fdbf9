package org.wearout.steps;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.MatchedTable;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.StrayRows;
import org.wearout.steps.table.Table;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/** Feeds a step's stream with records only. A row of totals or units gets missing cells. */
final class RecordStream {
  private final StreamingStep.RowStream stream;
  private final Call call;
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final Map<String, Long> firstRows = new LinkedHashMap<>();
  private long rowsBefore;

  RecordStream(StreamingStep step, Call call) {
    this.stream = step.open(call);
    this.call = call;
  }

  /** The step's columns as the table spells them, and the first of text, where labels stand. */
  List<String> columns() {
    Schema schema = call.schema(Ports.TABLE);
    Stream<String> labels =
        schema.fields().stream()
            .filter(field -> field.type() == ColumnType.TEXT)
            .map(Field::name)
            .limit(1);
    return schema.spelled(
        Stream.of(stream.columns().stream(), stream.lookedAt().stream(), labels)
            .flatMap(names -> names)
            .toList());
  }

  Frame next(Table batch) {
    Frame loaded = new MatchedTable(batch).load(stream.columns(), call.progress().silent());
    StrayRows strays = StrayRows.of(batch, loaded, call.progress().silent());
    List<String> further =
        stream.lookedAt().stream().filter(name -> !stream.columns().contains(name)).toList();
    Frame looked =
        further.isEmpty()
            ? new Frame(loaded.rows(), List.of())
            : new MatchedTable(batch).look(further, call.progress().silent());
    long before = rowsBefore;
    rowsBefore += loaded.rows();
    if (strays.isEmpty()) {
      return stream.next(loaded.beside(looked));
    }
    strays.forEach(
        (test, reason) -> {
          int[] rows = IntStream.range(0, loaded.rows()).filter(test).toArray();
          counts.merge(reason, (long) rows.length, Long::sum);
          firstRows.putIfAbsent(reason, before + rows[0] + 1);
        });
    int[] records = IntStream.range(0, loaded.rows()).filter(row -> !strays.has(row)).toArray();
    Frame added = stream.next(strays.emptied(loaded.beside(looked)).select(records));
    return new Frame(
        loaded.rows(),
        added.columns().stream().map(column -> spread(column, records, loaded.rows())).toList());
  }

  private static Column spread(Column column, int[] rows, int size) {
    if (column instanceof NumberColumn numbers) {
      double[] values = new double[size];
      Arrays.fill(values, Double.NaN);
      IntStream.range(0, rows.length).forEach(i -> values[rows[i]] = numbers.values()[i]);
      return new NumberColumn(column.name(), column.type(), values);
    }
    TextColumn text = column.asText();
    int[] codes = new int[size];
    Arrays.fill(codes, TextColumn.MISSING);
    IntStream.range(0, rows.length).forEach(i -> codes[rows[i]] = text.codes()[i]);
    return new TextColumn(column.name(), codes, text.levels());
  }

  void finish(Result result) {
    counts.forEach(
        (reason, count) ->
            call.warn(
                WarningCode.ROWS_LEFT_OUT,
                Words.count(count, "row")
                    + " left without a result: "
                    + reason
                    + " (first in row "
                    + firstRows.get(reason)
                    + ")."));
    stream.finish(result);
  }
}
