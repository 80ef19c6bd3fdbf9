package org.wearout.cli.csv;

import java.util.Optional;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Numbers;

/** What one column's cells have looked like so far, and so how the column is to be read. */
final class ColumnSurvey {
  /** Longer whole numbers are ids that a double would round. */
  static final int EXACT_DIGITS = 15;

  private boolean booleans = true;
  private boolean byPoint = true;
  private boolean byComma = true;
  private boolean whole = true;
  private boolean keepText;
  private boolean dressed;
  private boolean anyNumber;
  private String marked = "";
  private long markedLine;

  void add(CsvLine row, int c) {
    if (!(booleans || byPoint || byComma)) {
      return;
    }
    CsvLine.Shape shape = row.shape(c);
    if (shape == CsvLine.Shape.WHOLE) {
      booleans = false;
      anyNumber = true;
    } else if (shape == CsvLine.Shape.DECIMAL && !byComma) {
      booleans = false;
      whole = false;
    } else {
      add(row.cell(c), row.number());
    }
  }

  private void add(String cell, long line) {
    if (cell.isEmpty()) {
      return;
    }
    booleans = booleans && (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false"));
    int digits = 0;
    int points = 0;
    for (int i = cell.charAt(0) == '-' ? 1 : 0; i < cell.length() && points < 2; i++) {
      char c = cell.charAt(i);
      digits += c >= '0' && c <= '9' ? 1 : 0;
      points += c == '.' ? 1 : c >= '0' && c <= '9' ? 0 : 2;
    }
    if (digits > 0 && points == 0) {
      anyNumber = true;
      keepText |= digits > EXACT_DIGITS;
    } else if (digits > 0 && points == 1 && !byComma) {
      whole = false;
    } else if (Numbers.placeholder(cell)
        || (digits == 0 && Double.isInfinite(Numbers.parse(cell)))) {
      keepText = true;
    } else {
      addUnusual(cell, line);
    }
  }

  private void addUnusual(String cell, long line) {
    anyNumber = true;
    whole = false;
    byPoint = byPoint && DecimalMark.POINT.reads(cell);
    byComma = byComma && DecimalMark.COMMA.reads(cell);
    dressed |= byPoint && !DecimalMark.POINT.plain(cell).equals(cell);
    if (marked.isEmpty() && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)) {
      marked = cell;
      markedLine = line;
    }
  }

  boolean numeric() {
    return byPoint || byComma;
  }

  /** The only mark under which all its cells are numbers, if there is just one. */
  Optional<DecimalMark> evidence() {
    return byPoint == byComma
        ? Optional.empty()
        : Optional.of(byPoint ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  /**
   * How to read the column. Cells like 1.234 or 1,234 follow the file's other columns, or else its
   * delimiter where that fits them; otherwise they are in doubt.
   */
  CsvColumn conclude(String name, Optional<DecimalMark> fileMark, CsvDialect dialect) {
    if (!numeric() || !anyNumber) {
      return new CsvColumn(
          name, booleans && anyNumber ? ColumnType.BOOLEAN : ColumnType.TEXT, Optional.empty(), "");
    }
    DecimalMark written = marked.indexOf(',') >= 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    DecimalMark usual = dialect.delimiter() == ';' ? DecimalMark.COMMA : DecimalMark.POINT;
    Optional<DecimalMark> mark =
        marked.isEmpty()
            ? Optional.of(DecimalMark.POINT)
            : evidence().or(() -> fileMark).or(() -> Optional.of(usual).filter(written::equals));
    if (mark.isEmpty()) {
      return new CsvColumn(
          name,
          ColumnType.TEXT,
          Optional.empty(),
          "The column "
              + Words.quote(name)
              + " holds "
              + Words.quote(marked)
              + " (line "
              + markedLine
              + " of "
              + dialect.file()
              + "), whose mark could be a decimal mark or divide thousands. Say which with --decimal-mark point or comma.");
    }
    return new CsvColumn(
        name,
        keepText ? ColumnType.TEXT : whole ? ColumnType.WHOLE : ColumnType.NUMBER,
        mark.filter(found -> found == DecimalMark.COMMA || dressed),
        "");
  }
}
