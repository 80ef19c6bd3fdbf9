package org.wearout.steps.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wearout.core.count.ComingCount;
import org.wearout.core.fit.Limits;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/**
 * One period of a forecast.
 *
 * @param number from 1
 * @param own the count within it
 * @param total the count from now to its end
 */
public record Period(
    int number, ComingCount own, Limits ownLimits, ComingCount total, Limits totalLimits) {
  /** Completes the help of a port that has these columns. */
  public static final String HELP =
      " The limits lower and upper are for the cumulative count, and period_lower and period_upper for the period alone.";

  public static final Layout<Period> LAYOUT =
      Layout.<Period>of()
          .whole("period", Period::number)
          .number("expected", period -> period.own().mean())
          .number("cumulative", period -> period.total().mean())
          .number("lower", period -> period.totalLimits().lower())
          .number("upper", period -> period.totalLimits().upper())
          .number("period_lower", period -> period.ownLimits().lower())
          .number("period_upper", period -> period.ownLimits().upper());

  public static Period of(int number, ComingCount own, ComingCount total, double level) {
    return new Period(number, own, own.limits(level), total, total.limits(level));
  }

  /** The limits of the total, as "12 to 30". */
  public String range() {
    return Words.number(totalLimits.lower()) + " to " + Words.number(totalLimits.upper());
  }

  /** Draws each period's own count and its limits. */
  public static XyChart draw(XyChart chart, List<Period> periods) {
    Function<ToDoubleFunction<Period>, double[]> values =
        value -> periods.stream().mapToDouble(value).toArray();
    Function<ToDoubleFunction<Period>, double[]> held =
        value ->
            DoubleStream.concat(
                    Arrays.stream(values.apply(value)),
                    DoubleStream.of(value.applyAsDouble(periods.get(periods.size() - 1))))
                .toArray();
    return chart
        .add(
            Series.band(
                "Limits",
                Series.Mark.STEP_BAND,
                0,
                Series.grid(0.5, periods.size() + 0.5, periods.size() + 1),
                held.apply(period -> period.ownLimits().lower()),
                held.apply(period -> period.ownLimits().upper())))
        .add(
            Series.of(
                "Expected",
                Series.Mark.POINTS,
                0,
                values.apply(Period::number),
                values.apply(period -> period.own().mean())));
  }
}
