package org.wearout.cli.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.wearout.steps.table.Numbers;

/**
 * The cells of one row, end to end. A cell becomes a string only when it is asked for as one, which
 * most of a large file never is. Cells beyond the row's last are empty. The reader fills the same
 * object again for each row.
 */
final class CsvLine {
  static final String TOO_LONG = "The row is too long";

  private static final double[] TENS =
      DoubleStream.iterate(1, power -> 10 * power).limit(ColumnSurvey.EXACT_DIGITS + 1).toArray();

  private char[] text = new char[256];

  /** Where each cell starts, then where the last ends. */
  private int[] starts = new int[16];

  /** The value of each cell that is plainly a short number, and NaN for any other. */
  private double[] values = new double[16];

  /** For each cell of digits, perhaps after a minus, whether it has 0 points or 1; otherwise -1. */
  private int[] points = new int[16];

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
    copy.values = values.clone();
    copy.points = points.clone();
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
          && (points[c] >= 0 || Character.isLetterOrDigit(text[starts[c]]) || !cell(c).isEmpty())) {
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
    if (c >= size) {
      return Shape.OTHER;
    }
    return points[c] == 1
        ? Shape.DECIMAL
        : points[c] == 0 && !Double.isNaN(values[c]) ? Shape.WHOLE : Shape.OTHER;
  }

  /** The value of a cell that has the shape of a number. */
  double value(int c) {
    double value = values[c];
    return Double.isNaN(value) ? longValue(c) : value;
  }

  private double longValue(int c) {
    return NumberInput.parseDouble(text, starts[c], starts[c + 1] - starts[c], true);
  }

  /** Writes a cell if it needs no tidying, guard or quotes, and says whether it did. */
  boolean copiedPlain(int c, CsvBytes out) {
    if (c >= size || (points[c] < 0 && !isPlainText(c))) {
      return false;
    }
    out.plain(text, starts[c], starts[c + 1]);
    return true;
  }

  /**
   * The length of the row with commas between its cells, if they all need none of that; else -1.
   */
  int plainLength(int width) {
    for (int c = 0; c < size; c++) {
      if (points[c] < 0 && !isPlainText(c)) {
        return -1;
      }
    }
    return size == width ? starts[size] + size - 1 : -1;
  }

  private boolean isPlainText(int c) {
    int from = starts[c];
    int to = starts[c + 1];
    for (int i = from; i < to; i++) {
      if (text[i] < ' ' || text[i] > '~' || text[i] == ',' || text[i] == '"') {
        return false;
      }
    }
    return from == to
        || (text[to - 1] != ' '
            && (Character.isLetterOrDigit(text[from])
                || (text[from] == '-' && !Double.isNaN(Numbers.parse(cell(c))))));
  }

  /** Copies a cell in as the last, and reads it as a number on the way. */
  private void take(char[] buffer, int from, int to) {
    char[] kept = text;
    int shift = starts[size] - from;
    long digits = 0;
    int others = 0;
    int lastOther = to - 1;
    for (int i = from; i < to; i++) {
      char c = buffer[i];
      kept[shift + i] = c;
      if ((char) (c - '0') <= 9) {
        digits = 10 * digits + (c - '0');
      } else {
        others++;
        lastOther = i;
      }
    }
    int minus = from < to && buffer[from] == '-' ? 1 : 0;
    int marks = others - minus;
    int count = to - from - others;
    boolean figure = count > 0 && (marks == 0 || (marks == 1 && buffer[lastOther] == '.'));
    points[size] = figure ? marks : -1;
    // The digits and the power of ten are both exact, so their quotient is correctly rounded.
    values[size] =
        figure && count <= ColumnSurvey.EXACT_DIGITS
            ? (1 - 2 * minus) * ((double) digits / TENS[marks * (to - 1 - lastOther)])
            : Double.NaN;
    starts[++size] = shift + to;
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
      if (row.size + 1 == row.starts.length) {
        row.starts = Arrays.copyOf(row.starts, 2 * row.starts.length);
        row.values = Arrays.copyOf(row.values, row.starts.length);
        row.points = Arrays.copyOf(row.points, row.starts.length);
      }
      row.take(buffer, offset, offset + length);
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
