package org.wearout.steps.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;

/** Makes and alters tables for tests. */
public final class Frames {
  private Frames() {}

  /** One of the published tables, such as "lung". */
  public static Frame published(String name) {
    return read(Project.reference(name + ".csv"));
  }

  /** A clean UTF-8 file. */
  public static Frame read(Path file) {
    try {
      return parse(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Clean CSV text with a header. A column of finite numbers is numeric and any other is text. */
  public static Frame parse(String csv) {
    List<CSVRecord> records;
    try {
      records = CSVFormat.DEFAULT.parse(new java.io.StringReader(csv)).getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<Column> columns = new ArrayList<>();
    for (int c = 0; c < records.get(0).size(); c++) {
      int at = c;
      TextColumn text =
          TextColumn.of(
              records.get(0).get(c), records.stream().skip(1).map(row -> row.get(at)).toList());
      boolean numeric =
          text.levels().stream().allMatch(level -> Double.isFinite(Numbers.parse(level)));
      boolean whole = text.levels().stream().allMatch(level -> level.matches("-?\\d+"));
      columns.add(
          numeric
              ? new NumberColumn(
                  text.name(), whole ? ColumnType.WHOLE : ColumnType.NUMBER, Numbers.read(text))
              : text);
    }
    return new Frame(records.size() - 1, columns);
  }

  /** The frame with a column added, or replaced in place. */
  public static Frame with(Frame frame, Column column) {
    List<Column> columns = new ArrayList<>(frame.columns());
    int at = frame.schema().names().indexOf(column.name());
    if (at < 0) {
      columns.add(column);
    } else {
      columns.set(at, column);
    }
    return new Frame(frame.rows(), columns);
  }

  /** The frame with a numeric column computed from the row number. */
  public static Frame with(Frame frame, String name, IntToDoubleFunction value) {
    return with(
        frame,
        NumberColumn.of(name, IntStream.range(0, frame.rows()).mapToDouble(value).toArray()));
  }

  public static Frame where(Frame frame, IntPredicate keep) {
    return frame.select(IntStream.range(0, frame.rows()).filter(keep).toArray());
  }

  /** Every cell at full precision, for comparing frames. */
  public static String text(Frame frame) {
    return String.join(",", frame.schema().names())
        + "\n"
        + IntStream.range(0, frame.rows())
            .mapToObj(
                row ->
                    frame.columns().stream()
                        .map(column -> column.text(row))
                        .collect(Collectors.joining(",", "", "\n")))
            .collect(Collectors.joining());
  }
}
