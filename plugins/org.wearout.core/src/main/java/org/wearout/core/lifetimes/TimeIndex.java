package org.wearout.core.lifetimes;

import java.util.Arrays;

/**
 * {@link Ties#countUpTo} for many ages, in about constant time each. The leading bits of an age
 * name a bucket that holds few of the times; where many crowd into one, it is searched by halves.
 */
final class TimeIndex {
  /**
   * This share of the times, the earliest, share the first bucket, since they may span many scales.
   */
  private static final double EARLIEST = 0.01;

  private static final double CLEARLY_LATER = 1 + 2 * Ties.TOLERANCE;

  /** The times, then infinity. */
  private final double[] times;

  private final long origin;
  private final int shift;
  private final int lastBucket;

  /** How many times lie in earlier buckets. */
  private final int[] start;

  /** The times ascend and are not negative. */
  TimeIndex(double[] times) {
    this.times = Arrays.copyOf(times, times.length + 1);
    this.times[times.length] = Double.POSITIVE_INFINITY;
    origin =
        times.length == 0
            ? 0
            : Order.key(times[Math.min(times.length - 1, 1 + (int) (EARLIEST * times.length))]);
    long span = times.length == 0 ? 0 : Order.key(times[times.length - 1]) - origin;
    shift =
        Math.max(0, Long.numberOfLeadingZeros(2L * times.length) - Long.numberOfLeadingZeros(span));
    lastBucket = (int) (span >>> shift);
    start = new int[lastBucket + 2];
    for (double time : times) {
      start[bucket(time) + 1]++;
    }
    for (int b = 1; b < start.length; b++) {
      start[b] += start[b - 1];
    }
  }

  private int bucket(double age) {
    return (int) Math.min(lastBucket, Math.max(0, Order.key(age) - origin) >>> shift);
  }

  /** For each of the finite ages in a range of rows, how many of the times are at or before it. */
  void countUpTo(double[] ages, int from, int to, int[] counts) {
    // The buckets are looked up first, in a loop whose reads of memory do not wait for each other.
    for (int i = from; i < to; i++) {
      counts[i] = start[bucket(ages[i])];
    }
    for (int i = from; i < to; i++) {
      int count = pass(pass(counts[i], ages[i]), ages[i]);
      counts[i] = times[count] > ages[i] * CLEARLY_LATER ? count : advance(count, ages[i]);
    }
  }

  /**
   * One more if the next time is earlier than the age, by arithmetic on its sign and not a branch.
   */
  private int pass(int count, double age) {
    return count + (int) (Double.doubleToRawLongBits(times[count] - age) >>> 63);
  }

  /** The count for an age, given one that is not too high. */
  private int advance(int least, double age) {
    int low = least;
    int step = 1;
    while (low + step < times.length && !Ties.before(age, times[low + step - 1])) {
      low += step;
      step *= 2;
    }
    for (step /= 2; step > 0; step /= 2) {
      if (low + step < times.length && !Ties.before(age, times[low + step - 1])) {
        low += step;
      }
    }
    return low;
  }
}
