package org.wearout.steps.register;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoublePredicate;
import org.wearout.steps.table.Numbers;

/**
 * The ways in which a column writes dates as plain numbers. One number seldom shows which is meant,
 * so the whole column decides.
 */
enum NumberDates {
  /** Years, and dates that start or end with a full year, such as 199905 and 19990524. */
  PLAIN("", 0),
  /** Six digits with a year of two, of which a leading 0 may be lost. */
  SIX_DIGITS("", 0),
  DAY_NUMBERS("a spreadsheet's day numbers", 0),
  SECONDS("seconds since 1970 (UTC)", 1),
  MILLISECONDS("milliseconds since 1970 (UTC)", 1e3),
  MICROSECONDS("microseconds since 1970 (UTC)", 1e6),
  NANOSECONDS("nanoseconds since 1970 (UTC)", 1e9);

  /** The day whose number in a spreadsheet is 0. */
  static final int SPREADSHEET_ZERO = Days.of(1899, 12, 30);

  /** Day numbers are believed up to the end of 2100. */
  private static final int LAST_DAY_NUMBER = 73_415;

  private static final int SECONDS_PER_DAY = 86_400;
  private static final String JSON_OPENING = "/Date(";

  private final String words;
  private final double perSecond;

  NumberDates(String words, double perSecond) {
    this.words = words;
    this.perSecond = perSecond;
  }

  /** Completes "is read as"; blank if the numbers speak for themselves. */
  String words() {
    return words;
  }

  /** The number in a cell that is nothing else, or NaN. */
  static double value(String cell) {
    if (cell.startsWith(JSON_OPENING) && cell.endsWith(")/")) {
      return Numbers.parse(
          cell.substring(JSON_OPENING.length(), cell.length() - 2)
              .replaceFirst("(?<=\\d)[-+]\\d{4}$", ""));
    }
    if (cell.indexOf('-', 1) > 0 || cell.indexOf('/') >= 0) {
      return Double.NaN;
    }
    double number = Numbers.parse(cell);
    boolean power = cell.indexOf('e') >= 0 || cell.indexOf('E') >= 0;
    return Double.isInfinite(number) || (power && Math.abs(number) < 1e7) ? Double.NaN : number;
  }

  /**
   * Decides by a column's distinct numbers.
   *
   * @param besideText whether the column also holds dates written out
   */
  static NumberDates of(double[] distinct, boolean besideText) {
    double[] numbers =
        Arrays.stream(distinct).filter(number -> !DateText.placeholder(number)).toArray();
    long plain = count(numbers, NumberDates::plain);
    if (plain == numbers.length) {
      return PLAIN;
    }
    long dayNumbers = count(numbers, number -> number >= 10_000 && number <= LAST_DAY_NUMBER);
    NumberDates stamps = PLAIN;
    long most = Math.max(plain, dayNumbers);
    for (NumberDates form : values()) {
      long fitting = count(numbers, form::surelyStamp);
      if (fitting > most) {
        stamps = form;
        most = fitting;
      }
    }
    if (stamps != PLAIN) {
      return besideText && most == 1 ? PLAIN : stamps;
    }
    long sixDigits =
        count(
            numbers,
            number -> number >= 100_000 && !plain(number) && sixDigits(number, DateOrder.AUTO));
    boolean allYearFirst =
        numbers.length >= 5
            && Arrays.stream(numbers).allMatch(number -> sixDigits(number, DateOrder.YEAR_FIRST));
    if (allYearFirst
        || (10 * sixDigits >= numbers.length && (sixDigits > 1 || (!besideText && plain == 0)))) {
      return SIX_DIGITS;
    }
    // A stray among other dates, such as 19999 among years, is a slip.
    boolean stray = dayNumbers < 3 && (dayNumbers <= plain || (besideText && dayNumbers == 1));
    return stray || 10 * dayNumbers < numbers.length ? PLAIN : DAY_NUMBERS;
  }

  DateText read(double number, DateOrder order, int centuryEnd) {
    if (this == PLAIN || DateText.placeholder(number) || DateText.isYear(number)) {
      return DateText.ofNumber(number, order, centuryEnd);
    }
    if (this == SIX_DIGITS && number == Math.rint(number) && number > 0 && number < 1e6) {
      int digits = (int) number;
      return DateText.parse(
          String.format(
              Locale.ROOT, "%02d/%02d/%02d", digits / 10_000, digits / 100 % 100, digits % 100),
          order,
          centuryEnd);
    }
    if (this == DAY_NUMBERS && number > 0 && number <= LAST_DAY_NUMBER) {
      // The first numbers are what a spreadsheet makes of an empty or a zero date.
      return number < 3
          ? DateText.PLACEHOLDER
          : DateText.ofDay(SPREADSHEET_ZERO + Math.floor(number));
    }
    if (perSecond > 0) {
      return DateText.ofDay(Math.floor(number / perSecond / SECONDS_PER_DAY));
    }
    return DateText.ofNumber(number, order, centuryEnd);
  }

  /** From three years off 1970, where the units cannot be mistaken, to some 160 years. */
  private boolean surelyStamp(double number) {
    return perSecond > 0
        && Math.abs(number) >= 1e8 * perSecond
        && Math.abs(number) <= 5e9 * perSecond;
  }

  private static boolean plain(double number) {
    return number > 0
        && DateText.ofNumber(number, DateOrder.AUTO, 2000).kind() != Dates.Kind.UNREADABLE;
  }

  private static boolean sixDigits(double number, DateOrder order) {
    return number < 1e6 && SIX_DIGITS.read(number, order, 2000).kind() == Dates.Kind.DAY;
  }

  private static long count(double[] numbers, DoublePredicate test) {
    return Arrays.stream(numbers).filter(test).count();
  }
}
