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

  private static final int LONGEST = 80;
  private static final DateText PLACEHOLDER =
      new DateText(Dates.Kind.PLACEHOLDER, NONE, NONE, false);
  private static final DateText UNREADABLE = new DateText(Dates.Kind.UNREADABLE, NONE, NONE, false);
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:t|[\\s,]+(?:at )?)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?:\\s*[ap]\\.?m\\.?)?"
              + "(?:\\s*(?:z|utc|[a-z]{1,3}t)\\b)?(?:\\s*[-+]\\d\\d(?::?\\d\\d)?)?(?:\\[[^\\]]*\\])?(?=\\s|$)");
  private static final Pattern TOKEN =
      Pattern.compile("\\G[-/.,\\s]*+(?:(\\d{1,8}+)(?!\\d)(?:st|nd|rd|th)?|([a-z]++))[.,\\s]*+");
  private static final Set<String> NO_DATE = Set.of("unknown", "unk", "tbd", "never", "<null>");

  /** The zero dates of spreadsheets and databases. */
  private static final Set<Integer> ZERO_DAYS =
      Set.of(
          Days.of(1601, 1, 1), Days.of(1753, 1, 1), Days.of(1899, 12, 30), Days.of(1899, 12, 31));

  /** Reads text. A year of two digits falls in the hundred years that end with the given one. */
  static DateText parse(String cell, DateOrder order, int centuryEnd) {
    String text = cell.strip().toLowerCase(Locale.ROOT);
    if (text.length() > LONGEST) {
      return UNREADABLE;
    }
    if (Numbers.placeholder(text) || NO_DATE.contains(text)) {
      return PLACEHOLDER;
    }
    double number = Numbers.parse(text);
    if (number == Math.rint(number) && !text.contains("e")) {
      return text.equals("00") ? shortYear(0, centuryEnd) : ofNumber(number, centuryEnd);
    }
    if (!Double.isNaN(number)) {
      return UNREADABLE;
    }
    String date = text.indexOf(':') < 0 ? text : CLOCK.matcher(text).replaceFirst(" ");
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

  /** Reads a year, or a date of the form 20200403. */
  static DateText ofNumber(double number, int centuryEnd) {
    if (number <= 0 || number == 9999 || number == 99_999_999) {
      return PLACEHOLDER;
    }
    if (number != Math.rint(number) || number > 99_999_999) {
      return UNREADABLE;
    }
    int whole = (int) number;
    if (whole < 100) {
      return shortYear(whole, centuryEnd);
    }
    if (whole >= 10_000_000) {
      return date(whole / 10_000, whole / 100 % 100, whole % 100, false);
    }
    return whole >= FIRST_YEAR && whole <= LAST_YEAR
        ? certain(Dates.Kind.YEAR, Days.endOfYear(whole), false)
        : UNREADABLE;
  }

  /** Reads a cell that is already a date. */
  static DateText ofDay(double day) {
    boolean real =
        day > Days.endOfYear(FIRST_YEAR - 1)
            && day <= Days.endOfYear(LAST_YEAR)
            && !ZERO_DAYS.contains((int) day);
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
    if (digits.size() == 1 && digits.get(0).length() == 4) {
      return month(Integer.parseInt(digits.get(0)), month);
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
      return ofNumber(part[0], centuryEnd);
    }
    if (part.length == 2 && digits.get(0).length() + digits.get(1).length() <= 6) {
      return digits.get(0).length() == 4
          ? month(part[0], part[1])
          : digits.get(1).length() == 4 ? month(part[1], part[0]) : UNREADABLE;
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

  private static DateText month(int year, int month) {
    DateText middle = date(year, month, 15, false);
    return middle.kind == Dates.Kind.DAY
        ? certain(Dates.Kind.MONTH, middle.dayFirst, false)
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
    if (year <= 1 || year == 9999) {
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
