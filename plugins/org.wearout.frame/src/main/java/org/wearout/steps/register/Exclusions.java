package org.wearout.steps.register;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/** The units and the log's rows that are left out, each under its first reason. */
public final class Exclusions {
  public static final Port PORT =
      Port.table(
          "excluded",
          "Excluded",
          "Every unit and failure that was left out: its table, its row number there, its id, its date as written, and the reason.");

  public static final Schema SCHEMA =
      new Schema(
          List.of(
              new Field("table", ColumnType.TEXT),
              new Field("row", ColumnType.WHOLE),
              new Field("id", ColumnType.TEXT),
              new Field("date", ColumnType.TEXT),
              new Field("reason", ColumnType.TEXT)));

  private final String table;
  private final String noun;
  private final Optional<Column> ids;
  private final Column dates;
  private final short[] codes;
  private final List<String> reasons = new ArrayList<>();
  private final List<Integer> counts = new ArrayList<>();
  private final BitSet harmless = new BitSet();

  /** For the rows of one table, each of which is what the noun says. */
  public Exclusions(String table, String noun, Optional<Column> ids, Column dates) {
    this.table = table;
    this.noun = noun;
    this.ids = ids;
    this.dates = dates;
    codes = new short[dates.size()];
  }

  /** Leaves out the rows in use that match; the test sees no others. */
  public void drop(IntPredicate test, String reason) {
    int count = 0;
    for (int row = 0; row < codes.length; row++) {
      if (codes[row] == 0 && test.test(row)) {
        codes[row] = (short) (reasons.size() + 1);
        count++;
      }
    }
    if (count > 0) {
      reasons.add(reason);
      counts.add(count);
    }
  }

  /** Likewise, for the rows whose date is of a kind. Most columns have none, and need no pass. */
  void drop(Dates column, Dates.Kind kind, String reason) {
    drop(column, kind, row -> true, reason);
  }

  /** Likewise, for those of them that match. */
  void drop(Dates column, Dates.Kind kind, IntPredicate test, String reason) {
    if (column.count(kind) > 0) {
      drop(row -> column.kind(row) == kind && test.test(row), reason);
    }
  }

  /** Likewise, for rows that have no fault but lie outside what is studied. That biases nothing. */
  public void setAside(IntPredicate test, String reason) {
    int before = reasons.size();
    drop(test, reason);
    harmless.set(before + 1, reasons.size() + 1);
  }

  /** Whether a row is left out for a fault. */
  boolean faulty(int row) {
    return codes[row] != 0 && !harmless.get(codes[row]);
  }

  boolean anyFaulty() {
    return harmless.cardinality() < reasons.size();
  }

  /** The reason of a row that is left out. */
  String reason(int row) {
    return reasons.get(codes[row] - 1);
  }

  int size() {
    return codes.length;
  }

  public boolean inUse(int row) {
    return codes[row] == 0;
  }

  public int[] kept() {
    return Order.where(codes.length, this::inUse);
  }

  public int count() {
    return counts.stream().mapToInt(Integer::intValue).sum();
  }

  /** Warns of the counts by reason. */
  public void warn(Call call) {
    if (!reasons.isEmpty()) {
      call.warn(
          WarningCode.ROWS_LEFT_OUT,
          Words.count(count(), noun)
              + " left out: "
              + IntStream.range(0, reasons.size())
                  .mapToObj(i -> reasons.get(i) + " (" + Words.number(counts.get(i)) + ")")
                  .collect(Collectors.joining("; "))
              + ". The table of exclusions lists them.");
    }
  }

  /** The table for {@link #PORT}. */
  public static Frame frame(Exclusions... parts) {
    List<Frame> frames = Stream.of(parts).map(Exclusions::listed).toList();
    double[] rows = Order.joined(frames.stream().map(frame -> frame.numbers("row")).toList());
    return Frame.of(
        stacked("table", frames),
        new NumberColumn("row", ColumnType.WHOLE, rows),
        stacked("id", frames),
        stacked("date", frames),
        stacked("reason", frames));
  }

  private Frame listed() {
    int[] rows = new int[count()];
    double[] numbers = new double[rows.length];
    int[] why = new int[rows.length];
    for (int row = 0, at = 0; at < rows.length; row++) {
      if (!inUse(row)) {
        rows[at] = row;
        numbers[at] = row + 1;
        why[at++] = codes[row] - 1;
      }
    }
    return Frame.of(
        new TextColumn("table", new int[rows.length], List.of(table)),
        new NumberColumn("row", ColumnType.WHOLE, numbers),
        ids.isPresent()
            ? ids.get().select(rows).named("id")
            : new TextColumn("id", new int[rows.length], List.of("")),
        dates.select(rows).named("date"),
        new TextColumn("reason", why, reasons));
  }

  private static TextColumn stacked(String name, List<Frame> frames) {
    return TextColumn.joined(name, frames.stream().map(frame -> frame.column(name)).toList());
  }
}
