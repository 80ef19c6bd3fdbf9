package org.wearout.steps.register;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wearout.steps.table.Numbers;

/**
 * What one cell says. A clock time and a time zone are passed over, so the date is the one written.
 *
 * @param dayFirst the day that it names if days come first, or {@link #NONE}; for a year, its last
 *     day
 * @param monthFirst likewise; the same as {@code dayFirst} where the order does not matter
 * @param shortYear whether its year has two digits
 */
record DateText(Dates.Kind kind, int dayFirst, int monthFirst, boolean shortYear) {
  static final int NONE = Integer.MIN_VALUE;
  static final int FIRST_YEAR = 1600;
  static final int LAST_YEAR = 2200;

  static final DateText PLACEHOLDER = new DateText(Dates.Kind.PLACEHOLDER, NONE, NONE, false);
  static final DateText UNREADABLE = new DateText(Dates.Kind.UNREADABLE, NONE, NONE, false);

  private static final int FIRST_DAY = Days.of(FIRST_YEAR, 1, 1);
  private static final int LAST_DAY = Days.endOfYear(LAST_YEAR);
  private static final int LONGEST = 80;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:^|t|[\\s,]+(?:at )?|(?<=[a-z]{3}\\d{4}):)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?:\\s*[ap]\\.?m\\.?)?"
              + "(?:\\s*(?:z|utc|[a-z]{1,3}t)\\b)?(?:\\s*[-+]\\d\\d(?::?\\d\\d)?)?(?:\\[[^\\]]*\\])?(?=\\s|$)");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G[-/.,_'\u2013\u2019\\s]*+(?:(\\d{1,8}+)(?!\\d)(?:st|nd|rd|th)?|([a-z]++))[.,\\s]*+");
  private static final Pattern COMPACT_STAMP =
      Pattern.compile(
          "(\\d{8})[-t_ ]?(?:[01]\\d|2[0-3])[0-5]\\d(?:[0-5]\\d(?:\\.?\\d{1,9})?)?(?:z|[-+]\\d{2,4})?");
  private static final Set<String> NO_DATE = Set.of("unknown", "unk", "tbd", "never", "<null>");

  /** What a spreadsheet makes of the last day of 9999. */
  private static final int LAST_DAY_NUMBER = 2_958_465;

  /** The zero dates of spreadsheets and databases. */
  private static final Set<Integer> ZERO_DAYS =
      Set.of(
          Days.of(1601, 1, 1), Days.of(1753, 1, 1), Days.of(1899, 12, 30), Days.of(1899, 12, 31));

  /** Reads text. A year of two digits falls in the hundred years that end with the given one. */
  static DateText parse(String cell, DateOrder order, int centuryEnd) {
    if (isPlainIso(cell)) {
      return date(
          Integer.parseInt(cell, 0, 4, 10),
          Integer.parseInt(cell, 5, 7, 10),
          Integer.parseInt(cell, 8, 10, 10),
          false);
    }
    String text = cell.strip().toLowerCase(Locale.ROOT);
    if (text.length() > LONGEST) {
      return UNREADABLE;
    }
    if (Numbers.placeholder(text) || NO_DATE.contains(text)) {
      return PLACEHOLDER;
    }
    Matcher stamp = COMPACT_STAMP.matcher(text);
    double number = NumberDates.value(stamp.matches() ? stamp.group(1) : text);
    if (!Double.isNaN(number)) {
      return text.equals("00") ? shortYear(0, centuryEnd) : ofNumber(number, order, centuryEnd);
    }
    String date = text.indexOf(':') < 0 ? text : CLOCK.matcher(text).replaceFirst(" ");
    if (date.isBlank()) {
      // A database shows its zero date as a bare midnight.
      return text.startsWith("00:00") || text.startsWith("0:00") || text.equals("12:00:00 am")
          ? PLACEHOLDER
          : UNREADABLE;
    }
    List<String> digits = new ArrayList<>(3);
    int month = 0;
    int end = 0;
    Matcher token = TOKEN.matcher(date);
    while (token.find()) {
      end = token.end();
      if (token.group(1) != null) {
        digits.add(token.group(1));
      } else if (month == 0 && position(Month.values(), token.group(2)) > 0) {
        month = position(Month.values(), token.group(2));
      } else if (position(DayOfWeek.values(), token.group(2)) == 0
          && !token.group(2).equals("of")) {
        return UNREADABLE;
      }
    }
    if (end < date.length()) {
      return UNREADABLE;
    }
    return month > 0 ? named(month, digits, order, centuryEnd) : numeric(digits, order, centuryEnd);
  }

  /** Whether a cell is 2020-04-03, or that with a clock time, which most exports write. */
  private static boolean isPlainIso(String cell) {
    String shape = "0000-00-00 00:00:00";
    if (cell.length() != 10 && cell.length() != shape.length()) {
      return false;
    }
    for (int i = 0; i < cell.length(); i++) {
      char found = cell.charAt(i);
      if (shape.charAt(i) == '0' ? found < '0' || found > '9' : found != shape.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a number stands for no date, in whatever way its column writes dates. */
  static boolean placeholder(double number) {
    return number == 0
        || number == -1
        || number == LAST_DAY_NUMBER
        || number == 9999
        || number == 99_999
        || number == 999_999
        || number == 99_999_999;
  }

  static boolean isYear(double number) {
    return number == Math.rint(number) && number >= FIRST_YEAR && number <= LAST_YEAR;
  }

  /** Reads a year, or a date of the form 202004, 20200403, 03042020 or 20200403103000. */
  static DateText ofNumber(double number, DateOrder order, int centuryEnd) {
    if (number != Math.rint(number)) {
      return UNREADABLE;
    }
    if (number < 0 || placeholder(number)) {
      return PLACEHOLDER;
    }
    if (number >= 1e8) {
      return stamped(number, centuryEnd);
    }
    int whole = (int) number;
    if (whole < 100) {
      return shortYear(whole, centuryEnd);
    }
    if (isYear(whole)) {
      return certain(Dates.Kind.YEAR, Days.endOfYear(whole), false);
    }
    if (whole < 1_000_000) {
      return isYear(Math.floor(whole / 100.0)) || whole / 100 == 9999
          ? month(whole / 100, whole % 100, false)
          : UNREADABLE;
    }
    DateText yearFirst =
        whole < 10_000_000
            ? UNREADABLE
            : date(whole / 10_000, whole / 100 % 100, whole % 100, false);
    int year = whole % 10_000;
    return yearFirst.kind != Dates.Kind.DAY && (isYear(year) || year == 9999)
        ? numeric(
            List.of("" + whole / 1_000_000, "" + whole / 10_000 % 100, "" + year),
            order,
            centuryEnd)
        : yearFirst;
  }

  /** A date followed by hours, and then minutes, seconds and thousandths, as far as they go. */
  private static DateText stamped(double number, int centuryEnd) {
    for (double clock : new double[] {1e2, 1e4, 1e6, 1e9}) {
      double date = Math.floor(number / clock);
      double year = Math.floor(date / 10_000);
      if ((isYear(year) || year == 9999) && number - date * clock < 0.24 * clock) {
        return ofNumber(date, DateOrder.YEAR_FIRST, centuryEnd);
      }
    }
    return UNREADABLE;
  }

  /** Reads a cell that is already a date. */
  static DateText ofDay(double day) {
    boolean real = day >= FIRST_DAY && day <= LAST_DAY && !ZERO_DAYS.contains((int) day);
    return real ? certain(Dates.Kind.DAY, (int) day, false) : PLACEHOLDER;
  }

  private static DateText shortYear(int year, int centuryEnd) {
    return certain(Dates.Kind.YEAR, Days.endOfYear(widen(year, centuryEnd)), true);
  }

  private static int widen(int year, int centuryEnd) {
    return centuryEnd - Math.floorMod(centuryEnd - year, 100);
  }

  /** The position from 1 of the English name that starts with three or more letters, or 0. */
  private static int position(Enum<?>[] names, String word) {
    for (int i = 0; i < names.length && word.length() >= 3; i++) {
      if (names[i].name().regionMatches(true, 0, word, 0, word.length())) {
        return i + 1;
      }
    }
    return 0;
  }

  private static DateText named(int month, List<String> digits, DateOrder order, int centuryEnd) {
    if (digits.size() == 1) {
      return month(digits.get(0), month, centuryEnd);
    }
    if (digits.size() != 2) {
      return UNREADABLE;
    }
    boolean yearFirst =
        digits.get(0).length() == 4
            || (digits.get(1).length() != 4 && order == DateOrder.YEAR_FIRST);
    return date(
        digits.get(yearFirst ? 0 : 1),
        month,
        Integer.parseInt(digits.get(yearFirst ? 1 : 0)),
        centuryEnd);
  }

  private static DateText numeric(List<String> digits, DateOrder order, int centuryEnd) {
    int[] part = digits.stream().mapToInt(Integer::parseInt).toArray();
    if (part.length > 0 && Arrays.stream(part).allMatch(value -> value == 0)) {
      return PLACEHOLDER;
    }
    if (part.length == 1 && digits.get(0).length() == 8) {
      return ofNumber(part[0], order, centuryEnd);
    }
    if (part.length == 2 && Math.min(digits.get(0).length(), digits.get(1).length()) <= 2) {
      boolean yearFirst =
          digits.get(0).length() == 4
              || (digits.get(1).length() != 4 && order == DateOrder.YEAR_FIRST);
      return month(digits.get(yearFirst ? 0 : 1), part[yearFirst ? 1 : 0], centuryEnd);
    }
    if (part.length != 3) {
      return UNREADABLE;
    }
    boolean longYearLast = digits.get(2).length() == 4;
    if (digits.get(0).length() == 4 || (!longYearLast && order == DateOrder.YEAR_FIRST)) {
      return date(digits.get(0), part[1], part[2], centuryEnd);
    }
    DateText dayFirst = date(digits.get(2), part[1], part[0], centuryEnd);
    DateText monthFirst = date(digits.get(2), part[0], part[1], centuryEnd);
    if (!longYearLast && order != DateOrder.AUTO) {
      return order == DateOrder.DAY_FIRST ? dayFirst : monthFirst;
    }
    if (dayFirst.kind == Dates.Kind.DAY || monthFirst.kind == Dates.Kind.DAY) {
      return new DateText(Dates.Kind.DAY, dayFirst.dayFirst, monthFirst.dayFirst, !longYearLast);
    }
    if (dayFirst.kind == Dates.Kind.PLACEHOLDER || monthFirst.kind == Dates.Kind.PLACEHOLDER) {
      return PLACEHOLDER;
    }
    return longYearLast ? UNREADABLE : date(digits.get(0), part[1], part[2], centuryEnd);
  }

  private static DateText month(String year, int month, int centuryEnd) {
    return switch (year.length()) {
      case 4 -> month(Integer.parseInt(year), month, false);
      case 2 -> month(widen(Integer.parseInt(year), centuryEnd), month, true);
      default -> UNREADABLE;
    };
  }

  private static DateText month(int year, int month, boolean shortYear) {
    DateText middle = date(year, month, 15, shortYear);
    return middle.kind == Dates.Kind.DAY
        ? certain(Dates.Kind.MONTH, middle.dayFirst, shortYear)
        : middle;
  }

  private static DateText date(String year, int month, int day, int centuryEnd) {
    return switch (year.length()) {
      case 4 -> date(Integer.parseInt(year), month, day, false);
      case 2 -> date(widen(Integer.parseInt(year), centuryEnd), month, day, true);
      default -> UNREADABLE;
    };
  }

  private static DateText date(int year, int month, int day, boolean shortYear) {
    // A spreadsheet shows its day 0 as the 0th of January 1900.
    if (year <= 1 || year == 9999 || (year == 1900 && month == 1 && day == 0)) {
      return PLACEHOLDER;
    }
    if (month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
      return UNREADABLE;
    }
    DateText read = ofDay(Days.of(year, month, day));
    return shortYear && read.kind == Dates.Kind.DAY
        ? certain(read.kind, read.dayFirst, true)
        : read;
  }

  private static DateText certain(Dates.Kind kind, int day, boolean shortYear) {
    return new DateText(kind, day, day, shortYear);
  }
}
