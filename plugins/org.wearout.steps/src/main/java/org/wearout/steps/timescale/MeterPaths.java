package org.wearout.steps.timescale;

import java.util.Arrays;
import java.util.BitSet;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.timescale.UsagePaths;
import org.wearout.steps.Call;
import org.wearout.steps.input.Rows;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * Joins each unit's readings into a path from new to its exit, and screens the units that have
 * none.
 */
final class MeterPaths {
  /** A path that is guessed over more than this share of a life is worth a warning. */
  private static final double LONG_GUESS = 0.1;

  private final Call call;
  private final Rows rows;
  private final MeterLog log;
  private final double[] exit;
  private final double[][] totals;

  /** The readings that are knots of a path: before the exit, and the first at their age. */
  private final BitSet knots = new BitSet();

  private final BitSet guessed = new BitSet();
  private final BitSet unread = new BitSet();

  /** Each meter's usage at each exit. */
  private final double[][] last;

  /** For each unit, a row of the readings that cannot be right, or -1. */
  private final int[] faulty;

  /** The totals are the usage at the exits, NaN where unknown; there may be no such columns. */
  MeterPaths(Call call, Rows rows, MeterLog log, double[] exit, double[][] totals) {
    this.call = call;
    this.rows = rows;
    this.log = log;
    this.exit = exit;
    this.totals = totals;
    last = new double[log.usage().length][rows.size()];
    faulty = new int[rows.size()];
    Arrays.fill(faulty, -1);
    Arrays.stream(rows.kept()).forEach(this::trace);
    Arrays.stream(rows.kept())
        .filter(i -> faulty[i] >= 0)
        .findFirst()
        .ifPresent(
            first ->
                rows.reject(
                    i -> faulty[i] >= 0,
                    "the unit's meter falls, has two values at one age, or is above the usage at exit (see row "
                        + (faulty[first] + 1)
                        + " of the meter readings)"));
    rows.drop(
        i -> Arrays.stream(last).anyMatch(meter -> Double.isNaN(meter[i])),
        "the unit has no meter reading");
  }

  private void trace(int unit) {
    int before = -1;
    int after = -1;
    for (int j = log.start()[unit]; j < log.start()[unit + 1] && after < 0; j++) {
      int row = log.order()[j];
      if (!Ties.before(log.ages()[row], exit[unit])) {
        after = row;
        continue;
      }
      boolean repeat = Ties.same(log.ages()[row], before < 0 ? 0 : log.ages()[before]);
      for (double[] meter : log.usage()) {
        double rise = meter[row] - (before < 0 ? 0 : meter[before]);
        if (faulty[unit] < 0 && (repeat ? rise != 0 : rise < 0)) {
          faulty[unit] = row;
        }
      }
      if (!repeat) {
        knots.set(row);
        before = row;
      }
    }
    for (int k = 0; k < last.length; k++) {
      last[k][unit] = atExit(unit, k, before, after);
    }
    unread.set(unit, before < 0 && after < 0);
  }

  /**
   * The total if it is known; else between the readings around the exit; else at the average rate
   * so far.
   */
  private double atExit(int unit, int measure, int before, int after) {
    double[] meter = log.usage()[measure];
    double age = before < 0 ? 0 : log.ages()[before];
    double usage = before < 0 ? 0 : meter[before];
    if (totals.length > 0 && !Double.isNaN(totals[measure][unit])) {
      if (faulty[unit] < 0 && totals[measure][unit] < usage) {
        faulty[unit] = before;
      }
      return totals[measure][unit];
    }
    // A lower reading after the exit is that of a meter that was reset.
    if (after >= 0 && meter[after] >= usage) {
      return usage
          + (meter[after] - usage) * Math.min(1, (exit[unit] - age) / (log.ages()[after] - age));
    }
    if (age < (1 - LONG_GUESS) * exit[unit]) {
      guessed.set(unit);
    }
    return usage * (exit[unit] / age);
  }

  UsagePaths paths() {
    int[] kept = rows.kept();
    int[] start = new int[kept.length + 1];
    double[] ages = new double[knots.cardinality() + kept.length];
    double[][] usage = new double[last.length][ages.length];
    int next = 0;
    for (int i = 0; i < kept.length; i++) {
      for (int j = log.start()[kept[i]]; j < log.start()[kept[i] + 1]; j++) {
        int row = log.order()[j];
        if (knots.get(row)) {
          for (int k = 0; k < usage.length; k++) {
            usage[k][next] = log.usage()[k][row];
          }
          ages[next++] = log.ages()[row];
        }
      }
      for (int k = 0; k < usage.length; k++) {
        usage[k][next] = last[k][kept[i]];
      }
      ages[next++] = exit[kept[i]];
      start[i + 1] = next;
    }
    warn(
        guessed,
        "the last meter reading is more than a tenth of the life before the exit, and usage since then is taken to go on at the unit's average rate. Check that readings and lifetimes have the same time unit, or choose "
            + TimeScaleOptions.USAGE.cite()
            + ".");
    warn(
        unread,
        "there is no meter reading, so the usage at exit is taken to have built up at a constant rate.");
    int size = next;
    return UsagePaths.ofReadings(
        start,
        Arrays.copyOf(ages, size),
        Arrays.stream(usage).map(meter -> Arrays.copyOf(meter, size)).toArray(double[][]::new));
  }

  private void warn(BitSet units, String what) {
    int[] found = units.stream().filter(rows::inUse).toArray();
    if (found.length > 0) {
      call.warn(
          WarningCode.ASSUMPTION_UNCHECKED,
          "For "
              + Words.count(found.length, "unit")
              + " (first in row "
              + (found[0] + 1)
              + ") "
              + what);
    }
  }
}
