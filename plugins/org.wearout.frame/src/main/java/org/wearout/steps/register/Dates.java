package org.wearout.steps.register;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.steps.Call;
import org.wearout.steps.table.Column;

/** A column read as dates, each known to the day, the month or the year. */
public final class Dates {
  /** What a cell holds. */
  public enum Kind {
    /** Nothing, or a mark for an event that has not happened. */
    BLANK,
    /** A stand-in for no date, such as 0, 9999 or n/a. */
    PLACEHOLDER,
    UNREADABLE,
    DAY,
    /** Taken as the 15th. */
    MONTH,
    /** Held as the year's last day. */
    YEAR
  }

  private final Column column;
  private final int[] codes;
  private final Kind[] kinds;
  private final int[] days;

  /** Each row's code is a position in the kinds and the days, or negative for a blank. */
  Dates(Column column, int[] codes, Kind[] kinds, int[] days) {
    this.column = column;
    this.codes = codes;
    this.kinds = kinds;
    this.days = days;
  }

  /** Reads a column by the step's date options, and warns of what was assumed. */
  public static Dates read(Call call, Column column, Window window) {
    return reader(call, column, window).read(call.progress());
  }

  /**
   * Likewise, for the dates of an event that may not have happened yet. Words such as "In service"
   * and stand-in dates then count as blanks.
   *
   * @param event what the column dates, such as "failure"
   */
  public static Dates readEnds(Call call, Column column, Window window, String event) {
    return reader(call, column, window).readEnds(window, event, call.progress());
  }

  private static DateColumnReader reader(Call call, Column column, Window window) {
    int chosen =
        call.get(RegisterOptions.CENTURY_END)
            .orElse(Days.year(window.isOpenEnded() ? Window.today() : window.end()));
    return new DateColumnReader(column, call.get(RegisterOptions.DATE_FORMAT), chosen, call::warn);
  }

  public Column column() {
    return column;
  }

  public int size() {
    return codes.length;
  }

  public Kind kind(int row) {
    return codes[row] < 0 ? Kind.BLANK : kinds[codes[row]];
  }

  public boolean known(int row) {
    Kind kind = kind(row);
    return kind == Kind.DAY || kind == Kind.MONTH || kind == Kind.YEAR;
  }

  /** Of a known date, the last day that it may be. */
  public int latest(int row) {
    return days[codes[row]];
  }

  /** Of a known date, the first day that it may be. */
  public int earliest(int row) {
    return kind(row) == Kind.YEAR ? Days.of(Days.year(latest(row)), 1, 1) : latest(row);
  }

  public int count(Kind kind) {
    return (int) IntStream.range(0, size()).filter(row -> kind(row) == kind).count();
  }

  /** For each calendar year, the rows that match and have a known date in it. */
  YearCounts byYear(IntPredicate rows) {
    int[] uses = new int[days.length];
    for (int row = 0; row < codes.length; row++) {
      if (known(row) && rows.test(row)) {
        uses[codes[row]]++;
      }
    }
    return YearCounts.of(kinds, days, uses);
  }

  /**
   * The dates that certainly lie after a day. One in the future is a slip or a plan, and does not
   * count.
   */
  public int countAfter(int day) {
    int today = Window.today();
    return (int)
        IntStream.range(0, size())
            .filter(
                row ->
                    known(row)
                        && latest(row) > day
                        && earliest(row) > day
                        && earliest(row) <= today)
            .count();
  }
}
