package org.wearout.steps.register;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.NumberColumn;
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
  private final DateCells cells;

  /** The day of each level, if the cells are dates already. */
  private final Optional<NumberColumn> given;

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
    Optional<NumberColumn.Distinct> dates =
        column instanceof NumberColumn numbers && column.type() == ColumnType.DATE
            ? Optional.of(numbers.distinct())
            : Optional.empty();
    given = dates.map(NumberColumn.Distinct::levels);
    cells = dates.map(DateCells::of).orElseGet(() -> DateCells.of(column.asText()));
    kinds = cells.kinds();
    dayFirst = cells.days();
    monthFirst = new int[kinds.length];
  }

  Dates read(Progress progress) {
    interpret(progress);
    return finish();
  }

  /** Reads the dates of an event that may not have happened yet, such as "failure". */
  Dates readEnds(Window window, String event, Progress progress) {
    interpret(progress);
    new SurvivorMarks(cells, window, event, warn).blank();
    return finish();
  }

  private void interpret(Progress progress) {
    if (given.isEmpty()) {
      parse(progress);
      return;
    }
    double[] days = given.get().values();
    for (int level = 0; level < days.length; level++) {
      set(level, DateText.ofDay(days[level]));
    }
  }

  private void parse(Progress progress) {
    double[] numbers = new double[kinds.length];
    for (int level = 0; level < kinds.length; level++) {
      if (level % 4096 == 0) {
        progress.check();
      }
      numbers[level] = NumberDates.value(cells.cell(level));
      set(level, DateText.parse(cells.cell(level), order, centuryEnd));
    }
    readNumbers(numbers, progress);
    FinancialYears.screen(cells);
    for (int level : cells.levels(at -> kinds[at] == Dates.Kind.UNREADABLE)) {
      set(level, DateText.UNREADABLE);
    }
    settleShortYears();
    if (monthsComeFirst()) {
      System.arraycopy(monthFirst, 0, dayFirst, 0, dayFirst.length);
    }
    for (int level : cells.levels(at -> kinds[at] == Dates.Kind.DAY && !cells.dated(at))) {
      kinds[level] = Dates.Kind.UNREADABLE;
    }
  }

  private void set(int level, DateText cell) {
    kinds[level] = cell.kind();
    dayFirst[level] = cell.dayFirst();
    monthFirst[level] = cell.monthFirst();
    shortYears.set(level, cell.shortYear());
  }

  /** Reads the cells that are plain numbers again, in the way that all of them suggest. */
  private void readNumbers(double[] numbers, Progress progress) {
    int[] numeric = cells.levels(level -> !Double.isNaN(numbers[level]));
    IntPredicate written = level -> Double.isNaN(numbers[level]) && kinds[level] == Dates.Kind.DAY;
    NumberDates form = NumberDates.of(Order.take(numbers, numeric), cells.rows(written) > 0);
    if (form == NumberDates.PLAIN) {
      return;
    }
    progress.check();
    for (int level : numeric) {
      set(level, form.read(numbers[level], order, centuryEnd));
    }
    IntPredicate counted = level -> !Double.isNaN(numbers[level]) && kinds[level] == Dates.Kind.DAY;
    if (form.words().isEmpty() || cells.rows(counted) == 0) {
      return;
    }
    int years = cells.rows(level -> kinds[level] == Dates.Kind.YEAR);
    warn.accept(
        WarningCode.VALUES_ASSUMED,
        cells.name()
            + " is read as "
            + form.words()
            + ": "
            + cells.first(counted)
            + ", which is "
            + Days.text(dayFirst[cells.text().codes()[cells.firstRow(counted)]])
            + "."
            + (years == 0
                ? ""
                : " In " + Words.count(years, "row") + " the number is taken as a year."));
    warnOfSwaps(written, counted);
  }

  /**
   * A spreadsheet that expects the other order converts the dates that it can, wrongly, and leaves
   * the rest as text.
   */
  private void warnOfSwaps(IntPredicate written, IntPredicate counted) {
    int[] converted = cells.levels(counted);
    if (converted.length >= 3
        && cells.rows(written) > 0
        && cells.rows(
                written.and(level -> Math.min(dayFirst[level], monthFirst[level]) != DateText.NONE))
            == 0
        && IntStream.of(converted)
            .allMatch(level -> LocalDate.ofEpochDay(dayFirst[level]).getDayOfMonth() <= 12)) {
      warn.accept(
          WarningCode.DATE_READING,
          cells.name()
              + " has numbers only for days up to the 12th, and text for the later ones. A spreadsheet has probably swapped the day"
              + " and the month of the first kind. Use the file as it was before the spreadsheet opened it.");
    }
  }

  private Dates finish() {
    IntPredicate unreadable = level -> kinds[level] == Dates.Kind.UNREADABLE;
    if (cells.rows(unreadable) > cells.rows(cells::dated)) {
      throw new RefusalException(
          cells.name()
              + " mostly holds neither dates nor years: "
              + cells.first(unreadable)
              + ". Choose another column, or convert it to dates such as 2020-04-03, with a blank where there is none.");
    }
    int months = cells.rows(level -> kinds[level] == Dates.Kind.MONTH);
    if (months > 0) {
      warn.accept(
          WarningCode.VALUES_ASSUMED,
          cells.name()
              + " has "
              + Words.count(months, "date")
              + " with no day, taken as the 15th of the month.");
    }
    DefaultDates.warn(cells, warn);
    return new Dates(column, cells);
  }

  private void settleShortYears() {
    IntPredicate bare =
        level ->
            shortYears.get(level)
                && kinds[level] != Dates.Kind.DAY
                && cells.cell(level).chars().noneMatch(Character::isLetter);
    if (cells.rows(bare)
        < cells.rows(level -> !shortYears.get(level) && dayFirst[level] != DateText.NONE)) {
      // Among full years, a stray 1 or 99 is a code or a slip.
      for (int level : shortYears.stream().filter(bare).toArray()) {
        set(level, DateText.UNREADABLE);
      }
    }
    int count = cells.rows(shortYears::get);
    if (count > 0 && order == DateOrder.AUTO) {
      throw new RefusalException(
          cells.name()
              + " has years of two digits: "
              + cells.first(shortYears::get)
              + ". Write them in full, or set "
              + RegisterOptions.DATE_FORMAT.cite()
              + " to day-first, month-first or year-first.");
    }
    if (count > 0) {
      warn.accept(
          WarningCode.DATE_READING,
          cells.name()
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
    boolean day = cells.rows(onlyDay) > 0;
    boolean month = cells.rows(onlyMonth) > 0;
    boolean stated = order == DateOrder.DAY_FIRST || order == DateOrder.MONTH_FIRST;
    if (day != month) {
      if (stated && month != (order == DateOrder.MONTH_FIRST)) {
        warn.accept(
            WarningCode.DATE_READING,
            cells.name()
                + " is read with the "
                + (month ? "month" : "day")
                + " first, against "
                + RegisterOptions.DATE_FORMAT.cite()
                + ", because "
                + cells.first(month ? onlyMonth : onlyDay)
                + ".");
      }
      return month;
    }
    if (!stated && cells.rows(differs) > 0) {
      throw new RefusalException(
          cells.name()
              + (day
                  ? " mixes day-first and month-first dates: "
                      + cells.first(onlyDay)
                      + " and "
                      + cells.first(onlyMonth)
                  : " does not show whether the day or the month comes first: "
                      + cells.first(differs))
              + ". Set "
              + RegisterOptions.DATE_FORMAT.cite()
              + " to day-first or month-first.");
    }
    return order == DateOrder.MONTH_FIRST;
  }
}
