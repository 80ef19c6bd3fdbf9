package org.wearout.steps.acceleration;

import org.wearout.steps.Port;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Histogram;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.report.Words;

/** Draws the law's slope in resampled tests. */
final class SlopeHistogram {
  static final Port CHART =
      Port.chart(
          "slope-histogram",
          "Histogram of the slope",
          "The slope in tests simulated from the fit. If the bars lean to one side, or lie off the estimate, go by the main test's limits and not by Wald's.");

  private SlopeHistogram() {}

  static Chart of(LawRun run) {
    double[] slopes = run.result().fit().resampledSlopes();
    Scale count = Scale.of("Resamples", Scale.Kind.WHOLE).from(0);
    if (slopes.length == 0) {
      return new XyChart(
              "The slope was not resampled", Scale.linear("Slope").from(0).to(1), count.to(1))
          .subtitle("That needs exact failure ages, a constant stress and a finite estimate.");
    }
    return new XyChart(
            "The slope in " + Words.count(slopes.length, "resample"),
            Scale.linear("Slope of the " + run.lawName()),
            count)
        .add(Histogram.bars(0, slopes))
        .vertical(run.slope(), "Estimate");
  }
}
