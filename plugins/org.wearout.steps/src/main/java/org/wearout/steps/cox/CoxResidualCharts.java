package org.wearout.steps.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.cox.CoxDiagnostics;
import org.wearout.core.cox.ProportionalityTest;
import org.wearout.core.design.Covariate;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.input.Sample;
import org.wearout.steps.report.Words;

/** Draws the Schoenfeld and martingale residuals with their trends. */
final class CoxResidualCharts {
  private static final int MOST_TERMS = 8;
  private static final int MOST_COVARIATES = 5;

  private CoxResidualCharts() {}

  private static int bins(double failures) {
    return (int) Math.max(3, Math.min(15, Math.sqrt(failures) / 2.5));
  }

  private static Series cloud(String name, double[] x, IntToDoubleFunction y) {
    double[] values = new double[x.length];
    Arrays.setAll(values, y);
    return Series.of(name, Series.Mark.POINTS, Style.GREY, x, values);
  }

  /** One panel for each of the terms with the smallest p-values. */
  static Chart schoenfeld(
      List<Coefficient> terms,
      CoxDiagnostics.Schoenfeld residuals,
      ProportionalityTest test,
      Sample sample,
      double level) {
    Lifetimes lifetimes = sample.lifetimes();
    Scale age = Scale.linear(AgeName.of(sample).label() + " at failure");
    if (terms.isEmpty()) {
      return new XyChart("Effects by age", age, Scale.linear("Log hazard ratio"))
          .subtitle("No term has an estimate.");
    }
    double[] weight = Order.take(lifetimes.weight(), residuals.rows());
    double failures = lifetimes.failures();
    int[] doubtful =
        Order.of(test.terms().stream().mapToDouble(each -> -each.statistic()).toArray());
    List<Chart> panels = new ArrayList<>();
    for (int t : Arrays.stream(doubtful).limit(MOST_TERMS).sorted().toArray()) {
      double[] scaled = residuals.scaled()[t];
      double estimate = terms.get(t).estimate();
      double[] weighted = new double[scaled.length];
      Arrays.setAll(weighted, f -> weight[f] * scaled[f]);
      BinnedRatio trend = BinnedRatio.of(residuals.times(), weighted, weight, bins(failures));
      double margin = Normal.critical(level) * terms.get(t).stdError() * Math.sqrt(failures);
      double[] lower = trend.moved(-margin);
      double[] upper = trend.moved(margin);
      double band =
          Math.max(
              estimate - Arrays.stream(lower).min().orElse(estimate),
              Arrays.stream(upper).max().orElse(estimate) - estimate);
      // The frame takes in most residuals, unless that would flatten the trend.
      double reach =
          Math.max(
              1.2 * band, Math.min(5 * band, 2 * terms.get(t).stdError() * Math.sqrt(failures)));
      double p = test.terms().get(t).pValue();
      panels.add(
          new XyChart(
                  terms.get(t).term(),
                  age,
                  Scale.linear("Log hazard ratio").from(estimate - reach).to(estimate + reach))
              .subtitle(
                  Double.isNaN(p)
                      ? "A trend cannot be tested."
                      : (p < CoxFindings.SIGNIFICANT
                              ? "Signs of a change with age ("
                              : "No clear change with age (")
                          + Words.pValue(p)
                          + ")")
              .add(cloud("Scaled residuals", residuals.times(), f -> scaled[f]))
              .add(Series.band("", Series.Mark.BAND, 0, trend.x(), lower, upper))
              .add(Series.of("Trend with limits", Series.Mark.LINE, 0, trend.x(), trend.ratio()))
              .horizontal(estimate, "Fitted"));
    }
    return new Panels(Math.min(2, panels.size()), panels);
  }

  /**
   * Two panels for each of the first numeric covariates, or for the risk score if there is none.
   */
  static Chart martingale(
      Sample sample,
      CoxDiagnostics diagnostics,
      double[] expected,
      double level,
      Progress progress) {
    List<Covariate> covariates = sample.covariates().coding().covariates();
    int[] shown =
        IntStream.range(0, covariates.size())
            .filter(
                c ->
                    covariates.get(c).kind() != Covariate.Kind.CATEGORICAL
                        && covariates.get(c).least() < covariates.get(c).most())
            .limit(MOST_COVARIATES)
            .toArray();
    List<Chart> panels =
        Parallel.map(
                shown.length,
                progress.silent(),
                s -> {
                  Covariate covariate = covariates.get(shown[s]);
                  double[] values = sample.covariates().values()[shown[s]];
                  double[] term = new double[values.length];
                  Arrays.setAll(term, i -> covariate.scaled(values[i]));
                  return along(covariate.scaledName(), term, sample.lifetimes(), expected, level);
                })
            .stream()
            .flatMap(List::stream)
            .toList();
    return new Panels(
        2,
        panels.isEmpty()
            ? along(
                "Linear predictor",
                diagnostics.linearPredictor(),
                sample.lifetimes(),
                expected,
                level)
            : panels);
  }

  /**
   * The second panel is needed because with few failures the mean residual is too near 0 to see.
   */
  private static List<Chart> along(
      String name, double[] values, Lifetimes lifetimes, double[] expected, double level) {
    int[] order = Order.of(values);
    double[] x = Order.take(values, order);
    double[] weight = Order.take(lifetimes.weight(), order);
    double[] seen = new double[x.length];
    double[] due = new double[x.length];
    double[] residual = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      seen[i] = lifetimes.failed(order[i]) ? weight[i] : 0;
      due[i] = weight[i] * expected[order[i]];
      residual[i] = seen[i] - due[i];
    }
    int bins = bins(lifetimes.failures());
    BinnedRatio mean = BinnedRatio.of(x, residual, weight, bins);
    BinnedRatio ratio = BinnedRatio.of(x, seen, due, bins);
    double[] margin =
        Arrays.stream(ratio.mass()).map(mass -> Normal.critical(level) / Math.sqrt(mass)).toArray();
    return List.of(
        new XyChart(
                "Residuals along " + name, Scale.linear(name), Scale.linear("Martingale residual"))
            .subtitle("Above 0: failed sooner than the model expects.")
            .add(cloud("Units", x, i -> residual[i] / weight[i]))
            .add(Series.of("Trend", Series.Mark.LINE, 0, mean.x(), mean.ratio())),
        new XyChart(
                "Fit along " + name,
                Scale.linear(name),
                Scale.linear("Failures seen over expected").from(0))
            .subtitle("A bend out of the band calls for another form.")
            .add(
                Series.band(
                    "Range of chance",
                    Series.Mark.BAND,
                    Style.GREY,
                    ratio.x(),
                    Arrays.stream(margin).map(m -> 1 - m).toArray(),
                    Arrays.stream(margin).map(m -> 1 + m).toArray()))
            .add(Series.of("Seen over expected", Series.Mark.LINE, 0, ratio.x(), ratio.ratio()))
            .add(Series.of("", Series.Mark.POINTS, 0, ratio.x(), ratio.ratio()))
            .horizontal(1, ""));
  }
}
