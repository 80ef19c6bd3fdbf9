package org.wearout.cli.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;

/**
 * The cells of one row, end to end. A cell becomes a string only when it is asked for as one, which
 * most of a large file never is. Cells beyond the row's last are empty. The reader fills the same
 * object again for each row.
 */
final class CsvLine {
  static final String TOO_LONG = "The row is too long";

  private char[] text = new char[256];

  /** Where each cell starts, then where the last ends. */
  private int[] starts = new int[16];

  private int size;
  private long number;
  private boolean mayBreak;

  /** What a cell looks like as it stands in the file. */
  enum Shape {
    /** Digits, perhaps after a minus, and few enough to be exact in a double. */
    WHOLE,
    /** Digits with one point, perhaps after a minus. */
    DECIMAL,
    OTHER
  }

  /** A row that stays as it is when the reader moves on. */
  CsvLine copy() {
    CsvLine copy = new CsvLine();
    copy.text = text.clone();
    copy.starts = starts.clone();
    copy.size = size;
    copy.number = number;
    copy.mayBreak = mayBreak;
    return copy;
  }

  /** The line of the file on which the row begins. */
  long number() {
    return number;
  }

  int size() {
    return size;
  }

  /** A cell as {@link CsvText#read} makes it. */
  String cell(int c) {
    return c < size ? CsvText.read(new String(text, starts[c], starts[c + 1] - starts[c])) : "";
  }

  String[] cells(int count) {
    String[] cells = new String[count];
    Arrays.setAll(cells, this::cell);
    return cells;
  }

  /** Whether the cells from the given one on are all empty. */
  boolean blankFrom(int first) {
    for (int c = first; c < size; c++) {
      if (starts[c] < starts[c + 1]
          && (Character.isLetterOrDigit(text[starts[c]]) || !cell(c).isEmpty())) {
        return false;
      }
    }
    return true;
  }

  /** The length of the last cell as it stands in the file. */
  int lastLength() {
    return starts[size] - starts[size - 1];
  }

  boolean endsWith(char last) {
    return lastLength() > 0 && text[starts[size] - 1] == last;
  }

  /**
   * Whether a cell seems to hold whole rows, as it does between two stray quotes: it has line
   * breaks, and a row's worth of delimiters for each.
   */
  boolean swallowsRows(char delimiter, int width) {
    for (int c = 0; mayBreak && c < size; c++) {
      int breaks = 0;
      int delimiters = 0;
      for (int i = starts[c]; i < starts[c + 1]; i++) {
        boolean afterReturn = i > starts[c] && text[i - 1] == '\r';
        breaks += text[i] == '\r' || (text[i] == '\n' && !afterReturn) ? 1 : 0;
        delimiters += text[i] == delimiter ? 1 : 0;
      }
      if (breaks > 0) {
        boolean lone = text[starts[c]] == delimiter || text[starts[c]] < ' ';
        if (delimiters == (long) breaks * (width - 1) || (lone && delimiters > 0)) {
          return true;
        }
      }
    }
    return false;
  }

  Shape shape(int c) {
    if (c >= size || starts[c] == starts[c + 1]) {
      return Shape.OTHER;
    }
    int from = starts[c] + (text[starts[c]] == '-' ? 1 : 0);
    int points = 0;
    for (int i = from; i < starts[c + 1]; i++) {
      if (text[i] < '0' || text[i] > '9') {
        if (text[i] != '.') {
          return Shape.OTHER;
        }
        points++;
      }
    }
    int digits = starts[c + 1] - from - points;
    if (digits == 0 || points > 1) {
      return Shape.OTHER;
    }
    return points == 1
        ? Shape.DECIMAL
        : digits <= ColumnSurvey.EXACT_DIGITS ? Shape.WHOLE : Shape.OTHER;
  }

  /** The value of a cell that has the shape of a whole number. */
  long whole(int c) {
    boolean negative = text[starts[c]] == '-';
    long value = 0;
    for (int i = starts[c] + (negative ? 1 : 0); i < starts[c + 1]; i++) {
      value = 10 * value + text[i] - '0';
    }
    return negative ? -value : value;
  }

  /** The value of a cell that has the shape of a number. */
  double value(int c) {
    int length = starts[c + 1] - starts[c];
    if (length <= ColumnSurvey.EXACT_DIGITS && text[starts[c]] != '-') {
      // The digits and the power of ten are both exact, so their quotient is correctly rounded.
      long digits = 0;
      long scale = 0;
      for (int i = starts[c]; i < starts[c + 1]; i++) {
        scale = text[i] == '.' ? 1 : 10 * scale;
        digits = text[i] == '.' ? digits : 10 * digits + text[i] - '0';
      }
      return (double) digits / Math.max(1, scale);
    }
    return NumberInput.parseDouble(text, starts[c], length, true);
  }

  /** Makes the rows from the fields that FastCSV finds. */
  static final class Collector extends CsvCallbackHandler<CsvLine> {
    private static final int MOST_CELLS = 1 << 14;
    private static final int MOST_CHARACTERS = 1 << 26;

    private final CsvLine row = new CsvLine();

    @Override
    protected void beginRecord(long line) {
      row.number = line;
      row.size = 0;
      row.mayBreak = false;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
      int start = row.starts[row.size];
      for (int i = 0; quoted && i < length; i++) {
        row.mayBreak |= buffer[offset + i] <= '\r';
      }
      if (row.size == MOST_CELLS || start + length > MOST_CHARACTERS) {
        throw new CsvParseException(TOO_LONG);
      }
      if (start + length > row.text.length) {
        row.text = Arrays.copyOf(row.text, 2 * (start + length));
      }
      if (++row.size == row.starts.length) {
        row.starts = Arrays.copyOf(row.starts, 2 * row.size);
      }
      System.arraycopy(buffer, offset, row.text, start, length);
      row.starts[row.size] = start + length;
    }

    @Override
    protected void setEmpty() {
      addField(row.text, 0, 0, false);
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
      throw new IllegalStateException("The reader is not set to look for comments");
    }

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return row.size;
    }

    @Override
    protected CsvLine buildRecord() {
      return row;
    }
  }
}
