package org.wearout.steps.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wearout.core.accuracy.RiskBand;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.report.Words;

/** Draws the share that failed against the chance predicted, by band of risk. */
final class CheckChart {
  private CheckChart() {}

  static Chart of(CheckRun run, double level) {
    List<RiskBand> bands =
        run.accuracy().bands().stream().filter(band -> !Double.isNaN(band.observed())).toList();
    double[] predicted = bands.stream().mapToDouble(RiskBand::predicted).toArray();
    double[] observed = bands.stream().mapToDouble(RiskBand::observed).toArray();
    double[] lower = bands.stream().mapToDouble(band -> band.limits(level).lower()).toArray();
    double[] upper = bands.stream().mapToDouble(band -> band.limits(level).upper()).toArray();
    double most = Stream.of(predicted, upper).flatMapToDouble(Arrays::stream).max().orElse(1);
    double[] ends = {0, Math.min(1.01, 1.05 * most)};
    XyChart chart =
        new XyChart(
                "Failures within " + run.span(),
                Scale.of("Chance predicted", Scale.Kind.PERCENT).from(0).to(ends[1]),
                Scale.of("Share that failed", Scale.Kind.PERCENT).from(0).to(ends[1]))
            .subtitle("Above the diagonal, more failed than the model said.")
            .add(Series.of("As predicted", Series.Mark.DASHED, Style.GREY, ends, ends));
    for (int b = 0; b < predicted.length; b++) {
      chart.add(
          Series.of(
              b == 0 ? Words.percent(level) + " limits" : "",
              Series.Mark.LINE,
              0,
              new double[] {predicted[b], predicted[b]},
              new double[] {lower[b], upper[b]}));
    }
    return chart.add(Series.of("Band of risk", Series.Mark.POINTS, 0, predicted, observed));
  }
}
