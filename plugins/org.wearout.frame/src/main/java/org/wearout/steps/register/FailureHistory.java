package org.wearout.steps.register;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.wearout.steps.Call;
import org.wearout.steps.Setup;
import org.wearout.steps.input.Rows;
import org.wearout.steps.option.Option;
import org.wearout.steps.table.Frame;

/** Each unit's failures inside the window, in order of date. */
public final class FailureHistory {
  private static final List<Option<String>> DATE = List.of(RegisterOptions.FAILED);

  private final Register register;
  private final Dates dates;
  private final Exclusions exclusions;
  private final int[] starts;
  private final int[] logRows;
  private final int[] units;

  private FailureHistory(Register register, Dates dates, Exclusions exclusions, int[] units) {
    this.register = register;
    this.dates = dates;
    this.exclusions = exclusions;
    this.units = units;
    LogOrder order = LogOrder.of(register, dates, units, this::counts);
    starts = order.starts();
    logRows = order.rows();
  }

  /** Checks the settings when planning. */
  public static void check(Setup setup) {
    RegisterOptions.check(setup, DATE);
    Window.of(setup.settings());
  }

  /** Loads the register's columns, with any further ones. */
  public static Rows load(Call call, List<String> further) {
    return Rows.load(
        call,
        RegisterOptions.REGISTER,
        Stream.concat(RegisterOptions.columns(call, DATE).stream(), further.stream()).toList());
  }

  /** Reads the failures of the units still in use, and warns of all that is left out. */
  public static FailureHistory read(Call call, Register register) {
    Register.Log log = register.log(DATE);
    Window window = register.window();
    Dates dates =
        Dates.readEnds(
            call, log.rows().column(call.get(RegisterOptions.FAILED)), window, "failure");
    int[] units = log.units();
    Exclusions left = new Exclusions("failures", "failure", log.ids(), dates.text());
    Exclusions unitsLeft = register.exclusions();
    IntPredicate early = row -> dates.known(row) && dates.latest(row) <= window.eve();
    IntPredicate unborn =
        row -> dates.known(row) && !register.installedBefore(units[row], dates.latest(row));
    IntPredicate dated = row -> dates.known(row) && (log.separate() || unitsLeft.inUse(row));
    if (log.separate()) {
      log.rows().strays().forEach(left::setAside);
      left.drop(dates, Dates.Kind.BLANK, "no failure date");
      left.drop(dates, Dates.Kind.PLACEHOLDER, "failure date is a placeholder");
      left.drop(dates, Dates.Kind.UNREADABLE, "failure date is not a date");
      left.drop(early, "before the window");
    } else {
      // A register holds one failure for each unit. If that one is unusable, nothing shows that the
      // unit worked in the window.
      unitsLeft.drop(dates, Dates.Kind.UNREADABLE, "failure date is not a date");
      unitsLeft.drop(unborn, "failed on or before installation");
      unitsLeft.setAside(early, "failed before the window");
      left.drop(
          dates,
          Dates.Kind.PLACEHOLDER,
          unitsLeft::inUse,
          "failure date is a placeholder, so the unit counts as working");
    }
    left.drop(row -> dated.test(row) && dates.earliest(row) > window.end(), "after the window");
    call.progress().check();
    if (log.separate()) {
      left.drop(row -> units[row] < 0, "id not in the register");
      left.drop(row -> !unitsLeft.inUse(units[row]), "its unit is left out");
      left.drop(unborn, "on or before installation");
      WorkOrders.merge(call, register, dates, units, left);
    }
    if (register.anyRemoved()) {
      left.drop(
          row -> dated.test(row) && dates.earliest(row) > register.until(units[row]),
          "after removal");
    }
    SplitYears.checkFailures(
        call, register, dates, units, row -> left.inUse(row) && unitsLeft.inUse(units[row]));
    unitsLeft.warn(call);
    left.warn(call);
    call.progress().check();
    FailureHistory history = new FailureHistory(register, dates, left, units);
    ExclusionBias.warn(call, history, log);
    WorkOrders.warn(call, history, WorkOrders.MANY);
    return history;
  }

  public Register register() {
    return register;
  }

  /** The failure dates by row of the log, or of the register if there is none. */
  public Dates dates() {
    return dates;
  }

  /** Whether a row of {@link #dates} counts as a failure. */
  public boolean counts(int row) {
    return exclusions.inUse(row) && dates.known(row) && register.exclusions().inUse(units[row]);
  }

  /**
   * Warns of bunched records however few they are, for a step whose result rests on repeats.
   * Reading warns only of many.
   */
  public void warnOfBunching(Call call) {
    WorkOrders.warn(call, this, 0);
  }

  /**
   * Whether so many records up to a day follow closely on another that they distort the gaps
   * between failures.
   */
  public boolean bunched(int until) {
    return WorkOrders.distortGaps(this, until);
  }

  /** Whether the day of a unit's failure is known, and not only its month or year. */
  boolean exact(int unit, int failure) {
    return dates.kind(logRows[starts[unit] + failure]) == Dates.Kind.DAY;
  }

  /** The failures that are left out. */
  public Exclusions exclusions() {
    return exclusions;
  }

  /** The table for {@link Exclusions#PORT}. */
  public Frame excluded() {
    return Exclusions.frame(register.exclusions(), exclusions);
  }

  /** All units' failures. */
  public int total() {
    return logRows.length;
  }

  /** Whether any unit has failed more than once. */
  boolean anyRepeated() {
    for (int i = 1; i < logRows.length; i++) {
      if (units[logRows[i]] == units[logRows[i - 1]]) {
        return true;
      }
    }
    return false;
  }

  public int count(int unit) {
    return starts[unit + 1] - starts[unit];
  }

  /**
   * The day of a unit's failure, counted from 0. One known only by year is at the end of the time
   * watched in that year.
   */
  public int day(int unit, int failure) {
    return Math.min(dates.latest(logRows[starts[unit] + failure]), register.until(unit));
  }

  /** The row of {@link #dates} that holds a unit's failure. */
  public int row(int unit, int failure) {
    return logRows[starts[unit] + failure];
  }

  /** The row of the failure that a row counts as, or was merged into; negative if there is none. */
  public int countedAs(int row) {
    if (exclusions.inUse(row) || !exclusions.reason(row).equals(WorkOrders.MERGED)) {
      return counts(row) ? row : -1;
    }
    int at = starts[units[row] + 1] - 1;
    while (at >= starts[units[row]] && dates.latest(logRows[at]) > dates.latest(row)) {
      at--;
    }
    return at < starts[units[row]] ? -1 : logRows[at];
  }

  public boolean yearOnly(int unit, int failure) {
    return dates.kind(logRows[starts[unit] + failure]) == Dates.Kind.YEAR;
  }

  /** Whether any failure is known only by its year. */
  public boolean anyYearOnly() {
    return dates.count(Dates.Kind.YEAR) > 0
        && Arrays.stream(logRows).anyMatch(row -> dates.kind(row) == Dates.Kind.YEAR);
  }

  /**
   * The age in years at a unit's failure. If the installation has a date and the failure only a
   * year, it is the age in the middle of the time watched in that year.
   */
  public double age(int unit, int failure) {
    int day = day(unit, failure);
    double latest = register.ageAtEvent(unit, day);
    if (!yearOnly(unit, failure) || register.yearOnly(unit)) {
      return latest;
    }
    return (Math.max(register.entry(unit), register.age(unit, Days.endOfYear(Days.year(day) - 1)))
            + latest)
        / 2;
  }
}
