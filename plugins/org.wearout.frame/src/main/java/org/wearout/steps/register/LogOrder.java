package org.wearout.steps.register;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.wearout.core.lifetimes.Order;

/**
 * Rows of a log by unit, and within a unit by date.
 *
 * @param starts where each unit's rows start, and last their total
 */
record LogOrder(int[] starts, int[] rows) {
  /** The rows that match must have a known date and unit. */
  static LogOrder of(Register register, Dates dates, int[] units, IntPredicate matches) {
    int[] chosen = Order.where(units.length, matches);
    int[] starts = new int[register.size() + 1];
    boolean repeats = false;
    for (int row : chosen) {
      repeats |= starts[units[row] + 1]++ > 0;
    }
    for (int unit = 0; unit < register.size(); unit++) {
      starts[unit + 1] += starts[unit];
    }
    int[] next = starts.clone();
    int[] rows = new int[chosen.length];
    for (int row : repeats ? byDate(chosen, dates) : chosen) {
      rows[next[units[row]]++] = row;
    }
    return new LogOrder(starts, rows);
  }

  private static int[] byDate(int[] rows, Dates dates) {
    return Order.take(rows, Order.of(Arrays.stream(rows).mapToDouble(dates::latest).toArray()));
  }
}
