package org.wearout.steps.builder;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.wearout.steps.Call;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.Register;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Warns where dates known only by year are too coarse for the exact ages of the LTRC Builder. */
final class CoarseAges {
  /** Half a year matters if it is on average this share of an age at failure. */
  private static final double OF_AGE = 0.05;

  /** Or if, over all failures, it is this share of the time watched. */
  private static final double OF_TIME_WATCHED = 0.02;

  private CoarseAges() {}

  /** Takes each unit's exit in years. */
  static void warn(Call call, FailureHistory history, int[] units, IntToDoubleFunction exit) {
    Register register = history.register();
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
            .mapToDouble(unit -> Math.min(1, 0.5 / exit.applyAsDouble(unit)))
            .sum();
    double watched =
        Arrays.stream(units)
            .mapToDouble(unit -> exit.applyAsDouble(unit) - register.entry(unit))
            .sum();
    if (ofAges > OF_AGE * failed.length || 0.5 * coarse.length > OF_TIME_WATCHED * watched) {
      call.warn(
          WarningCode.COARSE_AGES,
          "For "
              + Words.count(coarse.length, "failure")
              + " only the year of failure or of installation is known. An error of half a year is large against these ages or the time watched,"
              + " so fitted lives and shapes may be biased. Use the Interval Builder, which keeps the whole year open.");
    }
  }
}
