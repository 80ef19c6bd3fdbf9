package org.wearout.steps.renewal;

import java.util.BitSet;
import org.wearout.steps.register.Days;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.Register;

/**
 * How far the failures up to a day ended their units' service.
 *
 * @param ended by row of the register, the units whose last failure did so
 * @param share theirs among the failures whose sequel is known
 */
record Scrapping(BitSet ended, double share) {
  /** A removal within so many days of a failure is put down to it. */
  private static final int SOON = 90;

  /** From this share on, a unit is taken to fail only once. */
  private static final double NEARLY_ALL = 0.9;

  /**
   * A register with no log holds one failure for each unit, and says nothing of the time after it.
   */
  static Scrapping of(Estate estate, int day, boolean logged) {
    Register register = estate.register();
    FailureHistory history = estate.history();
    BitSet ended = new BitSet();
    int known = 0;
    for (int unit = 0; unit < estate.rows().length; unit++) {
      int row = estate.rows()[unit];
      int count = estate.failures(unit, register.window().eve(), day);
      if (count == 0) {
        continue;
      }
      int last = history.day(row, count - 1);
      int soon =
          register.removedInYearOnly(row)
              ? Math.max(last + SOON, Days.endOfYear(Days.year(last)))
              : last + SOON;
      ended.set(
          row, !logged || (register.removed(row) && register.until(row) <= Math.min(day, soon)));
      known += ended.get(row) || soon <= day ? count : count - 1;
    }
    return new Scrapping(ended, ended.cardinality() / Math.max(1.0, known));
  }

  boolean isTheRule() {
    return share >= NEARLY_ALL;
  }

  /** Whether a unit's time under watch stops at its last failure. */
  boolean stopsAtFailure(int row) {
    return isTheRule() && ended.get(row);
  }
}
