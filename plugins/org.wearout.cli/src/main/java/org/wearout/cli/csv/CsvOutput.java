package org.wearout.cli.csv;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.RowSpans;
import org.wearout.steps.table.Schema;

/**
 * An output table as UTF-8 CSV with commas and decimal points, at full precision. A missing cell is
 * empty.
 */
public final class CsvOutput implements AutoCloseable {
  /** Rows are turned into text in blocks of about so many cells, several blocks at once. */
  private static final int BLOCK_CELLS = 1 << 13;

  private static final int BLOCKS = 16;

  private final OutputStream out;
  private final boolean[] passedText;
  private final int width;
  private final int blockRows;
  private final List<Row> waiting = new ArrayList<>();

  private record Row(String[] passed, Frame added, int index) {}

  /** Starts a file with the columns passed through from an input, then the added ones. */
  public CsvOutput(Path file, Schema passed, Schema added) throws IOException {
    String[] names =
        Stream.concat(passed.names().stream(), added.names().stream())
            .map(CsvText::write)
            .toArray(String[]::new);
    width = names.length;
    blockRows = 1 + BLOCK_CELLS / (1 + width);
    passedText = new boolean[passed.fields().size()];
    for (int c = 0; c < passedText.length; c++) {
      passedText[c] = passed.fields().get(c).type() == ColumnType.TEXT;
    }
    out = Files.newOutputStream(file);
    out.write(encoded(Stream.<String[]>of(names)));
  }

  public static void write(Path file, Frame frame) throws IOException {
    try (CsvOutput output = new CsvOutput(file, new Schema(List.of()), frame.schema())) {
      for (int i = 0; i < frame.rows(); i++) {
        output.write(new String[0], frame, i);
      }
    }
  }

  /** Writes the selected rows of an input (all, if there is no selection) with columns added. */
  public static void write(Path file, CsvTable input, Optional<int[]> selection, Frame added)
      throws IOException {
    try (CsvOutput output = new CsvOutput(file, input.schema(), added.schema());
        CsvRows rows = input.rows()) {
      int next = 0;
      int index = 0;
      for (String[] row = rows.next(); row != null && next < added.rows(); row = rows.next()) {
        while (next < added.rows()
            && (selection.isEmpty() ? next : selection.get()[next]) == index) {
          output.write(input.cleaned(row.clone()), added, next++);
        }
        index++;
      }
      input.requireUnchanged();
      if (next < added.rows()) {
        throw new IllegalStateException("The selected rows do not ascend");
      }
    }
  }

  /** Adds a row. It is written later, so the passed cells must not change. */
  public void write(String[] passed, Frame added, int row) throws IOException {
    waiting.add(new Row(passed, added, row));
    if (waiting.size() == BLOCKS * blockRows) {
      flush();
    }
  }

  private void flush() throws IOException {
    List<byte[]> blocks =
        RowSpans.map(waiting, blockRows, rows -> encoded(rows.stream().map(this::cells)));
    waiting.clear();
    for (byte[] block : blocks) {
      out.write(block);
    }
  }

  private static byte[] encoded(Stream<String[]> rows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(bytes)) {
      rows.forEach(writer::writeRecord);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private String[] cells(Row row) {
    String[] passed = row.passed();
    String[] cells = new String[width];
    for (int c = 0; c < passed.length; c++) {
      cells[c] = passedText[c] ? CsvText.write(passed[c]) : passed[c];
    }
    for (int c = passed.length; c < width; c++) {
      cells[c] = text(row.added().columns().get(c - passed.length), row.index());
    }
    return cells;
  }

  private static String text(Column column, int row) {
    if (!(column instanceof NumberColumn numbers)) {
      return CsvText.write(column.text(row));
    }
    double value = numbers.values()[row];
    return Double.isFinite(value) && value != Math.rint(value)
        ? NumberOutput.toString(value, true)
        : column.text(row);
  }

  @Override
  public void close() throws IOException {
    try (out) {
      flush();
    }
  }
}
