package org.wearout.steps.register;

import java.time.LocalDate;

/** Calendar arithmetic on days since 1970-01-01. */
public final class Days {
  /** The days in a year of age. */
  public static final double PER_YEAR = 365.25;

  private Days() {}

  public static int of(int year, int month, int day) {
    return (int) LocalDate.of(year, month, day).toEpochDay();
  }

  public static int year(int day) {
    return LocalDate.ofEpochDay(day).getYear();
  }

  public static int endOfYear(int year) {
    return of(year, 12, 31);
  }

  /** The calendar time at the end of a day: the 31st of December 2020 gives 2021. */
  public static double decimalYear(int day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    return date.getYear() + (double) date.getDayOfYear() / date.lengthOfYear();
  }

  public static String text(int day) {
    return LocalDate.ofEpochDay(day).toString();
  }
}
