package org.wearout.core.renewal;

import java.util.Arrays;
import org.wearout.core.run.Progress;

/**
 * The best year for each of a few jobs, exactly, by dynamic programming over the sets of jobs left.
 */
final class BestYears {
  private static final double MOST_STEPS = 5e7;
  private static final double MOST_CELLS = 1e6;

  private BestYears() {}

  static boolean canSolve(int jobs, int years) {
    return years * Math.pow(2, jobs) <= MOST_CELLS
        && Math.max(0, years - 2) * Math.pow(3, jobs) <= MOST_STEPS;
  }

  /** Takes the gains by year and job. Gives each job's year, or the count of years for never. */
  static int[] solve(double[][] gain, double[] cost, double budget, Progress progress) {
    int years = gain.length;
    int all = (1 << cost.length) - 1;
    double[] costs = sums(cost);
    int[][] choice = new int[years][all + 1];
    double[] later = new double[all + 1];
    for (int year = years - 1; year >= 0; year--) {
      progress.check();
      double[] gains = sums(gain[year]);
      Arrays.setAll(
          gains, set -> costs[set] <= budget * (1 + 1e-12) ? gains[set] : Double.NEGATIVE_INFINITY);
      later =
          year == years - 1
              ? last(gains, choice[year])
              : earlier(gains, later, year == 0 ? all : 0, choice[year]);
    }
    int[] when = new int[cost.length];
    Arrays.fill(when, years);
    for (int year = 0, left = all; year < years; year++) {
      for (int set = choice[year][left]; set != 0; set &= set - 1) {
        when[Integer.numberOfTrailingZeros(set)] = year;
      }
      left &= ~choice[year][left];
    }
    return when;
  }

  /** The total of every set. */
  private static double[] sums(double[] values) {
    double[] sums = new double[1 << values.length];
    for (int set = 1; set < sums.length; set++) {
      sums[set] = sums[set & (set - 1)] + values[Integer.numberOfTrailingZeros(set)];
    }
    return sums;
  }

  /** With no year to follow, the best of a set is itself or the best of it without one job. */
  private static double[] last(double[] gains, int[] choice) {
    double[] best = gains.clone();
    for (int set = 0; set < best.length; set++) {
      choice[set] = set;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int smaller = set & ~Integer.lowestOneBit(rest);
        if (best[smaller] >= best[set]) {
          best[set] = best[smaller];
          choice[set] = choice[smaller];
        }
      }
    }
    return best;
  }

  private static double[] earlier(double[] gains, double[] later, int firstSet, int[] choice) {
    double[] best = later.clone();
    for (int set = firstSet; set < best.length; set++) {
      for (int now = set; now != 0; now = (now - 1) & set) {
        if (gains[now] + later[set & ~now] > best[set]) {
          best[set] = gains[now] + later[set & ~now];
          choice[set] = now;
        }
      }
    }
    return best;
  }
}
