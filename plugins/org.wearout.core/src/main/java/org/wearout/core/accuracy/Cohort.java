package org.wearout.core.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;

/**
 * Units that came under watch at similar ages. One whose watch was cut short hands its weight on to
 * those of its cohort that were still watched. Units installed within a window of records are both
 * younger and watched for less time than the rest, so one pool would hand their weight to old units
 * and overstate the failures.
 */
record Cohort(List<Spell> spells, double horizon) {
  private static final int MOST_LATE_COHORTS = 20;
  private static final double UNITS_EACH = 100;

  /** Five calendar years may be a day short of five years of age. */
  private static final double NEARLY = 0.995;

  private static final double MANY = 0.1;

  /** The units watched from new, and bands of the late entrants by their age at entry. */
  static List<Cohort> of(List<Spell> all, double horizon) {
    List<Spell> late = all.stream().filter(spell -> spell.entry() > 0).toList();
    int count = (int) Math.min(MOST_LATE_COHORTS, EqualBands.weight(late) / UNITS_EACH);
    List<List<Spell>> bands = new ArrayList<>();
    bands.add(all.stream().filter(spell -> spell.entry() == 0).toList());
    bands.addAll(EqualBands.of(late, Spell::entry, Math.max(1, count)));
    return bands.stream()
        .filter(band -> !band.isEmpty())
        .map(band -> new Cohort(roundedUp(band, horizon), horizon))
        .toList();
  }

  /** Where many watches end just short of the horizon, they count as reaching it. */
  private static List<Spell> roundedUp(List<Spell> spells, double horizon) {
    Predicate<Spell> near = spell -> spell.cutShort(horizon) && spell.time() >= NEARLY * horizon;
    return EqualBands.weight(spells.stream().filter(near).toList())
            < MANY * EqualBands.weight(spells)
        ? spells
        : spells.stream().map(spell -> near.test(spell) ? spell.lasting(horizon) : spell).toList();
  }

  /** Whether it shows the chance of failing by the horizon: its longest watch was not cut short. */
  boolean tells() {
    return tells(spells, horizon);
  }

  static boolean tells(List<Spell> spells, double horizon) {
    double cut = Double.NEGATIVE_INFINITY;
    double known = Double.NEGATIVE_INFINITY;
    for (Spell spell : spells) {
      if (spell.cutShort(horizon)) {
        cut = Math.max(cut, spell.time());
      } else if (!spell.failed()) {
        return true;
      } else {
        known = Math.max(known, spell.time());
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
    double[] times = spells.stream().mapToDouble(Spell::time).toArray();
    int[] order = Order.of(times);
    double[] later = new double[order.length + 1];
    for (int k = order.length - 1; k >= 0; k--) {
      later[k] = later[k + 1] + spells.get(order[k]).weight();
    }
    double[] factors = new double[order.length];
    double factor = 1;
    int k = 0;
    while (k < order.length) {
      double time = times[order[k]];
      double leaving = 0;
      for (; k < order.length && Ties.same(time, times[order[k]]); k++) {
        Spell spell = spells.get(order[k]);
        if (spell.cutShort(horizon)) {
          leaving += spell.weight();
        } else {
          factors[order[k]] = factor;
        }
      }
      factor *= 1 + leaving / later[k];
    }
    return factors;
  }
}
