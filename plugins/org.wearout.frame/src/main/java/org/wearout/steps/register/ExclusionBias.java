package org.wearout.steps.register;

import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.steps.Call;
import org.wearout.steps.input.BiasedExclusion;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Warns where what is left out of a register or its log leaves the rest biased. */
public final class ExclusionBias {
  private ExclusionBias() {}

  static void warn(Call call, FailureHistory history, Register.Log log) {
    Register register = history.register();
    Dates dates = history.dates();
    // Without a log, only a faulty unit or an unreadable date can be lost.
    if (!log.separate()
        && !register.exclusions().anyFaulty()
        && dates.count(Dates.Kind.UNREADABLE) == 0) {
      return;
    }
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
    if (lost > 1 && lost > (BiasedExclusion.TELLING_FACTOR - 1) * dates.byYear().total()) {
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
    if (!units.anyFaulty()) {
      return;
    }
    int[] lost = IntStream.range(0, units.size()).filter(known.and(units::faulty)).toArray();
    BiasedExclusion bias = new BiasedExclusion();
    IntStream.of(lost).forEach(unit -> bias.add(failed.test(unit), false, 1));
    IntStream.range(0, units.size())
        .filter(units::inUse)
        .forEach(unit -> bias.add(failed.test(unit), true, 1));
    bias.warn(
        call,
        failures -> {
          Map<String, Integer> reasons = new TreeMap<>();
          IntStream.of(lost)
              .filter(unit -> failed.test(unit) == failures)
              .forEach(unit -> reasons.merge(units.reason(unit), 1, Integer::sum));
          return Collections.max(reasons.entrySet(), Map.Entry.comparingByValue()).getKey();
        });
  }
}
