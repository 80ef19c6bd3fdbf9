package org.wearout.steps.kernel;

import java.util.Arrays;
import org.wearout.core.kernel.KernelCurve;
import org.wearout.core.kernel.KernelModel;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.survival.SurvivalSeries;

/**
 * As much of a curve as a chart needs to set it beside others: up to the horizon, without limits.
 */
record CurveSketch(double[] ages, double[] survival) {
  private static final int POINTS = 200;

  static CurveSketch of(KernelCurve curve, KernelModel model) {
    double[] ages = Series.grid(model.start(), model.horizon(), POINTS);
    return new CurveSketch(ages, Arrays.stream(ages).map(curve::survival).toArray());
  }

  static XyChart axes(String title, KernelRun run, double lowest) {
    return new XyChart(
        title,
        Scale.linear(AgeName.of(run.sample()).label()).from(run.model().start()),
        SurvivalSeries.share(lowest).from(lowest < 0.4 ? 0 : lowest - (1 - lowest) / 20 - 1e-4));
  }

  double lowest() {
    return Arrays.stream(survival).filter(Double::isFinite).min().orElse(1);
  }

  Series series(String name, int colour) {
    return Series.of(name, Series.Mark.STEP, colour, ages, survival);
  }
}
