package org.wearout.steps.register;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.Call;
import org.wearout.steps.input.Rows;
import org.wearout.steps.option.Option;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.warning.WarningCode;

/**
 * The units of a register, by their row in it: when each was under watch, and its age on a given
 * day.
 */
public final class Register {
  private final Call call;
  private final Rows rows;
  private final Window window;
  private final Dates installed;
  private final Optional<Column> id;
  private final Optional<UnitIds> index;
  private final Exclusions exclusions;
  private final int[] until;
  private final BitSet removed = new BitSet();
  private final BitSet removedInYearOnly = new BitSet();

  /** Screens the units. The rows hold {@link RegisterOptions#columns}. */
  public Register(Call call, Rows rows, Window window) {
    this.call = call;
    this.rows = rows;
    this.window = window;
    installed = Dates.read(call, rows.column(call.get(RegisterOptions.INSTALLED)), window);
    id =
        Optional.of(call.get(RegisterOptions.ID)).filter(name -> !name.isEmpty()).map(rows::column);
    index = id.map(UnitIds::new);
    exclusions = new Exclusions("register", "unit", id, installed.text());
    rows.strays().forEach(exclusions::setAside);
    until = new int[rows.size()];
    Arrays.fill(until, window.end());
    call.progress().check();
    exclusions.drop(installed, Dates.Kind.BLANK, "no installation date");
    exclusions.drop(installed, Dates.Kind.PLACEHOLDER, "installation date is a placeholder");
    exclusions.drop(installed, Dates.Kind.UNREADABLE, "installation date is not a date");
    if (index.isPresent()) {
      exclusions.drop(index.get().duplicates()::get, "duplicate id");
    }
    if (call.connected(RegisterOptions.FAILURES)) {
      exclusions.drop(id.orElseThrow()::missing, "no id");
    }
    exclusions.setAside(
        unit -> !installedBefore(unit, window.end()), "installed on or after the window's end");
    SplitYears.checkUnits(call, installed, window, exclusions::inUse);
    if (!call.get(RegisterOptions.REMOVED).isEmpty()) {
      readRemovals(
          Dates.readEnds(call, rows.column(call.get(RegisterOptions.REMOVED)), window, "removal"));
    }
  }

  private void readRemovals(Dates dates) {
    exclusions.drop(dates, Dates.Kind.UNREADABLE, "removal date is not a date");
    exclusions.drop(
        unit -> dates.known(unit) && !installedBefore(unit, dates.latest(unit)),
        "removed on or before installation");
    exclusions.setAside(
        unit -> dates.known(unit) && dates.latest(unit) <= window.eve(),
        "removed before the window");
    for (int unit = 0; unit < until.length; unit++) {
      if (dates.known(unit) && dates.earliest(unit) <= window.end()) {
        removed.set(unit);
        removedInYearOnly.set(unit, dates.kind(unit) == Dates.Kind.YEAR);
        until[unit] = Math.min(until[unit], dates.latest(unit));
      }
    }
    SplitYears.checkUnits(call, dates, window, exclusions::inUse);
    int placeholders = dates.count(Dates.Kind.PLACEHOLDER);
    if (placeholders > 0) {
      call.warn(
          WarningCode.VALUES_ASSUMED,
          "The column "
              + Words.quote(dates.column().name())
              + " has "
              + Words.count(placeholders, "placeholder")
              + ", such as 0 or 9999. Those units count as still in service.");
    }
  }

  /** The rows of the register, left out or not. */
  public int size() {
    return until.length;
  }

  public Window window() {
    return window;
  }

  public Dates installed() {
    return installed;
  }

  public Exclusions exclusions() {
    return exclusions;
  }

  /** The last day on which a unit was under watch. */
  public int until(int unit) {
    return until[unit];
  }

  boolean anyRemoved() {
    return !removed.isEmpty();
  }

  /** Whether a unit was removed by the window's end. */
  public boolean removed(int unit) {
    return removed.get(unit);
  }

  /** Whether a unit was removed by the window's end, and only the year of that is known. */
  public boolean removedInYearOnly(int unit) {
    return removedInYearOnly.get(unit);
  }

  /** Whether only the year of a unit's installation is known. */
  public boolean yearOnly(int unit) {
    return installed.kind(unit) == Dates.Kind.YEAR;
  }

  /** Whether a day may lie after the day of installation. */
  public boolean installedBefore(int unit, int day) {
    return yearOnly(unit) ? day >= installed.earliest(unit) : day > installed.latest(unit);
  }

  /** The age in years at the end of a day; negative before installation. */
  public double age(int unit, int day) {
    return yearOnly(unit) ? midYearAge(unit, day) : (day - installed.latest(unit)) / Days.PER_YEAR;
  }

  /**
   * The age with installation taken at the middle of its year, or of the part of that year before
   * the window's end.
   */
  public double midYearAge(int unit, int day) {
    int year = Days.year(installed.latest(unit));
    double span =
        installed.latest(unit) > window.end() || year == Days.year(window.end())
            ? Days.decimalYear(window.end()) - year
            : 1;
    return Days.decimalYear(day) - year - span / 2;
  }

  /** The age at which a unit came under watch. */
  public double entry(int unit) {
    return Math.max(0, age(unit, window.eve()));
  }

  /**
   * The age at a failure or a removal. In a year of installation whose day is unknown it is that at
   * the year's end, so it is above 0.
   */
  public double ageAtEvent(int unit, int day) {
    return age(
        unit, yearOnly(unit) ? Math.max(day, Math.min(installed.latest(unit), window.end())) : day);
  }

  /**
   * The rows that hold the dated records, with the unit of each.
   *
   * @param units for each row its unit, or a negative number if its id is unknown
   * @param separate whether the rows are a log's, and not the register's own
   */
  public record Log(Rows rows, int[] units, Optional<Column> ids, boolean separate) {}

  /** The log with the given columns, or the register itself if none is connected. */
  public Log log(List<Option<String>> dates) {
    if (!call.connected(RegisterOptions.FAILURES)) {
      return new Log(rows, Order.all(size()), id, false);
    }
    String logId = RegisterOptions.logId(call);
    Rows log =
        Rows.load(
            call,
            RegisterOptions.FAILURES,
            Stream.concat(Stream.of(logId), dates.stream().map(call::get)).toList());
    int[] units = index.orElseThrow().find(log.column(logId), call.progress());
    long unknown =
        IntStream.range(0, units.length).filter(row -> units[row] < 0 && log.inUse(row)).count();
    if (size() > 0 && 2 * unknown > units.length) {
      call.warn(
          WarningCode.IDS_UNMATCHED,
          "Most ids in the log ("
              + Words.number((double) unknown)
              + " of "
              + Words.number(units.length)
              + ") are not in the register. Check that "
              + Words.quote(logId)
              + " and "
              + Words.quote(call.get(RegisterOptions.ID))
              + " hold the same kind of id.");
    }
    return new Log(log, units, Optional.of(log.column(logId)), true);
  }
}
