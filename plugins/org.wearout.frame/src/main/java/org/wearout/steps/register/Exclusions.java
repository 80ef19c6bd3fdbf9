package org.wearout.steps.register;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
    return IntStream.range(0, codes.length).filter(this::inUse).toArray();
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
    TextColumn.Builder tables = new TextColumn.Builder();
    DoubleStream.Builder rows = DoubleStream.builder();
    TextColumn.Builder ids = new TextColumn.Builder();
    TextColumn.Builder dates = new TextColumn.Builder();
    TextColumn.Builder reasons = new TextColumn.Builder();
    for (Exclusions part : parts) {
      for (int row = 0; row < part.codes.length; row++) {
        if (!part.inUse(row)) {
          tables.add(part.table);
          rows.add(row + 1);
          ids.add(part.ids.isPresent() ? part.ids.get().text(row) : "");
          dates.add(part.dates.text(row));
          reasons.add(part.reason(row));
        }
      }
    }
    return Frame.of(
        tables.build("table"),
        new NumberColumn("row", ColumnType.WHOLE, rows.build().toArray()),
        ids.build("id"),
        dates.build("date"),
        reasons.build("reason"));
  }
}
