package org.wearout.core.lifetimes;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Which rows belong together. Units are numbered from 0 in the order of their first rows. */
public final class Units {
  private final int[] unit;
  private final int count;

  private Units(int[] unit, int count) {
    this.unit = unit;
    this.count = count;
  }

  /** Rows with equal codes are one unit. No code is negative. */
  public static Units of(int[] codes) {
    int[] number = new int[Arrays.stream(codes).max().orElse(-1) + 1];
    int[] unit = new int[codes.length];
    int count = 0;
    for (int row = 0; row < codes.length; row++) {
      if (number[codes[row]] == 0) {
        number[codes[row]] = ++count;
      }
      unit[row] = number[codes[row]] - 1;
    }
    return new Units(unit, count);
  }

  /** Rows with equal values are one unit, and a row with NaN is one by itself. */
  public static Units ofValues(double[] ids) {
    int[] order = Order.of(ids);
    int[] codes = new int[ids.length];
    for (int at = 1; at < order.length; at++) {
      codes[order[at]] = codes[order[at - 1]] + (ids[order[at]] == ids[order[at - 1]] ? 0 : 1);
    }
    return of(codes);
  }

  public int count() {
    return count;
  }

  /** Each row's unit. The array is shared: never change it. */
  public int[] ofRows() {
    return unit;
  }

  /** Whether some unit has more than one row. */
  public boolean repeat() {
    return count < unit.length;
  }

  /** Whether some unit has more than one row that passes a test. */
  public boolean severalOf(IntPredicate test) {
    return Arrays.stream(totals(row -> test.test(row) ? 1 : 0)).anyMatch(rows -> rows > 1);
  }

  /** The units of the given rows. */
  public Units select(int[] rows) {
    return of(Arrays.stream(rows).map(row -> unit[row]).toArray());
  }

  /** Each unit's sum of a value over its rows. */
  public double[] totals(IntToDoubleFunction value) {
    double[] totals = new double[count];
    for (int row = 0; row < unit.length; row++) {
      totals[unit[row]] += value.applyAsDouble(row);
    }
    return totals;
  }

  /** The variance of an estimate, from its derivative in each row's weight. */
  public double variance(double[] influence, double[] weight) {
    return Arrays.stream(totals(row -> weight[row] * influence[row])).map(v -> v * v).sum();
  }
}
