package org.wearout.core.lifetimes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A stable sort of row numbers by a numeric key, in linear time. */
public final class Order {
  private static final int SMALL = 48;

  /** The bits of a key by which {@link #ranked} narrows its search. */
  private static final int LEADING = 16;

  private Order() {}

  /** The rows in ascending order of their values; equal values keep their order and NaN is last. */
  public static int[] of(double[] values) {
    int[] rows = all(values.length);
    sort(values, rows, 0, rows.length, new long[rows.length], new long[rows.length]);
    return rows;
  }

  /** The values that would stand at some places, counted from 0, if all were sorted. */
  public static double[] ranked(double[] values, int... places) {
    if (values.length < 1 << LEADING) {
      return take(values, take(of(values), places));
    }
    int[] counts = new int[1 << LEADING];
    for (double value : values) {
      counts[leading(value)]++;
    }
    // Only the buckets that hold a place are sorted, so each place moves down by the others.
    int[] kept = new int[counts.length];
    int[] moved = new int[places.length];
    int before = 0;
    int size = 0;
    for (int bucket = 0; bucket < counts.length; bucket++) {
      for (int p = 0; p < places.length && counts[bucket] > 0; p++) {
        if (places[p] >= before && places[p] - before < counts[bucket]) {
          kept[bucket] = 1;
          moved[p] = places[p] - before + size;
        }
      }
      before += counts[bucket];
      size += kept[bucket] * counts[bucket];
    }
    double[] near = take(values, where(values.length, i -> kept[leading(values[i])] == 1));
    return take(near, take(of(near), moved));
  }

  private static int leading(double value) {
    return (int) ((key(value) ^ Long.MIN_VALUE) >>> (Long.SIZE - LEADING));
  }

  /** The values of the given rows. */
  public static double[] take(double[] values, int[] rows) {
    double[] taken = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      taken[i] = values[rows[i]];
    }
    return taken;
  }

  /** The entries of the given rows. */
  public static int[] take(int[] values, int[] rows) {
    int[] taken = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      taken[i] = values[rows[i]];
    }
    return taken;
  }

  /** Columns end to end. */
  public static double[] joined(List<double[]> parts) {
    double[] all = new double[parts.stream().mapToInt(part -> part.length).sum()];
    int start = 0;
    for (double[] part : parts) {
      System.arraycopy(part, 0, all, start, part.length);
      start += part.length;
    }
    return all;
  }

  /** The rows from 0 to one below the count. */
  public static int[] all(int count) {
    int[] rows = new int[count];
    for (int i = 0; i < count; i++) {
      rows[i] = i;
    }
    return rows;
  }

  /** Those of them that pass a test. On a large table it is several times as fast as a stream. */
  public static int[] where(int count, IntPredicate test) {
    int[] rows = new int[count];
    int found = 0;
    for (int i = 0; i < count; i++) {
      rows[found] = i;
      found += test.test(i) ? 1 : 0;
    }
    return found == count ? rows : Arrays.copyOf(rows, found);
  }

  /** An integer that sorts as the value does. Adding zero turns -0 into 0. */
  static long key(double value) {
    long bits = Double.doubleToRawLongBits(Double.isNaN(value) ? Double.NaN : value + 0.0);
    return bits ^ ((bits >> 63) >>> 1);
  }

  /** Radix-sorts by the leading bits in which the range's keys differ, then each run still tied. */
  private static void sort(
      double[] values, int[] rows, int from, int to, long[] packed, long[] spare) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    long differing = 0;
    for (int i = from; i < to; i++) {
      long key = key(values[rows[i]]);
      packed[i] = key;
      least = Math.min(least, key);
      most = Math.max(most, key);
      differing |= key - packed[from];
    }
    if (differing == 0) {
      return;
    }
    if (to - from <= SMALL) {
      insert(packed, rows, from, to);
      return;
    }
    int digit = to - from < 4096 ? 7 : 11;
    int top = 64 - Long.numberOfLeadingZeros(most - least);
    // Small whole numbers agree in their last bits, and need fewer passes.
    int alike = Long.numberOfTrailingZeros(differing);
    int shift = Math.max(alike, top - 3 * digit);
    pack(packed, rows, from, to, least, shift);
    long[] sorted = packed;
    for (int done = 0; shift + done < top; done += digit) {
      long[] next = sorted == packed ? spare : packed;
      distribute(sorted, next, from, to, 31 + done, digit);
      sorted = next;
    }
    unpack(sorted, rows, from, to);
    int start = from;
    while (shift > alike && start < to) {
      int end = start + 1;
      while (end < to && (sorted[end] >>> 31) == (sorted[start] >>> 31)) {
        end++;
      }
      if (end - start > 1) {
        sort(values, rows, start, end, packed, spare);
      }
      start = end;
    }
  }

  private static void pack(long[] keys, int[] rows, int from, int to, long least, int shift) {
    for (int i = from; i < to; i++) {
      keys[i] = (((keys[i] - least) >>> shift) << 31) | rows[i];
    }
  }

  private static void unpack(long[] packed, int[] rows, int from, int to) {
    for (int i = from; i < to; i++) {
      rows[i] = (int) (packed[i] & Integer.MAX_VALUE);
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

  private static void insert(long[] keys, int[] rows, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int row = rows[i];
      long key = keys[i];
      int j = i;
      for (; j > from && keys[j - 1] > key; j--) {
        rows[j] = rows[j - 1];
        keys[j] = keys[j - 1];
      }
      rows[j] = row;
      keys[j] = key;
    }
  }
}
