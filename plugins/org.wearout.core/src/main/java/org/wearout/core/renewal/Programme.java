package org.wearout.core.renewal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.recurrent.Spells;

/**
 * The renewals of some years, in order of year and then of merit. Years count from 0, and the work
 * is done at their start.
 *
 * @param job that of each renewal
 * @param previous the year in which the same job was last renewed, or {@link #NEVER}
 */
public record Programme(Jobs jobs, int years, int[] job, int[] year, int[] previous) {
  public static final int NEVER = -1;

  public int size() {
    return job.length;
  }

  /** For each unit the year of its first renewal, or the count of years if there is none. */
  public int[] firstYears() {
    int[] first = new int[jobs.units().length];
    Arrays.fill(first, years);
    for (int r = size() - 1; r >= 0; r--) {
      for (int i = jobs.starts()[job[r]]; i < jobs.starts()[job[r] + 1]; i++) {
        first[jobs.units()[i]] = year[r];
      }
    }
    return first;
  }

  /** The service of the present units. */
  public Spells kept() {
    int[] first = firstYears();
    int[] units = IntStream.range(0, first.length).filter(unit -> first[unit] > 0).toArray();
    return new Spells(
        units,
        new int[units.length],
        Arrays.stream(units).map(unit -> first[unit]).toArray(),
        false);
  }

  /** The service that the renewed ones would have gone on to give. */
  public Spells cutShort() {
    int[] first = firstYears();
    int[] units = IntStream.range(0, first.length).filter(unit -> first[unit] < years).toArray();
    int[] ends = new int[units.length];
    Arrays.fill(ends, years);
    return new Spells(units, Arrays.stream(units).map(unit -> first[unit]).toArray(), ends, false);
  }

  /** The service of their successors. */
  public Spells fresh() {
    int count = Arrays.stream(job).map(jobs::size).sum();
    Spells spells = new Spells(new int[count], new int[count], new int[count], true);
    int[] next = new int[jobs.count()];
    Arrays.fill(next, years);
    for (int r = size() - 1; r >= 0; r--) {
      for (int i = jobs.starts()[job[r]]; i < jobs.starts()[job[r] + 1]; i++) {
        spells.units()[--count] = jobs.units()[i];
        spells.from()[count] = year[r];
        spells.to()[count] = next[job[r]];
      }
      next[job[r]] = year[r];
    }
    return spells;
  }

  /** What each year's renewals cost. */
  public double[] spent() {
    double[] spent = new double[years];
    for (int r = 0; r < size(); r++) {
      spent[year[r]] += jobs.cost()[job[r]];
    }
    return spent;
  }
}
