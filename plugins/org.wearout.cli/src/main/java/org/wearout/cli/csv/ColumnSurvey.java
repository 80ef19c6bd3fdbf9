package org.wearout.cli.csv;

import java.util.Optional;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.MarkEvidence;
import org.wearout.steps.table.Notation;
import org.wearout.steps.table.Numbers;

/** What one column's cells have looked like so far, and so how the column is to be read. */
final class ColumnSurvey {
  /** Longer whole numbers are ids that a double would round. */
  static final int EXACT_DIGITS = 15;

  private final MarkEvidence marks = new MarkEvidence();
  private boolean booleans = true;
  private boolean numeric = true;
  private boolean pointOnly;
  private boolean whole = true;
  private boolean keepText;
  private boolean dressed;
  private boolean anyNumber;
  private long markedLine;

  void add(CsvLine row, int c, CsvLine.Shape shape) {
    if (!(booleans || numeric)) {
      return;
    }

    if (shape == CsvLine.Shape.WHOLE) {
      booleans = false;
      anyNumber = true;
      marks.addWhole(row.value(c));
    } else if (shape == CsvLine.Shape.DECIMAL && pointOnly) {
      whole = false;
    } else {
      add(row.cell(c), row.number());
    }
  }

  /** Adds the survey of the next span, which follows so many lines. */
  void append(ColumnSurvey next, long linesBefore) {
    markedLine = marks.marked().isEmpty() ? linesBefore + next.markedLine : markedLine;
    marks.append(next.marks);
    booleans &= next.booleans;
    numeric = marks.consistent();
    whole &= next.whole;
    keepText |= next.keepText;
    dressed |= next.dressed;
    anyNumber |= next.anyNumber;
  }

  private void add(String cell, long line) {
    if (cell.isEmpty()) {
      return;
    }
    booleans = booleans && (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false"));
    if (!numeric) {
      return;
    }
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
      marks.addWhole(digits > EXACT_DIGITS ? Double.POSITIVE_INFINITY : Double.parseDouble(cell));
    } else if (digits > 0 && points == 1 && pointOnly) {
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
    markedLine = marks.marked().isEmpty() ? line : markedLine;
    marks.add(cell);
    numeric = marks.consistent();
    pointOnly = marks.decided().equals(Optional.of(Notation.POINT));
    dressed = dressed || !Notation.POINT.plain(cell).equals(cell);
  }

  /** Whether every cell so far is a number or a placeholder. */
  boolean numeric() {
    return numeric;
  }

  boolean hasDecimalCommas() {
    return marks.decided().equals(Optional.of(Notation.COMMA));
  }

  /** Whether its points may divide thousands, which a file with commas would no longer show. */
  boolean hasOpenPoints(MarkRule rule) {
    return marks.marked().indexOf('.') >= 0 && rule.settle(marks).isEmpty();
  }

  /** How to read the column. */
  CsvColumn conclude(String name, MarkRule rule) {
    if (!numeric || !anyNumber) {
      return new CsvColumn(
          name, booleans && anyNumber ? ColumnType.BOOLEAN : ColumnType.TEXT, Optional.empty(), "");
    }
    Optional<Notation> notation = rule.settle(marks);
    if (notation.isEmpty()) {
      String place = "line " + markedLine + " of " + rule.source().label();
      return new CsvColumn(
          name, ColumnType.TEXT, Optional.empty(), MarkRule.doubt(name, marks, place));
    }
    return new CsvColumn(
        name,
        keepText ? ColumnType.TEXT : whole ? ColumnType.WHOLE : ColumnType.NUMBER,
        notation.filter(found -> found == Notation.COMMA || dressed),
        "");
  }
}
