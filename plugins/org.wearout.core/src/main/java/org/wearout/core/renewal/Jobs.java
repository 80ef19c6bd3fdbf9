package org.wearout.core.renewal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Units in groups that are renewed together.
 *
 * @param starts where each job's units start, and last their total
 * @param units by job
 * @param cost each job's, above 0
 */
public record Jobs(int[] starts, int[] units, double[] cost) {
  /** Takes each unit's job, counted from 0, its own cost, and the fixed cost of any job. */
  public static Jobs of(int[] job, double[] unitCost, double fixedCost) {
    int[] starts = new int[Arrays.stream(job).max().orElse(-1) + 2];
    double[] cost = new double[starts.length - 1];
    Arrays.fill(cost, fixedCost);
    for (int unit = 0; unit < job.length; unit++) {
      starts[job[unit] + 1]++;
      cost[job[unit]] += unitCost[unit];
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    int[] units = new int[job.length];
    for (int unit = 0; unit < job.length; unit++) {
      units[next[job[unit]]++] = unit;
    }
    return new Jobs(starts, units, cost);
  }

  public int count() {
    return cost.length;
  }

  public int size(int job) {
    return starts[job + 1] - starts[job];
  }

  /** A sum over a job's units. */
  public double sum(int job, IntToDoubleFunction ofUnit) {
    double sum = 0;
    for (int i = starts[job]; i < starts[job + 1]; i++) {
      sum += ofUnit.applyAsDouble(units[i]);
    }
    return sum;
  }

  /** The unit of a job with the greatest value. */
  public int leader(int job, IntToDoubleFunction ofUnit) {
    int best = units[starts[job]];
    for (int i = starts[job] + 1; i < starts[job + 1]; i++) {
      best = ofUnit.applyAsDouble(units[i]) > ofUnit.applyAsDouble(best) ? units[i] : best;
    }
    return best;
  }
}
