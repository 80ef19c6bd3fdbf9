package org.wearout.cli.csv;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.NumberColumn;

/** Rows of an output table on their way to the file, as UTF-8 with commas and line feeds. */
final class CsvBytes {
  /** More than any number takes. */
  private static final int NUMBER = 32;

  private byte[] bytes = new byte[1 << 12];
  private int size;
  private boolean inRow;

  /** Starts a cell of at most so many bytes. */
  private void open(int length) {
    if (length + 2 > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.addExact(size + length + 2, size));
    }
    if (inRow) {
      bytes[size++] = ',';
    }
    inRow = true;
  }

  void endRow() {
    inRow = false;
    open(0);
    bytes[size++] = '\n';
    inRow = false;
  }

  /** A cell of ASCII characters that need no quotes. */
  void plain(char[] text, int from, int to) {
    open(to - from);
    byte[] out = bytes;
    int at = size - from;
    for (int i = from; i < to; i++) {
      out[at + i] = (byte) text[i];
    }
    size = at + to;
  }

  /** Any cell. A row's first is quoted if a reader might take it for a comment. */
  void text(String cell) {
    byte[] raw = cell.getBytes(StandardCharsets.UTF_8);
    boolean quoted = !inRow && cell.startsWith("#");
    for (byte b : raw) {
      quoted |= b == ',' || b == '"' || b == '\n' || b == '\r';
    }
    byte[] written =
        quoted ? ('"' + cell.replace("\"", "\"\"") + '"').getBytes(StandardCharsets.UTF_8) : raw;
    cells(written, 0, written.length);
  }

  /** The deprecated method is exact for ASCII, and spares a copy. */
  @SuppressWarnings("deprecation")
  private void ascii(String cell) {
    open(cell.length());
    cell.getBytes(0, cell.length(), bytes, size);
    size += cell.length();
  }

  /** Cells, with the commas between them, that are already as they should be written. */
  void cells(byte[] source, int from, int to) {
    open(to - from);
    System.arraycopy(source, from, bytes, size, to - from);
    size += to - from;
  }

  /** A cell of a step's own column, at full precision. */
  void cell(Column column, int row) {
    if (column instanceof NumberColumn numbers) {
      number(numbers, row);
    } else {
      text(CsvText.write(column.text(row)));
    }
  }

  private void number(NumberColumn column, int row) {
    double value = column.values()[row];
    long whole = (long) value;
    boolean exact = Math.abs(value) < 0x1p52;
    if (exact && value != (double) whole) {
      ascii(NumberOutput.toString(value, true));
    } else if (exact && ColumnType.BOOLEAN != column.type() && ColumnType.DATE != column.type()) {
      open(NUMBER);
      size = NumberOutput.outputLong(whole, bytes, size);
    } else {
      text(column.text(row));
    }
  }

  int size() {
    return size;
  }

  /** Writes the rows so far, and forgets them. */
  void drain(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }
}
