package org.wearout.steps.warranty;

import java.time.DateTimeException;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The names of a chart's periods, where each tells a month: "2024-07", "07/2024", "Jul-24", "July
 * 2024", or its first or last day as in "2024-07-31". A quarter, "2024-Q3" or "Q3 2024", counts as
 * its last month.
 *
 * @param sure false for years of two digits, which may be days of the month
 */
record PeriodNames(List<YearMonth> months, boolean sure) {
  private static final String SHORT_YEAR = "MMM uu";
  private static final List<String> PATTERNS =
      List.of("uuuu MM", "uuuu MM dd", "MM uuuu", "MMM uuuu", "MMMM uuuu", "uuuu MMM", SHORT_YEAR);

  /** Empty unless there are several names, and all are read in one way. */
  static Optional<PeriodNames> of(List<String> names) {
    return PATTERNS.stream()
        .flatMap(pattern -> read(names, pattern).stream())
        .filter(read -> read.months().size() > 1)
        .filter(read -> read.sure() || Arrays.stream(read.steps()).allMatch(s -> s > 0 && s < 12))
        .findFirst();
  }

  private static Optional<PeriodNames> read(List<String> names, String pattern) {
    DateTimeFormatter format =
        new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern(pattern)
            .toFormatter(Locale.ENGLISH);
    List<YearMonth> months = new ArrayList<>();
    for (String name : names) {
      try {
        TemporalAccessor read = format.parse(plain(name));
        YearMonth month = YearMonth.from(read);
        int day =
            read.isSupported(ChronoField.DAY_OF_MONTH) ? read.get(ChronoField.DAY_OF_MONTH) : 1;
        if (day != 1 && day != month.lengthOfMonth()) {
          return Optional.empty();
        }
        months.add(month);
      } catch (DateTimeException e) {
        return Optional.empty();
      }
    }
    return Optional.of(new PeriodNames(months, !pattern.equals(SHORT_YEAR)));
  }

  /** With spaces between its parts, and a month for a quarter. */
  private static String plain(String name) {
    return name.toUpperCase(Locale.ROOT)
        .replaceAll("(?<=\\d)(?=Q)|[-/._ ]+", " ")
        .replace("Q1", "03")
        .replace("Q2", "06")
        .replace("Q3", "09")
        .replace("Q4", "12")
        .strip();
  }

  /** The months from each period to the next. */
  private int[] steps() {
    return IntStream.range(1, months.size())
        .map(i -> number(months.get(i)) - number(months.get(i - 1)))
        .toArray();
  }

  private static int number(YearMonth month) {
    return 12 * month.getYear() + month.getMonthValue();
  }

  /** The first period that does not follow the one before it by the least step. */
  OptionalInt firstBreak() {
    int[] steps = steps();
    int least = Arrays.stream(steps).map(Math::abs).min().orElseThrow();
    return IntStream.range(1, months.size()).filter(i -> steps[i - 1] != least).findFirst();
  }

  /** The length of the periods, if all have the same and it has a name. */
  Optional<WarrantyOptions.Span> span() {
    return Arrays.stream(WarrantyOptions.Span.values())
        .filter(span -> Arrays.stream(steps()).allMatch(step -> step == span.months()))
        .findFirst();
  }

  /** The last day of the month so many after the last; NaN unless the periods are months. */
  double lastDay(int period) {
    return sure && span().equals(Optional.of(WarrantyOptions.Span.MONTH))
        ? (double) months.get(months.size() - 1).plusMonths(period).atEndOfMonth().toEpochDay()
        : Double.NaN;
  }
}
