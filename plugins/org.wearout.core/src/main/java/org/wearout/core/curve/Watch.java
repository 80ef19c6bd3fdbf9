package org.wearout.core.curve;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.core.lifetimes.Ties;

/**
 * The units that a curve rests on, and the ages over which they were watched.
 *
 * @param lifetimes the units whose watch ends after the start, entering no earlier than the start
 *     unless their failure may lie before it
 * @param rows which of the original rows they are
 */
public record Watch(Lifetimes lifetimes, int[] rows, double start, double end, double lastEntry) {
  private static final int CELLS = 200;
  private static final double NOTABLE = 0.02;
  private static final double UNSEEN_SHARE = 0.001;

  /** The watch of the given rows from an age on. */
  public static Watch of(Lifetimes all, int[] chosen, double start) {
    int[] rows =
        start == 0
            ? chosen
            : Arrays.stream(chosen).filter(i -> Ties.before(start, all.exit(i))).toArray();
    Lifetimes kept = rows.length == all.size() ? all : all.select(rows);
    double[] entry = start == 0 ? kept.entry() : new double[rows.length];
    double end = start;
    double lastEntry = 0;
    for (int i = 0; i < rows.length; i++) {
      if (start > 0) {
        entry[i] = Math.max(kept.entry()[i], Math.min(start, kept.lower()[i]));
      }
      end = Math.max(end, kept.exit(i));
      lastEntry = Math.max(lastEntry, entry[i]);
    }
    return new Watch(
        start == 0 ? kept : Lifetimes.of(entry, kept.lower(), kept.upper(), kept.weight()),
        rows,
        start,
        end,
        lastEntry);
  }

  /** The watch of all rows from an age on. */
  public static Watch of(Lifetimes all, double start) {
    return of(all, Order.all(all.size()), start);
  }

  /** The units that have entered before each age, in any order, and whose watch lasts until it. */
  public double[] atRisk(double[] ages) {
    int[] order = Order.of(ages);
    double[] sorted = Order.take(ages, order);
    double[] change = new double[ages.length + 1];
    int[] rowChange = new int[ages.length + 1];
    double[] exits = new double[lifetimes.size()];
    Arrays.setAll(exits, lifetimes::exit);
    int[] entered = Ties.countUpTo(sorted, lifetimes.entry());
    int[] left = Ties.countUpTo(sorted, exits);
    for (int i = 0; i < lifetimes.size(); i++) {
      // At the start itself the units that begin there count, as in every table of numbers at risk.
      int first = lifetimes.entry()[i] <= start ? 0 : entered[i];
      int after = left[i];
      change[first] += lifetimes.weight()[i];
      change[after] -= lifetimes.weight()[i];
      rowChange[first]++;
      rowChange[after]--;
    }
    double[] counts = new double[ages.length];
    double units = 0;
    int rowsAtRisk = 0;
    for (int k = 0; k < ages.length; k++) {
      rowsAtRisk += rowChange[k];
      units = rowsAtRisk == 0 ? 0 : units + change[k];
      counts[order[k]] = Ties.before(sorted[k], start) ? Double.NaN : units;
    }
    return counts;
  }

  /** The age from which any unit was watched, or the start if that is later. */
  public double firstEntry() {
    return Math.max(start, lifetimes.ages().first());
  }

  /**
   * Whether the first entry is {@link ThinRisk#late} against the mean age at failure, or else at
   * exit.
   */
  public boolean beginsLate() {
    if (lastEntry <= start || firstEntry() <= start) {
      return false;
    }
    double failures = lifetimes.failures();
    double total = failures > 0 ? failures : lifetimes.units();
    double mean = 0;
    for (int i = 0; i < lifetimes.size(); i++) {
      mean +=
          failures == 0 || lifetimes.failed(i)
              ? lifetimes.weight()[i] / total * lifetimes.exit(i)
              : 0;
    }
    return ThinRisk.late(firstEntry(), start, mean);
  }

  /**
   * The age by which {@code few} units had entered, if failures are so common just after it that
   * more than one unit in a thousand may fail before it, largely unseen. The share is low because a
   * falling failure rate is higher still before the first failure.
   */
  public OptionalDouble thinStart(double few) {
    double[] entry = lifetimes.entry();
    double fromStart = 0;
    for (int i = 0; i < entry.length && fromStart < few; i++) {
      fromStart += entry[i] <= start ? lifetimes.weight()[i] : 0;
    }
    if (fromStart >= few || lastEntry <= start) {
      return OptionalDouble.empty();
    }
    double steady = start;
    double entered = 0;
    for (int i : Order.of(entry)) {
      steady = entered < few ? entry[i] : steady;
      entered += lifetimes.weight()[i];
    }
    return earlyRate() * (steady - start) > UNSEEN_SHARE
        ? OptionalDouble.of(steady)
        : OptionalDouble.empty();
  }

  /** Failures per time under watch, up to the third failure. */
  private double earlyRate() {
    double[] failures = Order.take(lifetimes.upper(), lifetimes.failedRows());
    double until =
        Arrays.stream(Order.of(failures)).limit(3).mapToDouble(i -> failures[i]).max().orElse(end);
    double failed = 0;
    double watched = 0;
    for (int i = 0; i < lifetimes.size(); i++) {
      failed += lifetimes.upper()[i] <= until ? lifetimes.weight()[i] : 0;
      watched +=
          lifetimes.weight()[i]
              * Math.max(0, Math.min(until, lifetimes.exit(i)) - lifetimes.entry()[i]);
    }
    return failed / watched;
  }

  /**
   * The longest stretch after the first entry at which no unit was watched, if it is more than a
   * fiftieth of the whole.
   */
  public Optional<AgeRange> longestGap() {
    if (lastEntry <= start) {
      return Optional.empty();
    }
    // Entries are binned. A gap that long spans several cells, so it ends at the first entry of
    // one.
    double[] firstEntry = new double[CELLS + 1];
    double[] lastExit = new double[CELLS + 1];
    Arrays.fill(firstEntry, Double.POSITIVE_INFINITY);
    for (int i = 0; i < lifetimes.size(); i++) {
      int cell = (int) (Math.max(0, lifetimes.entry()[i] - start) / (end - start) * CELLS);
      firstEntry[cell] = Math.min(firstEntry[cell], lifetimes.entry()[i]);
      lastExit[cell] = Math.max(lastExit[cell], lifetimes.exit(i));
    }
    Optional<AgeRange> longest = Optional.empty();
    double length = (end - start) * NOTABLE;
    double covered = firstEntry();
    for (int cell = 0; cell <= CELLS; cell++) {
      if (Double.isFinite(firstEntry[cell]) && firstEntry[cell] - covered > length) {
        length = firstEntry[cell] - covered;
        longest = Optional.of(new AgeRange(covered, firstEntry[cell]));
      }
      covered = Math.max(covered, lastExit[cell]);
    }
    return longest;
  }
}
