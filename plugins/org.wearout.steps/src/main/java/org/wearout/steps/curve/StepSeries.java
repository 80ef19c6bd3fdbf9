package org.wearout.steps.curve;

import org.wearout.core.curve.StepCurve;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.survival.SurvivalSeries;

/** Draws step curves. The nodes use the frame's own; this one serves programs outside. */
public final class StepSeries {
  private StepSeries() {}

  public static Scale share(double lowest) {
    return SurvivalSeries.share(lowest);
  }

  public static Series line(
      String name, int colour, StepCurve curve, double ratio, double from, double until) {
    return SurvivalSeries.line(name, colour, curve, ratio, from, until);
  }
}
