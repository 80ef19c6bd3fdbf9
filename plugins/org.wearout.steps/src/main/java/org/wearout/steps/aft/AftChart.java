package org.wearout.steps.aft;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.Sample;

/**
 * Draws an AFT model against its data, with every unit's ages converted to those of a typical unit.
 */
final class AftChart {
  /**
   * The step curve starts once this many units are at risk, since a failure among fewer swamps it.
   */
  private static final int STEADY_RISK_SET = 10;

  /** Keeps the ages of units whose time ratio ran to infinity finite. */
  private static final double MOST_LOG_RATIO = 200;

  private AftChart() {}

  static Chart of(Sample sample, AcceleratedModel model, String name, Progress progress) {
    CovariateData covariates = sample.covariates();
    double[] logRatio = new double[covariates.rows()];
    for (int i = 0; i < logRatio.length; i++) {
      if (i % Parallel.BLOCK == 0) {
        progress.check();
      }
      logRatio[i] = model.logTimeRatio(covariates.row(i));
    }
    int typical = Order.of(logRatio)[logRatio.length / 2];
    double[] factor =
        Arrays.stream(logRatio)
            .map(
                own ->
                    Math.exp(
                        Math.max(
                            -MOST_LOG_RATIO, Math.min(MOST_LOG_RATIO, logRatio[typical] - own))))
            .toArray();
    Lifetimes scaled = sample.lifetimes().scaled(factor);
    progress.check();
    ProductLimit steps = ProductLimit.of(midpoints(scaled));
    progress.check();
    return draw(
        steps,
        model.curve(covariates.row(typical)),
        scaled.truncated() > 0,
        name,
        covariates.values().length > 0);
  }

  private static Lifetimes midpoints(Lifetimes lifetimes) {
    if (!lifetimes.hasIntervals()) {
      return lifetimes;
    }
    double[] lower = lifetimes.lower().clone();
    double[] upper = lifetimes.upper().clone();
    for (int i = 0; i < lower.length; i++) {
      if (lifetimes.failed(i)) {
        lower[i] = (lower[i] + upper[i]) / 2;
        upper[i] = lower[i];
      }
    }
    return Lifetimes.of(lifetimes.entry(), lower, upper, lifetimes.weight());
  }

  private static Chart draw(
      ProductLimit steps, LifeCurve fitted, boolean truncated, String name, boolean adjusted) {
    double[] times = steps.times();
    int first =
        !truncated
            ? 0
            : IntStream.range(0, times.length)
                .filter(k -> steps.atRisk()[k] >= STEADY_RISK_SET)
                .findFirst()
                .orElse(0);
    double[] x = new double[times.length - first + 1];
    double[] y = new double[x.length];
    x[0] = first == 0 && !truncated ? 0 : times[first];
    y[0] = fitted.survival(x[0]);
    for (int k = first; k < times.length; k++) {
      x[k - first + 1] = times[k];
      y[k - first + 1] = y[k - first] * Math.max(0, 1 - steps.failures()[k] / steps.atRisk()[k]);
    }
    double end = times[times.length - 1] * 1.03;
    return new XyChart(
            name + " fit against the data",
            Scale.linear(adjusted ? "Age, converted to that of a typical unit" : "Age")
                .from(0)
                .to(end),
            Scale.of("Share still working", Scale.Kind.PERCENT).to(1.002))
        .subtitle("The model fits where the line follows the steps.")
        .add(Series.of("Data", Series.Mark.STEP, Style.GREY, x, y))
        .add(Series.curve(name + " model", 0, 0, end, fitted::survival));
  }
}
