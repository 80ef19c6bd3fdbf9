package org.wearout.steps.renewal;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.recurrent.Gains;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.register.Days;
import org.wearout.steps.register.Window;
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
    XyChart chart = recorded(plan, "Failures per year, recorded and forecast");
    List<GroupForecast.Line> lines = plan.overall().subList(0, plan.overall().size() - 1);
    Function<ToDoubleFunction<GroupForecast.Line>, double[]> column =
        value -> lines.stream().mapToDouble(value).toArray();
    double[] years = column.apply(line -> Days.year(line.years().to(line.period())));
    chart.add(
        band(
            plan,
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

  private static XyChart recorded(RenewalPlan plan, String title) {
    Window window = plan.estate().register().window();
    int end = window.end();
    int[] back =
        IntStream.iterate(
                0,
                y ->
                    y < plan.fit().years().expected().length
                        && PlanYears.anniversary(end, -y - 1) >= window.eve(),
                y -> y + 1)
            .toArray();
    String axis =
        end == Days.endOfYear(Days.year(end))
            ? "Year"
            : "Year ending "
                + DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH)
                    .format(LocalDate.ofEpochDay(end));
    return new XyChart(title, Scale.of(axis, Scale.Kind.WHOLE), Scale.linear("Failures").from(0))
        .add(
            Series.of(
                "Recorded",
                Series.Mark.BARS,
                Style.GREY,
                Arrays.stream(back).mapToDouble(y -> Days.year(end) - y).toArray(),
                Arrays.stream(back)
                    .mapToDouble(
                        y ->
                            plan.estate()
                                .failures(
                                    PlanYears.anniversary(end, -y - 1),
                                    PlanYears.anniversary(end, -y)))
                    .toArray()));
  }

  /** Each year's limits span that year's width, so that even one year shows. */
  private static Series band(RenewalPlan plan, double[] years, double[] lower, double[] upper) {
    int[] held =
        IntStream.rangeClosed(0, years.length).map(i -> Math.min(i, years.length - 1)).toArray();
    return Series.band(
        Words.percent(plan.level()) + " range",
        Series.Mark.STEP_BAND,
        0,
        IntStream.rangeClosed(0, years.length).mapToDouble(i -> years[0] + i - 0.5).toArray(),
        Order.take(lower, held),
        Order.take(upper, held));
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
