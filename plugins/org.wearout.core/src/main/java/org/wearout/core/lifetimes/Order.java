package org.wearout.core.lifetimes;

import java.util.Arrays;

/** A stable sort of row numbers by a numeric key, in linear time. */
public final class Order {
  private static final int SMALL = 48;

  private Order() {}

  /** The rows in ascending order of their values; equal values keep their order and NaN is last. */
  public static int[] of(double[] values) {
    int[] rows = new int[values.length];
    Arrays.setAll(rows, i -> i);
    sort(values, rows, 0, rows.length, new long[rows.length], new long[rows.length]);
    return rows;
  }

  /** The values of the given rows. */
  public static double[] take(double[] values, int[] rows) {
    double[] taken = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      taken[i] = values[rows[i]];
    }
    return taken;
  }

  /** An integer that sorts as the value does. Adding zero turns -0 into 0. */
  static long key(double value) {
    long bits = Double.doubleToLongBits(value + 0.0);
    return bits ^ ((bits >> 63) >>> 1);
  }

  /** Radix-sorts by the leading bits in which the range's keys differ, then each run still tied. */
  private static void sort(
      double[] values, int[] rows, int from, int to, long[] packed, long[] spare) {
    if (to - from <= SMALL) {
      insert(values, rows, from, to);
      return;
    }
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      packed[i] = key(values[rows[i]]);
      least = Math.min(least, packed[i]);
      most = Math.max(most, packed[i]);
    }
    if (least == most) {
      return;
    }
    int digit = to - from < 4096 ? 7 : 11;
    int shift = Math.max(0, 64 - Long.numberOfLeadingZeros(most - least) - 3 * digit);
    for (int i = from; i < to; i++) {
      packed[i] = (((packed[i] - least) >>> shift) << 31) | rows[i];
    }
    distribute(packed, spare, from, to, 31, digit);
    distribute(spare, packed, from, to, 31 + digit, digit);
    distribute(packed, spare, from, to, 31 + 2 * digit, digit);
    for (int i = from; i < to; i++) {
      rows[i] = (int) (spare[i] & Integer.MAX_VALUE);
    }
    int start = from;
    while (shift > 0 && start < to) {
      int end = start + 1;
      while (end < to && (spare[end] >>> 31) == (spare[start] >>> 31)) {
        end++;
      }
      if (end - start > 1) {
        sort(values, rows, start, end, packed, spare);
      }
      start = end;
    }
  }

  private static void distribute(long[] in, long[] out, int from, int to, int shift, int digit) {
    int mask = (1 << digit) - 1;
    int[] next = new int[mask + 2];
    next[0] = from;
    for (int i = from; i < to; i++) {
      next[((int) (in[i] >>> shift) & mask) + 1]++;
    }
    for (int d = 1; d <= mask; d++) {
      next[d] += next[d - 1];
    }
    for (int i = from; i < to; i++) {
      out[next[(int) (in[i] >>> shift) & mask]++] = in[i];
    }
  }

  private static void insert(double[] values, int[] rows, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int row = rows[i];
      long key = key(values[row]);
      int j = i;
      while (j > from && key(values[rows[j - 1]]) > key) {
        rows[j] = rows[j - 1];
        j--;
      }
      rows[j] = row;
    }
  }
}
