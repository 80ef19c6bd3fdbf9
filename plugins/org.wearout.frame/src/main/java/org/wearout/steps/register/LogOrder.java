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
    for (int row : chosen) {
      starts[units[row] + 1]++;
    }
    for (int unit = 0; unit < register.size(); unit++) {
      starts[unit + 1] += starts[unit];
    }
    int[] next = starts.clone();
    int[] rows = new int[chosen.length];
    for (int i : Order.of(Arrays.stream(chosen).mapToDouble(dates::latest).toArray())) {
      rows[next[units[chosen[i]]]++] = chosen[i];
    }
    return new LogOrder(starts, rows);
  }
}
