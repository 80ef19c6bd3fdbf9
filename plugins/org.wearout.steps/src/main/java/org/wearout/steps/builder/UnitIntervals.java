package org.wearout.steps.builder;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.wearout.steps.register.Days;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.Register;

/** Each unit's ages in years, by its row in the register. The upper age of a survivor is NaN. */
record UnitIntervals(
    IntToDoubleFunction entry, IntToDoubleFunction lower, IntToDoubleFunction upper) {
  /** Installation at mid-year, and a failure anywhere in the watched part of its year. */
  static UnitIntervals byYear(FailureHistory history) {
    Register register = history.register();
    IntToDoubleFunction entry =
        unit -> Math.max(0, register.midYearAge(unit, register.window().eve()));
    return new UnitIntervals(
        entry,
        unit ->
            history.count(unit) == 0
                ? atEndOf(register, unit, Days.year(register.until(unit)))
                : Math.max(
                    entry.applyAsDouble(unit),
                    atEndOf(register, unit, Days.year(history.day(unit, 0)) - 1)),
        unit ->
            history.count(unit) == 0
                ? Double.NaN
                : atEndOf(register, unit, Days.year(history.day(unit, 0))));
  }

  private static double atEndOf(Register register, int unit, int year) {
    return register.midYearAge(unit, Math.min(Days.endOfYear(year), register.window().end()));
  }

  /** Table 1 of the paper, which knows no late entry. */
  static UnitIntervals byPaper(FailureHistory history) {
    Register register = history.register();
    int start = Days.year(register.window().start());
    IntUnaryOperator laid = unit -> Days.year(register.installed().latest(unit));
    IntUnaryOperator old = unit -> laid.applyAsInt(unit) < start ? 1 : 0;
    return new UnitIntervals(
        unit -> 0,
        unit ->
            history.count(unit) == 0
                ? Days.year(register.until(unit)) - laid.applyAsInt(unit) + old.applyAsInt(unit)
                : Days.year(history.day(unit, 0)) - Math.max(start, laid.applyAsInt(unit)),
        unit ->
            history.count(unit) == 0
                ? Double.NaN
                : Days.year(history.day(unit, 0))
                    - laid.applyAsInt(unit)
                    + 1
                    - old.applyAsInt(unit));
  }
}
