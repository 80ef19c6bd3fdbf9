package org.wearout.steps.survival;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Ties;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;

/** Draws step curves. */
public final class SurvivalSeries {
  private SurvivalSeries() {}

  /** The axis of survival. It reaches down to 0 unless the curves stay high. */
  public static Scale share(double lowest) {
    Scale axis = Scale.of("Share still working", Scale.Kind.PERCENT);
    return lowest < 0.4 ? axis.from(0).to(1.01) : axis.to(1 + (1 - lowest) / 100);
  }

  /**
   * The curve between two ages, as far as it reaches, with its own ages multiplied by a time ratio.
   */
  public static Series line(
      String name, int colour, StepCurve curve, double ratio, double from, double until) {
    double[] ages =
        Arrays.stream(ages(curve))
            .map(age -> Math.max(from, Math.min(until, age * ratio)))
            .toArray();
    int shown = Ties.countUpTo(curve.times(), until / ratio);
    return Series.of(
        name,
        Series.Mark.STEP,
        colour,
        ages,
        values(curve, k -> shown == 0 ? 1 : curve.survival()[Math.min(k, shown - 1)]));
  }

  public static Series band(int colour, StepCurve curve, double level) {
    double z = Normal.critical(level);
    IntFunction<Limits> limits =
        k -> StepCurve.limits(curve.survival()[k], z * curve.logError()[k]);
    double[] lower = values(curve, k -> limits.apply(k).lower());
    if (curve.times().length > 0) {
      lower[0] = curve.limitsAt((curve.start() + curve.times()[0]) / 2, level).lower();
    }
    return Series.band(
        "",
        Series.Mark.STEP_BAND,
        colour,
        ages(curve),
        lower,
        values(curve, k -> limits.apply(k).upper()));
  }

  private static double[] ages(StepCurve curve) {
    int steps = curve.times().length;
    double[] ages = new double[steps + 2];
    System.arraycopy(curve.times(), 0, ages, 1, steps);
    ages[0] = curve.start();
    ages[steps + 1] = curve.end();
    return ages;
  }

  private static double[] values(StepCurve curve, IntToDoubleFunction afterStep) {
    int steps = curve.times().length;
    double[] values = new double[steps + 2];
    Arrays.setAll(
        values, k -> k == 0 || steps == 0 ? 1 : afterStep.applyAsDouble(Math.min(k, steps) - 1));
    return values;
  }
}
