package org.wearout.steps.concordance;

import java.util.Arrays;
import java.util.List;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;

/** Draws how many failures a score catches among its riskiest units, and its C-index by age. */
final class CIndexChart {
  private static final int STEPS = 100;

  private CIndexChart() {}

  static Chart of(List<JudgedScore> scores, List<AgeBands.Band> bands, AgeName age) {
    double[] ends = {0, 1};
    XyChart caught =
        new XyChart(
                "Failures among the riskiest units",
                Scale.of("Riskiest share of units of that age", Scale.Kind.PERCENT)
                    .from(0)
                    .to(1.04),
                Scale.of("Share of failures", Scale.Kind.PERCENT).from(0).to(1.01))
            .subtitle("The further above the diagonal, the better.")
            .add(Series.of("Chance", Series.Mark.DASHED, Style.GREY, ends, ends));
    double least =
        bands.stream()
            .flatMapToDouble(band -> Arrays.stream(band.indexes()))
            .filter(Double::isFinite)
            .min()
            .orElse(0.5);
    XyChart byAge =
        new XyChart(
                "C-index by age",
                Scale.linear(age.label() + " at failure"),
                Scale.linear("C-index").from(Math.max(0, Math.min(0.5, least) - 0.05)).to(1.01))
            .subtitle("Each step covers a similar number of failures.")
            .horizontal(0.5, "Chance");
    for (int s = 0; s < scores.size(); s++) {
      JudgedScore score = scores.get(s);
      caught.add(
          Series.of(
              score.name() + " (C = " + CIndexFindings.figure(score.concordance().index()) + ")",
              Series.Mark.LINE,
              s,
              Series.grid(0, 1, STEPS + 1),
              score.concordance().ranks().caught(STEPS)));
      double[] ages = new double[bands.size() + 1];
      double[] indexes = new double[ages.length];
      for (int b = 0; b < ages.length; b++) {
        AgeBands.Band band = bands.get(Math.min(b, bands.size() - 1));
        ages[b] = b < bands.size() ? band.firstAge() : band.lastAge();
        indexes[b] = band.indexes()[s];
      }
      byAge.add(
          Series.of(
              score.name(),
              ages[0] < ages[bands.size()] ? Series.Mark.STEP : Series.Mark.POINTS,
              s,
              ages,
              indexes));
    }
    return new Panels(2, List.of(caught, byAge));
  }
}
