package org.wearout.steps.register;

import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Warns where what is left out of a register or its log leaves the rest biased. */
public final class ExclusionBias {
  /** A failure rate that is off by this factor is worth a warning. */
  private static final double TELLING_FACTOR = 1.1;

  /** In standard errors, the imbalance that is not put down to chance. */
  private static final double BEYOND_CHANCE = 2.5;

  private ExclusionBias() {}

  static void warn(Call call, FailureHistory history, Register.Log log) {
    Register register = history.register();
    Dates dates = history.dates();
    int[] units = log.units();
    Window window = register.window();
    BitSet failed = new BitSet();
    BitSet undated = new BitSet();
    // A log that has a row for nearly every unit leaves the date blank for those that work.
    boolean blankIsLost = log.separate() && units.length < 0.9 * register.size();
    for (int row = 0; row < units.length; row++) {
      Dates.Kind kind = dates.kind(row);
      if (units[row] < 0) {
        continue;
      }
      if (dates.known(row)) {
        if (dates.earliest(row) <= window.end()
            && (!log.separate() || dates.latest(row) > window.eve())) {
          failed.set(units[row]);
        }
      } else if (kind == Dates.Kind.UNREADABLE
          || (kind == Dates.Kind.BLANK ? blankIsLost : log.separate())) {
        undated.set(row);
      }
    }
    warn(call, register.exclusions(), failed::get, unit -> log.separate() || !undated.get(unit));
    int lost = undated.cardinality();
    if (lost > 1 && lost > (TELLING_FACTOR - 1) * dates.byYear(row -> true).total()) {
      int row = undated.nextSetBit(0);
      call.warn(
          WarningCode.BIASED_EXCLUSION,
          "The column "
              + Words.quote(dates.column().name())
              + " has no usable date in "
              + Words.count(lost, "row")
              + ", such as row "
              + (row + 1)
              + (dates.column().missing(row)
                  ? ""
                  : " with " + Words.quote(dates.column().text(row)))
              + ", and those are left out. If they are failures, lives look too long: give each a date or a year."
              + (log.separate()
                  ? ""
                  : " If those units still work, lives look too short: empty the cells."));
    }
  }

  /** Warns if the units left out for a fault are failures, or survivors, beyond their share. */
  public static void warn(Call call, Exclusions units, IntPredicate failed) {
    warn(call, units, failed, unit -> true);
  }

  private static void warn(Call call, Exclusions units, IntPredicate failed, IntPredicate known) {
    int[] lost = IntStream.range(0, units.size()).filter(known.and(units::faulty)).toArray();
    double kept = units.size() - units.count();
    if (lost.length == 0 || kept == 0) {
      return;
    }
    double lostFailed = (double) IntStream.of(lost).filter(failed).count();
    double keptFailed =
        (double) IntStream.range(0, units.size()).filter(failed.and(units::inUse)).count();
    double all = kept + lost.length;
    double share = (lostFailed + keptFailed) / all;
    double odds = keptFailed / (kept - keptFailed) / (share / (1 - share));
    double error = Math.sqrt(share * (1 - share) * lost.length * kept / (all - 1));
    if (!(Math.abs(Math.log(odds)) > Math.log(TELLING_FACTOR)
        && Math.abs(lostFailed - share * lost.length) > BEYOND_CHANCE * error)) {
      return;
    }
    boolean survivors = odds > 1;
    Map<String, Integer> reasons = new TreeMap<>();
    IntStream.of(lost)
        .filter(unit -> failed.test(unit) != survivors)
        .forEach(unit -> reasons.merge(units.reason(unit), 1, Integer::sum));
    call.warn(
        WarningCode.BIASED_EXCLUSION,
        "The units left out are unlike the rest: "
            + Words.number(survivors ? lost.length - lostFailed : lostFailed)
            + " of "
            + Words.number(lost.length)
            + (survivors ? " are survivors" : " are failures")
            + ", against "
            + Words.number(survivors ? kept - keptFailed : keptFailed)
            + " of the "
            + Words.number(kept)
            + " kept. The rest is therefore biased, and lives look too "
            + (survivors ? "short" : "long")
            + ". The main reason is: "
            + Collections.max(reasons.entrySet(), Map.Entry.comparingByValue()).getKey()
            + ". Fill in or correct those rows, if only with an estimate.");
  }
}
