package org.wearout.core.lifetimes;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows, unit by unit, and within a unit by age. */
public final class UnitOrder {
  private final Units units;
  private final int[] rows;
  private final int[] starts;

  /** Two rows of one unit, of which {@code later} comes next after {@code earlier}. */
  public record Pair(int earlier, int later) {}

  /** A question about such rows. */
  @FunctionalInterface
  public interface PairTest {
    boolean test(int earlier, int later);
  }

  private UnitOrder(Units units, int[] rows, int[] starts) {
    this.units = units;
    this.rows = rows;
    this.starts = starts;
  }

  /** Rows of equal age keep their order. */
  public static UnitOrder of(Units units, double[] age) {
    int[] unit = units.ofRows();
    int[] starts = new int[units.count() + 1];
    for (int own : unit) {
      starts[own + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    int[] rows = new int[unit.length];
    for (int row : Order.of(age)) {
      rows[next[unit[row]]++] = row;
    }
    return new UnitOrder(units, rows, starts);
  }

  public Units units() {
    return units;
  }

  /** The place of a unit's first row. The next unit's is the end of its rows. */
  public int start(int unit) {
    return starts[unit];
  }

  /** The row at a place. */
  public int row(int place) {
    return rows[place];
  }

  /** A unit's rows. */
  public int[] rows(int unit) {
    return Arrays.copyOfRange(rows, starts[unit], starts[unit + 1]);
  }

  public int first(int unit) {
    return rows[starts[unit]];
  }

  public int last(int unit) {
    return rows[starts[unit + 1] - 1];
  }

  /** The successive rows of a unit that pass a test. */
  public Stream<Pair> pairs(PairTest test) {
    int[] unit = units.ofRows();
    return IntStream.range(1, rows.length)
        .filter(at -> unit[rows[at - 1]] == unit[rows[at]] && test.test(rows[at - 1], rows[at]))
        .mapToObj(at -> new Pair(rows[at - 1], rows[at]));
  }

  /**
   * The ages on a clock that runs at each row's own rate. A unit ages at its first row's rate until
   * that row begins, and through a gap at the rate of the row before. No rows may overlap.
   */
  public Lifetimes accumulated(Lifetimes ages, double[] rate) {
    double[] entry = new double[rows.length];
    double[] lower = new double[rows.length];
    double[] upper = new double[rows.length];
    for (int unit = 0; unit < units.count(); unit++) {
      int before = first(unit);
      double since = 0;
      double used = 0;
      for (int at = starts[unit]; at < starts[unit + 1]; at++) {
        int row = rows[at];
        used += (ages.entry()[row] - since) * rate[before];
        since = ages.entry()[row];
        entry[row] = used;
        // However slow the clock, a row keeps a length that the rule for ties can see.
        double least = used * (1 + 10 * Ties.TOLERANCE);
        double known = ages.lower()[row] - since;
        lower[row] = known > 0 ? Math.max(least, used + known * rate[row]) : used;
        upper[row] = Math.max(least, used + (ages.upper()[row] - since) * rate[row]);
        before = row;
      }
    }
    return Lifetimes.of(entry, lower, upper, ages.weight());
  }
}
