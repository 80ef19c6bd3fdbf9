package org.wearout.steps.smooth;

import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.curve.StepEstimate;
import org.wearout.core.curve.Watch;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * The ages that are smoothed. A line through steps that stand at the end of their year would run
 * half a year late, so such failures are put back into their year.
 *
 * @param middles the units, with a rounded failure at the middle of its year
 * @param spread present if they were moved: the units with each failure shared out over its year
 */
record SmoothAges(Lifetimes middles, Optional<RoundedAges.Spread> spread) {
  static SmoothAges of(Call call, Lifetimes given) {
    Optional<RoundedAges> found = RoundedAges.find(given);
    SmoothOptions.Rounding rounding = call.get(SmoothOptions.ROUNDING);
    if (found.isEmpty() || rounding == SmoothOptions.Rounding.NONE) {
      return new SmoothAges(given, Optional.empty());
    }
    RoundedAges rounded = found.get();
    String steps = "The failure ages come in steps of " + Words.number(rounded.step());
    if (rounding == SmoothOptions.Rounding.AUTO && rounded.fromWholeYears()) {
      call.warn(
          WarningCode.VALUES_ASSUMED,
          steps
              + ", as the LTRC Builder makes them from whole years, so each failure is spread over the year that ends at its age. If the ages are exact, set "
              + SmoothOptions.ROUNDING.cite()
              + " to \"none\".");
    } else if (rounding == SmoothOptions.Rounding.AUTO) {
      if (rounded.matters() || fallsBeyondError(given)) {
        call.warn(
            WarningCode.COARSE_AGES,
            steps
                + ". If they were rounded up, the smooth curve runs half a step late: set "
                + SmoothOptions.ROUNDING.cite()
                + " to \"up\".");
      }
      return new SmoothAges(given, Optional.empty());
    }
    return new SmoothAges(rounded.middles(), Optional.of(rounded.spread()));
  }

  /** Whether a step of several failures falls by more than the curve's standard error there. */
  private static boolean fallsBeyondError(Lifetimes given) {
    StepEstimate estimate = StepEstimate.productLimit(Watch.of(given, 0));
    StepCurve curve = estimate.curve();
    return IntStream.range(0, curve.times().length)
        .anyMatch(
            k ->
                estimate.failures()[k] >= 10
                    && estimate.failures()[k] / estimate.atRisk()[k] > curve.logError()[k]);
  }
}
