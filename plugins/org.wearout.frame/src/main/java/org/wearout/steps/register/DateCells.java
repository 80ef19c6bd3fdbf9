package org.wearout.steps.register;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;

/**
 * The distinct cells of a column of dates while it is being read. The arrays are by level, and the
 * kinds and days change as the reading goes on.
 *
 * @param uses the rows that hold each
 * @param days {@link DateText#NONE} where a cell names no day
 */
record DateCells(TextColumn text, int[] uses, Dates.Kind[] kinds, int[] days) {
  static DateCells of(TextColumn text) {
    int[] uses = new int[text.levels().size()];
    for (int code : text.codes()) {
      if (code >= 0) {
        uses[code]++;
      }
    }
    return new DateCells(text, uses, new Dates.Kind[uses.length], new int[uses.length]);
  }

  /** For cells that are dates already. Only those that a message or a table shows become text. */
  static DateCells of(NumberColumn.Distinct dates) {
    NumberColumn days = dates.levels();
    List<String> texts =
        new AbstractList<>() {
          @Override
          public String get(int level) {
            return days.text(level);
          }

          @Override
          public int size() {
            return days.size();
          }
        };
    return of(new TextColumn(days.name(), dates.codes(), texts));
  }

  String cell(int level) {
    return text.levels().get(level);
  }

  boolean dated(int level) {
    return days[level] != DateText.NONE;
  }

  /** Takes a cell to name no day. */
  void undate(int level, Dates.Kind kind) {
    kinds[level] = kind;
    days[level] = DateText.NONE;
  }

  /** The levels in use that match. */
  int[] levels(IntPredicate test) {
    return Order.where(uses.length, at -> uses[at] > 0 && test.test(at));
  }

  /** The rows whose level matches. */
  int rows(IntPredicate test) {
    int rows = 0;
    for (int level = 0; level < uses.length; level++) {
      rows += test.test(level) ? uses[level] : 0;
    }
    return rows;
  }

  /** The rows that hold a date. */
  int rows(Dates.Kind kind, int day) {
    int rows = 0;
    for (int level = 0; level < days.length; level++) {
      if (days[level] == day && kinds[level] == kind) {
        rows += uses[level];
      }
    }
    return rows;
  }

  int rows(int[] levels) {
    return IntStream.of(levels).map(level -> uses[level]).sum();
  }

  /** The first row whose level matches. There must be one. */
  int firstRow(IntPredicate test) {
    return IntStream.range(0, text.size())
        .filter(row -> !text.missing(row) && test.test(text.codes()[row]))
        .findFirst()
        .orElseThrow();
  }

  /** That row in words. */
  String first(IntPredicate test) {
    int row = firstRow(test);
    return "row " + (row + 1) + " holds " + Words.quote(text.text(row));
  }

  /** Opens a sentence about the column. */
  String name() {
    return "The column " + Words.quote(text.name());
  }
}
