package org.wearout.steps.timescale;

import java.util.Optional;
import java.util.stream.Collectors;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.core.timescale.UsagePaths;
import org.wearout.steps.Call;
import org.wearout.steps.input.Sample;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * Fits a time scale with an eye on rounded failure ages. A failure dated too late has too low a
 * rate of use, which shifts the wear from usage to age.
 */
final class CoarseAges {
  /** With meter readings there is no second fit, and a step above this share draws a warning. */
  private static final double COARSE = 0.1;

  /** In standard errors. */
  private static final double NOTABLE_SHIFT = 0.5;

  private CoarseAges() {}

  static ScaleRun fit(Call call, UsageColumns columns, Sample sample, UsagePaths paths) {
    Optional<RoundedAges> found =
        RoundedAges.find(sample.lifetimes())
            .filter(ages -> columns.metered() ? ages.shareOfWatch() > COARSE : !ages.fine());
    boolean twice = found.isPresent() && !columns.metered();
    ScaleRun given =
        ScaleRun.of(call, columns, sample, paths, call.progress().part(0.2, twice ? 0.55 : 0.95));
    if (found.isEmpty()) {
      return given;
    }
    String steps = "The failure ages come in steps of " + Words.number(found.get().step());
    if (!twice) {
      call.warn(
          WarningCode.COARSE_AGES,
          steps
              + ", as with whole years. If they are rounded, the weights can be far off. Use exact dates of failure.");
      return given;
    }
    Lifetimes middles = found.get().middles();
    ScaleRun moved =
        ScaleRun.of(
            call,
            columns,
            new Sample(middles, sample.covariates(), sample.rows()),
            paths.endingAt(middles.lower()),
            call.progress().part(0.55, 0.95));
    if (call.get(TimeScaleOptions.MID_YEAR) && found.get().fromWholeYears()) {
      call.warn(
          WarningCode.COARSE_AGES,
          steps
              + ", as the LTRC Builder makes them from whole years, with each failure at the end of its year. That would bias the weights, so each failure is taken at the middle of its year. The share of wear is then "
              + shares(moved)
              + "; with the ages as given it would be "
              + shares(given)
              + ". Exact dates are better. If these ages are exact, switch off "
              + TimeScaleOptions.MID_YEAR.cite()
              + ".");
      return moved;
    }
    if (given.indices().anyMatch(k -> shifted(given, moved, k))) {
      call.warn(
          WarningCode.COARSE_AGES,
          steps
              + ", and rounding biases the weights. If they are rounded up, the share of wear is "
              + shares(moved)
              + ", not "
              + shares(given)
              + "; if down, the bias runs the other way. Give exact ages, or the middle of each failure's step.");
    }
    return given;
  }

  private static boolean shifted(ScaleRun given, ScaleRun moved, int measure) {
    Coefficient share = given.share(measure);
    return Math.abs(moved.share(measure).estimate() - share.estimate())
        > NOTABLE_SHIFT * share.stdError();
  }

  private static String shares(ScaleRun run) {
    return run.indices()
        .mapToObj(
            k ->
                Words.percent(run.fit().weights()[k + 1])
                    + " for "
                    + Words.quote(run.measures().get(k)))
        .collect(Collectors.joining(" and "));
  }
}
