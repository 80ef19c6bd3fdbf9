package org.wearout.steps.renewal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.wearout.core.recurrent.Gains;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.plan.RecordedYears;
import org.wearout.steps.register.Days;
import org.wearout.steps.report.Words;

/** The planner's charts. */
final class RenewalCharts {
  static final Port FORECAST =
      Ports.CHART.described(
          "Failures per year",
          "The recorded failures of each year, and the forecast with and without the planned renewals.");
  static final Port GAINS =
      Port.chart(
          "gains",
          "Gains",
          "The share of failures that falls in the first share of length, for three rankings. With a backtest these are real later failures; without one, those that the model expects.");

  private RenewalCharts() {}

  static Chart forecast(RenewalPlan plan) {
    XyChart chart =
        RecordedYears.chart(
            "Failures per year, recorded and forecast",
            plan.vantage().years().eve(),
            plan.recorded());
    List<GroupForecast.Line> lines = plan.overall().subList(0, plan.overall().size() - 1);
    Function<ToDoubleFunction<GroupForecast.Line>, double[]> column =
        value -> lines.stream().mapToDouble(value).toArray();
    double[] years = column.apply(line -> Days.year(line.years().to(line.period())));
    chart.add(
        RecordedYears.band(
            Words.percent(plan.level()) + " range",
            0,
            years,
            column.apply(line -> line.limits().lower()),
            column.apply(line -> line.limits().upper())));
    line(
        chart,
        plan.renews() ? "Forecast, nothing renewed" : "Forecast",
        0,
        years,
        column.apply(GroupForecast.Line::expected));
    if (plan.renews()) {
      line(
          chart,
          "Forecast, with the renewals",
          2,
          years,
          column.apply(GroupForecast.Line::renewed));
    }
    return chart;
  }

  private static void line(XyChart chart, String name, int colour, double[] x, double[] y) {
    chart
        .add(Series.of(name, Series.Mark.LINE, colour, x, y))
        .add(Series.of("", Series.Mark.POINTS, colour, x, y));
  }

  static Chart gains(RenewalPlan plan) {
    RivalRankings rivals = plan.backtest().map(Backtest::rivals).orElse(plan.expectedGains());
    double[] shares = Series.grid(0, 1, 401);
    Function<Gains, double[]> held = gains -> Arrays.stream(shares).map(gains::share).toArray();
    return new XyChart(
            plan.backtest()
                .map(test -> "Where the failures of " + test.vantage().years().words() + " fell")
                .orElse("Where the model expects the failures"),
            Scale.of(
                    "Share of " + plan.measure() + ", taken from the top of each ranking",
                    Scale.Kind.PERCENT)
                .from(0)
                .to(1),
            Scale.of("Share of failures", Scale.Kind.PERCENT).from(0).to(1.02))
        .subtitle(
            plan.backtest().isPresent()
                ? "Each ranking was made before those years. The higher the curve, the better."
                : "Not tested: these are the model's own expectations, which favour the model.")
        .add(Series.of("At random", Series.Mark.DASHED, Style.GREY, shares, shares))
        .add(Series.of("Oldest first", Series.Mark.LINE, 4, shares, held.apply(rivals.oldest())))
        .add(Series.of("The planner", Series.Mark.LINE, 0, shares, held.apply(rivals.model())))
        .add(
            Series.of(
                "Most past failures first",
                Series.Mark.DASHED,
                1,
                shares,
                held.apply(rivals.past())))
        .vertical(RivalRankings.TOP, "Top 10%");
  }
}
