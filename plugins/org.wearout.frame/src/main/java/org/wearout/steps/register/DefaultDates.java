package org.wearout.steps.register;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Finds the dates that software makes up, which could also be real. */
final class DefaultDates {
  /**
   * A date is suspect if this many rows hold it, and over four times as many as any date nearby.
   */
  private static final int TELLING = 5;

  private static final int NEARBY_DAYS = 1830;
  private static final int FIRST_SHOWN_YEAR = 1850;
  private static final int LAST_SHOWN_YEAR = 2050;

  /** A column with no other date up to this day is not of units as old as 1905. */
  private static final int WELL_AFTER_1905 = Days.endOfYear(1925);

  private record Value(Dates.Kind kind, int day) {}

  private static final List<Value> USUAL =
      Stream.concat(
              IntStream.of(
                      Days.of(1800, 1, 1),
                      Days.of(1900, 1, 1),
                      Days.of(1900, 1, 2),
                      Days.of(1901, 1, 1),
                      Days.of(1904, 1, 1),
                      Days.of(1969, 12, 31),
                      Days.of(1970, 1, 1),
                      Days.of(1980, 1, 1))
                  .mapToObj(day -> new Value(Dates.Kind.DAY, day)),
              IntStream.of(1800, 1899, 1900, 1901, 1970)
                  .mapToObj(year -> new Value(Dates.Kind.YEAR, Days.endOfYear(year))))
          .toList();

  private DefaultDates() {}

  static void warn(DateCells cells, BiConsumer<WarningCode, String> warn) {
    for (Value usual : USUAL) {
      int rows = cells.rows(usual.kind, usual.day);
      if (rows >= TELLING && standsOut(cells, usual, rows)) {
        warn.accept(
            WarningCode.DATE_READING,
            cells.name()
                + " holds "
                + (usual.kind == Dates.Kind.YEAR
                    ? String.valueOf(Days.year(usual.day))
                    : Days.text(usual.day))
                + " in "
                + Words.count(rows, "row")
                + ", far more than any date in the years around it. Software often fills in that date for an unknown one, but it is taken as real here,"
                + " which distorts the ages. If it is a placeholder, empty those cells.");
      }
    }
    warnOfShownYears(cells, warn);
  }

  /** In a column of failures or removals with so many blanks, the levels that stand for no date. */
  static List<Integer> standIns(DateCells cells, Window window, int blanks) {
    List<Integer> levels = new ArrayList<>();
    for (Value usual : USUAL) {
      int rows = cells.rows(usual.kind, usual.day);
      boolean telling =
          usual.day <= window.eve()
              ? rows >= TELLING || rows > Math.max(1, blanks) || usual.day <= WELL_AFTER_1905
              : rows >= TELLING && rows > blanks;
      if (rows > 0 && telling && standsOut(cells, usual, rows)) {
        Arrays.stream(cells.levels(holding(cells, usual))).forEach(levels::add);
      }
    }
    return levels;
  }

  private static IntPredicate holding(DateCells cells, Value value) {
    return level -> cells.days()[level] == value.day && cells.kinds()[level] == value.kind;
  }

  /**
   * The yardstick is the commonest date nearby, since many registers date all of a year's units to
   * one day.
   */
  private static boolean standsOut(DateCells cells, Value usual, int rows) {
    Map<Value, Integer> nearby = new HashMap<>();
    for (int level : cells.levels(near(cells, usual.day))) {
      nearby.merge(
          new Value(cells.kinds()[level], cells.days()[level]), cells.uses()[level], Integer::sum);
    }
    nearby.remove(usual);
    if (usual.kind == Dates.Kind.DAY) {
      USUAL.stream().filter(other -> other.kind == Dates.Kind.DAY).forEach(nearby::remove);
    }
    return rows > 4L * nearby.values().stream().mapToInt(Integer::intValue).max().orElse(0);
  }

  private static IntPredicate near(DateCells cells, int day) {
    return level -> Math.abs((long) cells.days()[level] - day) <= NEARBY_DAYS;
  }

  /**
   * A spreadsheet shows the year 1999, in a cell formatted as a date, as its day 1999. All such
   * dates fall in the first months of 1905, which are a twentieth of the ten years around them.
   */
  private static void warnOfShownYears(DateCells cells, BiConsumer<WarningCode, String> warn) {
    int from = NumberDates.SPREADSHEET_ZERO + FIRST_SHOWN_YEAR;
    int to = NumberDates.SPREADSHEET_ZERO + LAST_SHOWN_YEAR;
    int[] days = cells.days();
    IntPredicate shown =
        level -> days[level] >= from && days[level] <= to && cells.kinds()[level] == Dates.Kind.DAY;
    int[] inside = cells.levels(shown);
    if (inside.length == 0) {
      return;
    }
    int nearby = cells.levels(near(cells, from).and(shown.negate())).length;
    boolean alone =
        cells.rows(level -> cells.dated(level) && days[level] <= WELL_AFTER_1905)
            == cells.rows(inside);
    if (alone || inside.length > 2 + nearby / 4) {
      int day = days[cells.text().codes()[cells.firstRow(shown)]];
      warn.accept(
          WarningCode.DATE_READING,
          cells.name()
              + " has "
              + Words.count(cells.rows(inside), "date")
              + " in the first months of 1905. That is how a spreadsheet shows a year in a cell formatted as a date: "
              + cells.first(shown)
              + ", which would be the year "
              + (day - NumberDates.SPREADSHEET_ZERO)
              + ". They are taken as real here, which distorts the ages. If they are years, format those cells as numbers and export again.");
    }
  }
}
