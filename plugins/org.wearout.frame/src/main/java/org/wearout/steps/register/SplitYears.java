package org.wearout.steps.register;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Checks the records known only by a year that an edge of the window divides. */
final class SplitYears {
  private SplitYears() {}

  /**
   * Refuses to set a whole year's failures against a part of its time.
   *
   * @param units each row's unit
   * @param counted the rows that count as failures in the window
   */
  static void checkFailures(
      Call call, Register register, Dates dates, int[] units, IntPredicate counted) {
    Window window = register.window();
    int first = Days.year(window.start());
    long early =
        divided(
            dates,
            window.eve(),
            row -> counted.test(row) && register.installedBefore(units[row], window.eve()));
    if (early > 0) {
      throw new RefusalException(
          "The window starts on "
              + Days.text(window.start())
              + ", but for "
              + Words.count(early, "failure")
              + " of "
              + first
              + " only the year is known, so nothing tells whether they lie in the window. Set "
              + RegisterOptions.WINDOW_START.cite()
              + " to "
              + (first + 1)
              + ", or to "
              + first
              + " if all of that year was recorded.");
    }
    int last = Days.year(window.end());
    long late =
        divided(
            dates,
            window.end(),
            row -> counted.test(row) && register.until(units[row]) == window.end());
    if (late == 0) {
      return;
    }
    String fact =
        "The window ends on "
            + Days.text(window.end())
            + ", and for "
            + Words.count(late, "failure")
            + " of "
            + last
            + " only the year is known.";
    String cure =
        RegisterOptions.WINDOW_END.cite()
            + " to "
            + (last - 1)
            + ", or to "
            + last
            + " if all of that year was recorded.";
    if (goesOn(dates, window)) {
      throw new RefusalException(
          fact
              + " The records go on after the window, so nothing tells whether they lie in it. Set "
              + cure);
    }
    call.warn(
        WarningCode.ASSUMPTION_UNCHECKED,
        fact
            + " They all count, which is right if the records stop on that day. If they go on, set "
            + cure);
  }

  /** Warns if installations or removals of the window's last year may lie after its end. */
  static void checkUnits(Call call, Dates dates, Window window, IntPredicate counted) {
    long late = divided(dates, window.end(), counted);
    if (late > 0 && goesOn(dates, window)) {
      call.warn(
          WarningCode.ASSUMPTION_UNCHECKED,
          "The column "
              + Words.quote(dates.column().name())
              + " gives only the year "
              + Days.year(window.end())
              + " for "
              + Words.count(late, "unit")
              + ", and goes on after the window. All of those dates are taken to lie before its end, "
              + Days.text(window.end())
              + ", though some will not. To avoid that, set "
              + RegisterOptions.WINDOW_END.cite()
              + " to a whole year.");
    }
  }

  /** The counted rows whose year has days both up to and after the given one. */
  private static long divided(Dates dates, int day, IntPredicate counted) {
    int yearEnd = Days.endOfYear(Days.year(day));
    return day == yearEnd || dates.count(Dates.Kind.YEAR) == 0
        ? 0
        : IntStream.range(0, dates.size())
            .filter(
                row ->
                    dates.kind(row) == Dates.Kind.YEAR
                        && dates.latest(row) == yearEnd
                        && counted.test(row))
            .count();
  }

  private static boolean goesOn(Dates dates, Window window) {
    return dates.countAfter(window.end()) > 0;
  }
}
