package org.wearout.steps.register;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.option.Guesses;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Numbers;

/** The ports and options of every step that reads a register. */
public final class RegisterOptions {
  public static final Port REGISTER =
      Ports.TABLE.described(
          "Register",
          "One row per unit, failed or not, with the date or year of its installation.");
  public static final Port FAILURES =
      Port.table(
          "failures",
          "Failure log",
          "One row per failure, with the unit's id and the date or year. Filter out beforehand what should not count, such as cancelled jobs.");

  private static final String UNITS = "Register";
  private static final String LOG = "Failures";
  private static final String WINDOW = "Observation window";

  public static final Option<String> INSTALLED =
      Options.column(
              "installed",
              "Installation date",
              "When each unit went into service: a date, a year, or text that spells one. A year alone is taken as the middle of that year.",
              REGISTER,
              ColumnType.DATED)
          .in(UNITS)
          .guessing(Guesses.INSTALLED);
  public static final Option<String> ID =
      Options.column(
              "id",
              "Unit id",
              "Identifies each unit in the register. It is needed with a separate log. Rows that share an id are left out and listed.",
              REGISTER,
              ColumnType.PLAIN)
          .in(UNITS)
          .guessing(Guesses.ID)
          .asOutcome();
  public static final Option<String> REMOVED =
      Options.column(
              "removed",
              "Removal date",
              "Optional. When a unit was taken out of service; blank if it is still in use. A unit counts as working until then.",
              REGISTER,
              ColumnType.DATED)
          .in(UNITS)
          .guessing(Guesses.REMOVED)
          .asOutcome();

  /** A column of the log if one is connected, and otherwise of the register. */
  public static final Option<String> FAILED =
      Options.column(
              "failed",
              "Failure date",
              "The date or year of failure: a column of the failure log or, with no log connected, of the register, where it is blank, or says something like In service, for a unit that has not failed.",
              FAILURES,
              ColumnType.DATED)
          .in(LOG)
          .guessing(Guesses.FAILED)
          .asOutcome();

  public static final Option<String> FAILURE_ID =
      Options.column(
              "failureId",
              "Unit id in the log",
              "The column of the log that says which unit each row is about. With none chosen, it has the name of the register's id.",
              FAILURES,
              ColumnType.PLAIN)
          .in(LOG)
          .whenConnected(FAILURES, true)
          .guessing(Guesses.ID);

  public static final Option<OptionalInt> MERGE_WITHIN =
      Options.parsed(
              "mergeWithin",
              "Merge records within (days)",
              "For a log of work orders, where one failure may have several. A record up to so many days after the unit's previous one is taken to belong to the same failure, and is listed among the exclusions. 0 merges those of one day; blank merges none.",
              RegisterOptions::days,
              "")
          .in(LOG)
          .whenConnected(FAILURES, true);

  public static final Option<OptionalInt> WINDOW_START =
      Window.option(
              "windowStart",
              "First day of the window",
              "The date, such as 2005-01-01, or the year from which every failure was recorded. Older units count only from the age that they had then.",
              true)
          .in(WINDOW);
  public static final Option<OptionalInt> WINDOW_END =
      Window.option(
              "windowEnd",
              "Last day of the window",
              "The date or year up to which the records are complete, or the word today.",
              false)
          .in(WINDOW);

  public static final Option<DateOrder> DATE_FORMAT =
      Options.choice(
              "dateFormat",
              "Date format",
              "How to read text such as 03/04/2020 where the column does not show it, and years of two digits. Dates that start with a full year need no setting.",
              DateOrder.AUTO)
          .in("Dates")
          .asAdvanced();
  public static final Option<OptionalInt> CENTURY_END =
      Options.parsed(
              "centuryEnd",
              "Latest two-digit year",
              "A year of two digits is taken to lie in the hundred years that end with this one. Blank means the year in which the window ends.",
              RegisterOptions::year,
              "")
          .in("Dates")
          .when(DATE_FORMAT, DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST, DateOrder.YEAR_FIRST)
          .asAdvanced();

  public static final List<Option<?>> ALL =
      List.of(
          INSTALLED,
          ID,
          REMOVED,
          FAILED,
          FAILURE_ID,
          MERGE_WITHIN,
          WINDOW_START,
          WINDOW_END,
          DATE_FORMAT,
          CENTURY_END);

  private RegisterOptions() {}

  private static OptionalInt days(String text) {
    if (text.isEmpty()) {
      return OptionalInt.empty();
    }
    double days = Numbers.parse(text);
    if (days != Math.rint(days) || days < 0 || days > 366) {
      throw Options.expected("a whole number of days from 0 to 366, or blank");
    }
    return OptionalInt.of((int) days);
  }

  private static OptionalInt year(String text) {
    if (text.isEmpty()) {
      return OptionalInt.empty();
    }
    double year = Numbers.parse(text);
    if (year != Math.rint(year) || year < DateText.FIRST_YEAR + 99 || year > DateText.LAST_YEAR) {
      throw Options.expected("a year such as 2030, or blank");
    }
    return OptionalInt.of((int) year);
  }

  /**
   * Checks the chosen columns when planning. The given dates are in the log, or in the register if
   * there is none.
   */
  public static void check(Setup setup, List<Option<String>> dates) {
    String installed = setup.column(INSTALLED);
    boolean log = setup.connected(FAILURES);
    for (Option<String> date : dates) {
      setup
          .schema(log ? FAILURES : REGISTER)
          .require(setup.column(date), ColumnType.DATED, date.cite());
      if (!log && setup.column(date).equals(installed)) {
        throw new RefusalException(
            Words.quote(installed)
                + " is chosen for both "
                + INSTALLED.cite()
                + " and "
                + date.cite()
                + ". Change one of them.");
      }
    }
    if (log) {
      setup.schema(FAILURES).require(logId(setup), ColumnType.PLAIN, FAILURE_ID.cite());
    }
  }

  /** The columns to load from the register; some may be blank. */
  public static List<String> columns(Setup setup, List<Option<String>> dates) {
    return Stream.concat(
            Stream.of(INSTALLED, ID, REMOVED),
            setup.connected(FAILURES) ? Stream.empty() : dates.stream())
        .map(setup::get)
        .toList();
  }

  static String logId(Setup setup) {
    String id = setup.column(ID);
    return setup.get(FAILURE_ID).isEmpty() ? id : setup.get(FAILURE_ID);
  }
}
