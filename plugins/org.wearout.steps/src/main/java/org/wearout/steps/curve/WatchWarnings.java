package org.wearout.steps.curve;

import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.wearout.core.curve.CurveDoubt;
import org.wearout.core.curve.StepEstimate;
import org.wearout.core.curve.Watch;
import org.wearout.steps.Call;
import org.wearout.steps.survival.WatchChecks;

/**
 * Warns of ages at which few units were watched. The nodes use the frame's own; this one serves
 * programs outside.
 */
public final class WatchWarnings {
  public static final int FEW = WatchChecks.FEW;

  private WatchWarnings() {}

  public static void requireFailures(Watch watch) {
    WatchChecks.requireFailures(watch);
  }

  public static CurveDoubt warn(
      Consumer<String> warn, String subject, Watch watch, StepEstimate estimate) {
    return WatchChecks.warn((code, text) -> warn.accept(text), subject, watch, estimate);
  }

  public static void warnOfEmptyAges(
      Call call, String subject, DoublePredicate tells, double start, double end) {
    WatchChecks.warnOfEmptyAges(call, subject, tells, start, end);
  }
}
