package org.wearout.steps.register;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.steps.Call;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.TextColumn;

/** A column read as dates, each known to the day, the month or the year. */
@SuppressWarnings("EnumOrdinal") // The ordinals never leave this class.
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
    YEAR;

    boolean known() {
      return this == DAY || this == MONTH || this == YEAR;
    }
  }

  private static final Kind[] KINDS = Kind.values();

  private final Column column;
  private final DateCells cells;

  // Held by row, since many passes read them in order.
  private final byte[] kinds;
  private final int[] days;
  private final int[] counts = new int[KINDS.length];

  Dates(Column column, DateCells cells) {
    this.column = column;
    this.cells = cells;
    int[] codes = cells.text().codes();
    kinds = new byte[codes.length];
    days = new int[codes.length];
    for (int row = 0; row < codes.length; row++) {
      int level = codes[row];
      kinds[row] = (byte) (level < 0 ? Kind.BLANK : cells.kinds()[level]).ordinal();
      days[row] = level < 0 ? DateText.NONE : cells.days()[level];
      counts[kinds[row]]++;
    }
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

  /** The column as text, which has been made already. */
  TextColumn text() {
    return cells.text();
  }

  public int size() {
    return days.length;
  }

  public Kind kind(int row) {
    return KINDS[kinds[row]];
  }

  public boolean known(int row) {
    return kind(row).known();
  }

  /** Of a known date, the last day that it may be. */
  public int latest(int row) {
    return days[row];
  }

  /** Of a known date, the first day that it may be. */
  public int earliest(int row) {
    return kind(row) == Kind.YEAR ? Days.of(Days.year(latest(row)), 1, 1) : latest(row);
  }

  public int count(Kind kind) {
    return counts[kind.ordinal()];
  }

  /** For each calendar year, the rows that have a known date in it. */
  YearCounts byYear() {
    return YearCounts.of(cells, cells.uses());
  }

  /** For each calendar year, the rows that match and have a known date in it. */
  YearCounts byYear(IntPredicate rows) {
    int[] uses = new int[cells.uses().length];
    int[] codes = cells.text().codes();
    for (int row = 0; row < codes.length; row++) {
      if (known(row) && rows.test(row)) {
        uses[codes[row]]++;
      }
    }
    return YearCounts.of(cells, uses);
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
