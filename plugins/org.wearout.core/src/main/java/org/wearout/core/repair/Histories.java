package org.wearout.core.repair;

import java.util.Arrays;
import org.wearout.core.lifetimes.Order;

/**
 * Units, each watched on (entry, end], and their repairs.
 *
 * @param starts unit u has the repairs from {@code starts[u]} to before {@code starts[u + 1]}, by
 *     age
 * @param costs of each repair; empty if they are not known
 * @param serving whether each unit goes on after its end of watch
 * @param stopsAtRepair whether a watch that ends at the age of a repair ended because of it
 */
public record Histories(
    double[] entry,
    double[] end,
    int[] starts,
    double[] ages,
    double[] costs,
    boolean[] serving,
    boolean stopsAtRepair) {
  public int units() {
    return end.length;
  }

  public int repairs() {
    return ages.length;
  }

  public int count(int unit) {
    return starts[unit + 1] - starts[unit];
  }

  public double oldest() {
    double oldest = 0;
    for (double age : end) {
      oldest = age > oldest ? age : oldest;
    }
    return oldest;
  }

  /** How many units came under watch after age 0. */
  public int late() {
    int late = 0;
    for (double age : entry) {
      late += age > 0 ? 1 : 0;
    }
    return late;
  }

  /** How many units had a repair. */
  public int repaired() {
    int repaired = 0;
    for (int unit = 0; unit < units(); unit++) {
      repaired += Math.min(1, count(unit));
    }
    return repaired;
  }

  /** Whether any unit has two repairs at one age. */
  public boolean hasDoubles() {
    for (int unit = 0; unit < units(); unit++) {
      for (int k = starts[unit] + 1; k < starts[unit + 1]; k++) {
        if (ages[k] == ages[k - 1]) {
          return true;
        }
      }
    }
    return false;
  }

  /** The same with one repair for each unit and age, and no costs. */
  public Histories withoutDoubles() {
    int[] first = new int[starts.length];
    double[] kept = new double[ages.length];
    for (int unit = 0; unit < units(); unit++) {
      first[unit + 1] = first[unit];
      for (int k = starts[unit]; k < starts[unit + 1]; k++) {
        if (k == starts[unit] || ages[k] > ages[k - 1]) {
          kept[first[unit + 1]++] = ages[k];
        }
      }
    }
    return new Histories(
        entry,
        end,
        first,
        Arrays.copyOf(kept, first[units()]),
        new double[0],
        serving,
        stopsAtRepair);
  }

  /** The given units, in the given order. */
  public Histories select(int[] units) {
    int[] first = new int[units.length + 1];
    boolean[] on = new boolean[units.length];
    for (int i = 0; i < units.length; i++) {
      first[i + 1] = first[i] + count(units[i]);
      on[i] = serving[units[i]];
    }
    int[] rows = new int[first[units.length]];
    for (int i = 0; i < units.length; i++) {
      for (int k = first[i]; k < first[i + 1]; k++) {
        rows[k] = starts[units[i]] + k - first[i];
      }
    }
    return new Histories(
        Order.take(entry, units),
        Order.take(end, units),
        first,
        Order.take(ages, rows),
        costs.length == 0 ? costs : Order.take(costs, rows),
        on,
        stopsAtRepair);
  }
}
