package org.wearout.cli.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Schema;

/**
 * An output table as UTF-8 CSV with commas and decimal points, at full precision. A missing cell is
 * empty.
 */
public final class CsvOutput implements AutoCloseable {
  /** Rows are turned into text in blocks of about so many cells, several blocks at once. */
  private static final int BLOCK_CELLS = 1 << 14;

  private static final int BLOCKS_PER_THREAD = 4;

  /** A block that is written alone goes to the file whenever it has so many bytes. */
  private static final int MOST_BYTES = 1 << 20;

  private final OutputStream out;
  private final boolean[] passedText;
  private final int blockRows;
  private final List<CsvBytes> buffers =
      Stream.generate(CsvBytes::new).limit((long) BLOCKS_PER_THREAD * Parallel.threads()).toList();
  private final List<Row> waiting = new ArrayList<>();

  private record Row(String[] passed, Frame added, int index) {}

  @FunctionalInterface
  private interface Block {
    void write(int index, CsvBytes bytes) throws IOException;
  }

  /** Starts a file with the columns passed through from an input, then the added ones. */
  public CsvOutput(Path file, Schema passed, Schema added) throws IOException {
    CsvBytes header = new CsvBytes();
    passed.names().forEach(name -> header.text(CsvText.write(name)));
    added.names().forEach(name -> header.text(CsvText.write(name)));
    header.endRow();
    passedText = new boolean[passed.fields().size()];
    for (int c = 0; c < passedText.length; c++) {
      passedText[c] = passed.fields().get(c).type() == ColumnType.TEXT;
    }
    blockRows = 1 + BLOCK_CELLS / (1 + passedText.length + added.fields().size());
    out = Files.newOutputStream(file);
    header.drain(out);
  }

  public static void write(Path file, Frame frame) throws IOException {
    Column[] columns = frame.columns().toArray(Column[]::new);
    try (CsvOutput output = new CsvOutput(file, new Schema(List.of()), frame.schema())) {
      output.rows(frame.rows(), (row, bytes) -> endRow(bytes, columns, row));
    }
  }

  /** Writes the selected rows of an input (all, if there is no selection) with columns added. */
  public static void write(Path file, CsvTable input, Optional<int[]> selection, Frame added)
      throws IOException {
    int[] chosen = selection.orElseGet(() -> IntStream.range(0, added.rows()).toArray());
    for (int i = 0; i < chosen.length; i++) {
      if (chosen[i] < (i == 0 ? 0 : chosen[i - 1]) || chosen[i] >= input.size()) {
        throw new IllegalStateException("The selected rows do not ascend");
      }
    }
    Column[] columns = added.columns().toArray(Column[]::new);
    List<FileSurvey.Span> spans = input.spans();
    try (CsvOutput output = new CsvOutput(file, input.schema(), added.schema())) {
      output.blocks(
          spans.size(), (s, bytes) -> output.copy(input, spans.get(s), chosen, columns, bytes));
      input.requireUnchanged();
    }
  }

  /** Adds a row. It is written later, so the passed cells must not change. */
  public void write(String[] passed, Frame added, int row) throws IOException {
    waiting.add(new Row(passed, added, row));
    if (waiting.size() == buffers.size() * blockRows) {
      flush();
    }
  }

  private void copy(
      CsvTable input, FileSurvey.Span span, int[] chosen, Column[] added, CsvBytes bytes)
      throws IOException {
    int next = firstFrom(chosen, span.firstRow());
    int end = firstFrom(chosen, span.firstRow() + span.rows());
    Optional<PlainLines> lines = input.plainLines(span);
    if (lines.isPresent()) {
      for (; next < end; next++) {
        lines.get().copy(chosen[next] - span.firstRow(), bytes);
        endRow(bytes, added, next);
      }
      return;
    }
    CsvColumn[] passed = input.columns().toArray(CsvColumn[]::new);
    boolean alone = span.bytes().equals(FileSpan.WHOLE);
    try (CsvRows rows = input.rows(span)) {
      for (int index = span.firstRow(); next < end; index++) {
        CsvLine row = input.next(rows);
        for (; next < end && chosen[next] == index; next++) {
          copy(row, passed, bytes);
          endRow(bytes, added, next);
        }
        if (alone && bytes.size() > MOST_BYTES) {
          bytes.drain(out);
        }
      }
    }
  }

  private void copy(CsvLine row, CsvColumn[] passed, CsvBytes bytes) {
    for (int c = 0; c < passed.length; c++) {
      if (passed[c].rewrite().isPresent() || !row.copiedPlain(c, bytes)) {
        pass(bytes, c, passed[c].clean(row.cell(c)));
      }
    }
  }

  private void pass(CsvBytes bytes, int c, String cell) {
    bytes.text(passedText[c] ? CsvText.write(cell) : cell);
  }

  private static void endRow(CsvBytes bytes, Column[] added, int row) {
    for (Column column : added) {
      bytes.cell(column, row);
    }
    bytes.endRow();
  }

  /** The first place in the ascending rows that holds the given one or a later. */
  private static int firstFrom(int[] rows, int row) {
    int place = Arrays.binarySearch(rows, row);
    while (place > 0 && rows[place - 1] == row) {
      place--;
    }
    return place < 0 ? -place - 1 : place;
  }

  private void flush() throws IOException {
    rows(
        waiting.size(),
        (i, bytes) -> {
          Row row = waiting.get(i);
          for (int c = 0; c < row.passed.length; c++) {
            pass(bytes, c, row.passed[c]);
          }
          row.added.columns().forEach(column -> bytes.cell(column, row.index));
          bytes.endRow();
        });
    waiting.clear();
  }

  private void rows(int count, Block row) throws IOException {
    blocks(
        (count + blockRows - 1) / blockRows,
        (block, bytes) -> {
          int end = Math.min(count, (block + 1) * blockRows);
          for (int i = block * blockRows; i < end; i++) {
            row.write(i, bytes);
          }
        });
  }

  private void blocks(int count, Block block) throws IOException {
    for (int first = 0; first < count; first += buffers.size()) {
      int offset = first;
      List<CsvBytes> filled =
          FileTasks.map(
              Math.min(buffers.size(), count - first),
              Progress.NONE,
              b -> {
                block.write(offset + b, buffers.get(b));
                return buffers.get(b);
              });
      for (CsvBytes bytes : filled) {
        bytes.drain(out);
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (out) {
      flush();
    }
  }
}
