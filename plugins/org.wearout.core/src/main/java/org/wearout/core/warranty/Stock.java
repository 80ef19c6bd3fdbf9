package org.wearout.core.warranty;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;

/**
 * Units that have not come back, in rows of one age, kind and lot.
 *
 * @param age in ticks; 0 or less for units that are still to start
 */
public record Stock(int[] age, int[] kind, int[] lot, double[] units) {
  /**
   * The same units in one lot, with one row for each age and kind. Ages beyond the last tick become
   * that tick.
   */
  public Stock merged(int lastTick) {
    int first = Math.min(0, Arrays.stream(age).min().orElse(0));
    int span = Math.max(0, Math.min(lastTick, Arrays.stream(age).max().orElse(0))) - first + 1;
    double[] cells = new double[span * (Arrays.stream(kind).max().orElse(0) + 1)];
    for (int row = 0; row < age.length; row++) {
      cells[kind[row] * span + Math.min(lastTick, age[row]) - first] += units[row];
    }
    int[] used = IntStream.range(0, cells.length).filter(cell -> cells[cell] > 0).toArray();
    return new Stock(
        Arrays.stream(used).map(cell -> cell % span + first).toArray(),
        Arrays.stream(used).map(cell -> cell / span).toArray(),
        new int[used.length],
        Order.take(cells, used));
  }

  /** Only the rows of at least an age. */
  public Stock from(int least) {
    double[] kept = new double[units.length];
    Arrays.setAll(kept, row -> age[row] >= least ? units[row] : 0);
    return new Stock(age, kind, lot, kept);
  }

  /** These units, and new ones of the given ages in the same mix of kinds, all in lot 0. */
  public Stock with(int[] newAges, double[] newUnits) {
    double[] mix = new double[Arrays.stream(kind).max().orElse(0) + 1];
    double total = Arrays.stream(units).sum();
    for (int row = 0; row < age.length; row++) {
      mix[kind[row]] += units[row] / total;
    }
    mix[0] += total > 0 ? 0 : 1;
    int size = age.length + newAges.length * mix.length;
    Stock all =
        new Stock(
            Arrays.copyOf(age, size),
            Arrays.copyOf(kind, size),
            new int[size],
            Arrays.copyOf(units, size));
    for (int added = 0; added < size - age.length; added++) {
      all.age[age.length + added] = newAges[added / mix.length];
      all.kind[age.length + added] = added % mix.length;
      all.units[age.length + added] = newUnits[added / mix.length] * mix[added % mix.length];
    }
    return all;
  }
}
