package org.wearout.steps.builder;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.steps.Call;
import org.wearout.steps.register.Dates;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.Register;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Warns where dates known only by year are too coarse for the exact ages of the LTRC Builder. */
final class CoarseAges {
  private CoarseAges() {}

  /** Takes each unit's exit in years. */
  static void warn(Call call, FailureHistory history, int[] units, IntToDoubleFunction exit) {
    Register register = history.register();
    if (register.installed().count(Dates.Kind.YEAR) + history.dates().count(Dates.Kind.YEAR) == 0) {
      return;
    }
    int[] failed = Arrays.stream(units).filter(unit -> history.count(unit) > 0).toArray();
    int[] coarse =
        Arrays.stream(failed)
            .filter(unit -> history.yearOnly(unit, 0) || register.yearOnly(unit))
            .toArray();
    if (coarse.length == 0) {
      return;
    }
    double ofAges =
        Arrays.stream(coarse)
            .mapToDouble(unit -> RoundedAges.shareOfAge(1, exit.applyAsDouble(unit)))
            .sum();
    double watched =
        Arrays.stream(units)
            .mapToDouble(unit -> exit.applyAsDouble(unit) - register.entry(unit))
            .sum();
    if (RoundedAges.matters(ofAges / failed.length, coarse.length / watched)) {
      call.warn(
          WarningCode.COARSE_AGES,
          "For "
              + Words.count(coarse.length, "failure")
              + " only the year of failure or of installation is known. An error of half a year is large against these ages or the time watched,"
              + " so fitted lives and shapes may be biased. Use the Interval Builder, which keeps the whole year open.");
    }
  }
}
