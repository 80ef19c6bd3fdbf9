package org.wearout.core.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;

/**
 * Units that came under watch at similar ages. One whose watch was cut short hands its weight on to
 * those of its cohort that were still watched. Units installed within a window of records are both
 * younger and watched for less time than the rest, so one pool would hand their weight to old units
 * and overstate the failures.
 */
record Cohort(Spells spells, double horizon) {
  private static final int MOST_LATE_COHORTS = 20;
  private static final double UNITS_EACH = 100;

  /** Five calendar years may be a day short of five years of age. */
  private static final double NEARLY = 0.995;

  private static final double MANY = 0.1;

  /** The units watched from new, and bands of the late entrants by their age at entry. */
  static List<Cohort> of(Spells all, double horizon) {
    double[] entry = all.entry();
    int[] late = Order.where(all.size(), i -> entry[i] > 0);
    double[] weight = Order.take(all.weight(), late);
    int count = (int) Math.min(MOST_LATE_COHORTS, Arrays.stream(weight).sum() / UNITS_EACH);
    List<int[]> bands = new ArrayList<>();
    bands.add(Order.where(all.size(), i -> entry[i] == 0));
    for (int[] band : EqualBands.of(Order.take(entry, late), weight, Math.max(1, count))) {
      bands.add(Order.take(late, band));
    }
    return bands.stream()
        .filter(band -> band.length > 0)
        .map(band -> new Cohort(roundedUp(all.select(band), horizon), horizon))
        .toList();
  }

  /** Where many watches end just short of the horizon, they count as reaching it. */
  private static Spells roundedUp(Spells spells, double horizon) {
    IntPredicate near = i -> spells.cutShort(i, horizon) && spells.time()[i] >= NEARLY * horizon;
    if (spells.units(near) < MANY * spells.units()) {
      return spells;
    }
    double[] times = new double[spells.size()];
    Arrays.setAll(times, i -> near.test(i) ? horizon : spells.time()[i]);
    return spells.lasting(times);
  }

  /** Whether it shows the chance of failing by the horizon: its longest watch was not cut short. */
  boolean tells() {
    return tells(spells, horizon);
  }

  static boolean tells(Spells spells, double horizon) {
    double cut = Double.NEGATIVE_INFINITY;
    double known = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < spells.size(); i++) {
      if (spells.cutShort(i, horizon)) {
        cut = Math.max(cut, spells.time()[i]);
      } else if (!spells.failed(i)) {
        return true;
      } else {
        known = Math.max(known, spells.time()[i]);
      }
    }
    return Ties.before(cut, known);
  }

  /**
   * For each spell, how many units each of its own stands for: 0 if it was cut short, and otherwise
   * one over the Kaplan-Meier chance of being watched for so long. A failure comes before an end of
   * watch at the same time.
   */
  double[] factors() {
    double[] times = spells.time();
    int[] order = Order.of(times);
    double[] later = new double[order.length + 1];
    for (int k = order.length - 1; k >= 0; k--) {
      later[k] = later[k + 1] + spells.weight()[order[k]];
    }
    double[] factors = new double[order.length];
    double factor = 1;
    int k = 0;
    while (k < order.length) {
      double time = times[order[k]];
      double leaving = 0;
      for (; k < order.length && Ties.same(time, times[order[k]]); k++) {
        if (spells.cutShort(order[k], horizon)) {
          leaving += spells.weight()[order[k]];
        } else {
          factors[order[k]] = factor;
        }
      }
      factor *= 1 + leaving / later[k];
    }
    return factors;
  }
}
