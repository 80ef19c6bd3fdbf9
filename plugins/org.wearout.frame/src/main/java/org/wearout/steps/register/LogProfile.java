package org.wearout.steps.register;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Failures and time in service by calendar year, which show whether the window suits the log. */
public final class LogProfile {
  public static final Port CHART =
      Ports.CHART.described(
          "Dates by year",
          "The installations and the failures of each calendar year, as they were read. Empty or low years at either end of the window suggest that the log covers less than it.");

  /**
   * A stretch is suspect if it has under a quarter of the failures that its neighbours suggest, and
   * they suggest this many.
   */
  private static final double TELLING = 15;

  private static final int NEIGHBOURS = 3;

  private final Overview overview;
  private final Window window;
  private final int firstYear;
  private final double[] failures;
  private final double[] service;
  private int firstDay = Integer.MAX_VALUE;
  private int lastDay = Integer.MIN_VALUE;

  public LogProfile(FailureHistory history, Progress progress) {
    Register register = history.register();
    overview = new Overview(register, history.dates(), history::counts, "Failures");
    window = register.window();
    firstYear = Days.year(window.start());
    failures = new double[Days.year(window.end()) - firstYear + 1];
    service = new double[failures.length];
    int[] change = new int[window.end() - window.eve() + 1];
    for (int unit = 0; unit < register.size(); unit++) {
      if (unit % 65_536 == 0) {
        progress.check();
      }
      if (register.exclusions().inUse(unit)) {
        change[Math.max(0, register.installed().earliest(unit) - window.start())]++;
        change[register.until(unit) - window.eve()]--;
        for (int k = 0; k < history.count(unit); k++) {
          int day = history.day(unit, k);
          failures[Days.year(day) - firstYear]++;
          firstDay =
              Math.min(firstDay, history.yearOnly(unit, k) ? Days.of(Days.year(day), 1, 1) : day);
          lastDay = Math.max(lastDay, day);
        }
      }
    }
    int units = 0;
    for (int day = window.start(); day <= window.end(); day++) {
      units += change[day - window.start()];
      service[Days.year(day) - firstYear] += units / Days.PER_YEAR;
    }
  }

  /** Warns where the log seems to cover less than the window. */
  public void warn(Call call) {
    String harm =
        " Time without records counts as time without failures, which makes lives look too long.";
    if (window.end() > Window.today()) {
      call.warn(
          WarningCode.WINDOW_MISMATCH,
          "The window ends on "
              + Days.text(window.end())
              + ", which is in the future."
              + harm
              + " Correct "
              + RegisterOptions.WINDOW_END.cite()
              + ".");
    }
    if (firstDay > lastDay) {
      if (sum(service, 0, service.length) > 0) {
        call.warn(
            WarningCode.NO_FAILURES,
            "No failure lies in the window, "
                + window.words()
                + ". Check the window and the failure dates.");
      }
      return;
    }
    int years = failures.length;
    int begins =
        IntStream.range(1, years)
            .filter(y -> sparse(0, y, y, y + NEIGHBOURS) && sparse(y - 1, y, y, y + 1))
            .max()
            .orElse(0);
    if (begins > 0 || silent(firstDay - window.start(), firstDay)) {
      call.warn(
          WarningCode.WINDOW_MISMATCH,
          (begins > 0
                  ? "The log has "
                      + Words.count(sum(failures, 0, begins), "failure")
                      + " before "
                      + (firstYear + begins)
                      + " and "
                      + Words.number(failures[begins])
                      + " in that year alone"
                  : "The first failure is on " + Days.text(firstDay))
              + ", but the window starts on "
              + Days.text(window.start())
              + "."
              + harm
              + " If recording began later, correct "
              + RegisterOptions.WINDOW_START.cite()
              + ".");
    }
    int ends =
        IntStream.range(1, years)
            .filter(y -> sparse(y, years, y - NEIGHBOURS, y) && sparse(y, y + 1, y - 1, y))
            .min()
            .orElse(years);
    if (ends < years || silent(window.end() - lastDay, lastDay)) {
      call.warn(
          WarningCode.WINDOW_MISMATCH,
          (ends < years
                  ? "The log has "
                      + Words.count(sum(failures, ends, years), "failure")
                      + " after "
                      + (firstYear + ends - 1)
                      + " and "
                      + Words.number(failures[ends - 1])
                      + " in that year alone"
                  : "The last failure is on " + Days.text(lastDay))
              + ", but the window ends on "
              + Days.text(window.end())
              + "."
              + harm
              + " If the records stop earlier, correct "
              + RegisterOptions.WINDOW_END.cite()
              + ".");
    }
    warnOfGaps(call, begins, ends, harm);
  }

  private void warnOfGaps(Call call, int begins, int ends, String harm) {
    List<String> gaps =
        IntStream.range(begins + 1, ends - 1)
            .filter(
                y ->
                    failures[y] == 0
                        && sparse(y, y + 1, y - NEIGHBOURS, y)
                        && sparse(y, y + 1, y + 1, y + 1 + NEIGHBOURS))
            .mapToObj(y -> String.valueOf(firstYear + y))
            .toList();
    if (!gaps.isEmpty()) {
      call.warn(
          WarningCode.WINDOW_MISMATCH,
          "The log has no failure in "
              + String.join(", ", gaps)
              + ", unlike the years on both sides. Records may be missing."
              + harm);
    }
  }

  /**
   * Whether the first span of years has far fewer failures than the rate of the second suggests.
   */
  private boolean sparse(int from, int to, int otherFrom, int otherTo) {
    double expected =
        sum(service, from, to)
            * sum(failures, otherFrom, otherTo)
            / sum(service, otherFrom, otherTo);
    return expected >= (to - from == 1 && otherTo - otherFrom == 1 ? 1 : TELLING)
        && sum(failures, from, to) < expected / 4;
  }

  /**
   * Whether so many days without a failure, longer than a quiet season, are out of keeping with the
   * years beside the given day.
   */
  private boolean silent(int days, int beside) {
    int year = Days.year(beside) - firstYear;
    double rate = sum(failures, year - 1, year + 2) / sum(service, year - 1, year + 2);
    double exposed =
        beside == lastDay ? sum(service, year + 1, service.length) : sum(service, 0, year);
    int daysInYear =
        Math.min(
            days,
            beside == lastDay
                ? Days.endOfYear(Days.year(beside)) - beside
                : beside - Days.of(Days.year(beside), 1, 1));
    return days > 150 && rate * (exposed + service[year] * daysInYear / Days.PER_YEAR) >= TELLING;
  }

  private static double sum(double[] values, int from, int to) {
    return Arrays.stream(values, Math.max(0, from), Math.min(values.length, to)).sum();
  }

  /** The chart for {@link #CHART}. */
  public Chart chart() {
    return overview().chart();
  }

  /** What was understood, for the top of a view. */
  public Overview overview() {
    return overview;
  }
}
