package org.wearout.steps.register;

import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Progress;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/**
 * Reads each distinct value of a column once, and decides for the whole column whether days or
 * months come first.
 */
final class DateColumnReader {
  private final Column column;
  private final DateOrder order;
  private final int centuryEnd;
  private final BiConsumer<WarningCode, String> warn;
  private final TextColumn text;
  private final int[] uses;
  private final Dates.Kind[] kinds;
  private final int[] dayFirst;
  private final int[] monthFirst;
  private final BitSet shortYears = new BitSet();

  DateColumnReader(
      Column column, DateOrder order, int centuryEnd, BiConsumer<WarningCode, String> warn) {
    this.column = column;
    this.order = order;
    this.centuryEnd = centuryEnd;
    this.warn = warn;
    text = column.asText();
    uses = new int[text.levels().size()];
    for (int code : text.codes()) {
      if (code >= 0) {
        uses[code]++;
      }
    }
    kinds = new Dates.Kind[uses.length];
    dayFirst = new int[uses.length];
    monthFirst = new int[uses.length];
  }

  Dates read(Progress progress) {
    for (int level = 0; level < uses.length; level++) {
      if (level % 4096 == 0) {
        progress.check();
      }
      DateText cell = DateText.parse(text.levels().get(level), order, centuryEnd);
      kinds[level] =
          column.type() == ColumnType.DATE && cell.kind() == Dates.Kind.UNREADABLE
              ? Dates.Kind.PLACEHOLDER
              : cell.kind();
      dayFirst[level] = cell.dayFirst();
      monthFirst[level] = cell.monthFirst();
      shortYears.set(level, cell.shortYear());
    }
    settleShortYears();
    int[] days = monthsComeFirst() ? monthFirst : dayFirst;
    for (int level = 0; level < days.length; level++) {
      if (kinds[level] == Dates.Kind.DAY && days[level] == DateText.NONE) {
        kinds[level] = Dates.Kind.UNREADABLE;
      }
    }
    IntPredicate unreadable = level -> kinds[level] == Dates.Kind.UNREADABLE;
    if (count(unreadable) > count(level -> days[level] != DateText.NONE)) {
      throw new RefusalException(
          name()
              + " mostly holds neither dates nor years: "
              + first(unreadable)
              + ". Choose another column, or convert it to dates such as 2020-04-03.");
    }
    int months = count(level -> kinds[level] == Dates.Kind.MONTH);
    if (months > 0) {
      warn.accept(
          WarningCode.VALUES_ASSUMED,
          name()
              + " has "
              + Words.count(months, "date")
              + " with no day, taken as the 15th of the month.");
    }
    DefaultDates.warn(name(), kinds, days, uses, warn);
    return new Dates(column, text.codes(), kinds, days);
  }

  private void settleShortYears() {
    IntPredicate bare = level -> shortYears.get(level) && kinds[level] == Dates.Kind.YEAR;
    if (count(bare) < count(level -> !shortYears.get(level) && dayFirst[level] != DateText.NONE)) {
      // Among full years, a stray 1 or 99 is a code or a slip.
      for (int level : shortYears.stream().filter(bare).toArray()) {
        kinds[level] = Dates.Kind.UNREADABLE;
        dayFirst[level] = DateText.NONE;
        monthFirst[level] = DateText.NONE;
        shortYears.clear(level);
      }
    }
    int count = count(shortYears::get);
    if (count > 0 && order == DateOrder.AUTO) {
      throw new RefusalException(
          name()
              + " has years of two digits: "
              + first(shortYears::get)
              + ". Write them in full, or set "
              + RegisterOptions.DATE_FORMAT.cite()
              + " to day-first, month-first or year-first.");
    }
    if (count > 0) {
      warn.accept(
          WarningCode.DATE_READING,
          name()
              + " has "
              + Words.count(count, "year")
              + " of two digits, taken to lie from "
              + (centuryEnd - 99)
              + " to "
              + centuryEnd
              + ". If that is wrong, set "
              + RegisterOptions.CENTURY_END.cite()
              + ".");
    }
  }

  private boolean monthsComeFirst() {
    IntPredicate onlyDay =
        level -> monthFirst[level] == DateText.NONE && dayFirst[level] != DateText.NONE;
    IntPredicate onlyMonth =
        level -> dayFirst[level] == DateText.NONE && monthFirst[level] != DateText.NONE;
    IntPredicate differs = level -> dayFirst[level] != monthFirst[level];
    boolean day = count(onlyDay) > 0;
    boolean month = count(onlyMonth) > 0;
    boolean stated = order == DateOrder.DAY_FIRST || order == DateOrder.MONTH_FIRST;
    if (day != month) {
      if (stated && month != (order == DateOrder.MONTH_FIRST)) {
        warn.accept(
            WarningCode.DATE_READING,
            name()
                + " is read with the "
                + (month ? "month" : "day")
                + " first, against "
                + RegisterOptions.DATE_FORMAT.cite()
                + ", because "
                + first(month ? onlyMonth : onlyDay)
                + ".");
      }
      return month;
    }
    if (!stated && count(differs) > 0) {
      throw new RefusalException(
          name()
              + (day
                  ? " mixes day-first and month-first dates: "
                      + first(onlyDay)
                      + " and "
                      + first(onlyMonth)
                  : " does not show whether the day or the month comes first: " + first(differs))
              + ". Set "
              + RegisterOptions.DATE_FORMAT.cite()
              + " to day-first or month-first.");
    }
    return order == DateOrder.MONTH_FIRST;
  }

  private int count(IntPredicate levels) {
    return IntStream.range(0, uses.length).filter(levels).map(level -> uses[level]).sum();
  }

  private String first(IntPredicate levels) {
    int row =
        IntStream.range(0, text.size())
            .filter(i -> !text.missing(i) && levels.test(text.codes()[i]))
            .findFirst()
            .orElseThrow();
    return "row " + (row + 1) + " holds " + Words.quote(text.text(row));
  }

  private String name() {
    return "The column " + Words.quote(column.name());
  }
}
