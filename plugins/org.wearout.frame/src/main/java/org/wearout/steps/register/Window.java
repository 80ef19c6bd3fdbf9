package org.wearout.steps.register;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.OptionalInt;
import org.wearout.core.RefusalException;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Settings;

/** The days on which failures were recorded: after the eve, and up to and including the end. */
public record Window(int eve, int end) {
  private static final Window ALL_TIME =
      new Window(Days.endOfYear(DateText.FIRST_YEAR - 1), Days.endOfYear(DateText.LAST_YEAR));

  /** The window in the settings, both of whose ends must be given. */
  public static Window of(Settings settings) {
    for (Option<OptionalInt> bound :
        List.of(RegisterOptions.WINDOW_START, RegisterOptions.WINDOW_END)) {
      if (settings.get(bound).isEmpty()) {
        throw new RefusalException(
            "Set "
                + bound.cite()
                + " to a date or a year. The window is the period in which every failure was recorded.");
      }
    }
    return open(settings);
  }

  /** The window in the settings, with no limit at an end that is blank. */
  public static Window open(Settings settings) {
    Window window =
        new Window(
            settings.get(RegisterOptions.WINDOW_START).orElse(ALL_TIME.start()) - 1,
            settings.get(RegisterOptions.WINDOW_END).orElse(ALL_TIME.end));
    if (window.end <= window.eve) {
      throw new RefusalException(
          RegisterOptions.WINDOW_START.cite()
              + " is "
              + Days.text(window.start())
              + ", which is after "
              + RegisterOptions.WINDOW_END.cite()
              + ", "
              + Days.text(window.end)
              + ". Correct one of them.");
    }
    return window;
  }

  /**
   * An option for a date, a year or "today". A year stands for its first day, or else for its last.
   */
  public static Option<OptionalInt> option(
      String key, String label, String help, boolean firstDay) {
    return Options.parsed(
            key,
            label,
            help,
            text -> text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(day(text, firstDay)),
            "")
        .asDate();
  }

  private static int day(String text, boolean firstDay) {
    if (text.equalsIgnoreCase("today")) {
      return today();
    }
    DateText date = DateText.parse(text, DateOrder.AUTO, 2000);
    if (date.kind() == Dates.Kind.YEAR && !date.shortYear()) {
      return firstDay ? Days.of(Days.year(date.dayFirst()), 1, 1) : date.dayFirst();
    }
    boolean clear =
        date.dayFirst() == date.monthFirst()
            || Math.min(date.dayFirst(), date.monthFirst()) == DateText.NONE;
    if (date.kind() != Dates.Kind.DAY || date.shortYear() || !clear) {
      throw Options.expected("a date such as 2020-04-03, a year such as 2020, or today");
    }
    return Math.max(date.dayFirst(), date.monthFirst());
  }

  static int today() {
    return (int) LocalDate.now(ZoneId.systemDefault()).toEpochDay();
  }

  public int start() {
    return eve + 1;
  }

  public Window withoutStart() {
    return new Window(ALL_TIME.eve, end);
  }

  public Window untilToday() {
    return new Window(eve, today());
  }

  public boolean isOpenEnded() {
    return end == ALL_TIME.end;
  }

  /** Whether it starts on a 1st of January and ends on a 31st of December. */
  public boolean isWholeYears() {
    return eve == Days.endOfYear(Days.year(eve)) && end == Days.endOfYear(Days.year(end));
  }

  /** "2005-01-01 to 2024-12-31". */
  public String words() {
    return Days.text(start()) + " to " + Days.text(end);
  }
}
