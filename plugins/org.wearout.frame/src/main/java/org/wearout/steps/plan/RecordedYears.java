package org.wearout.steps.plan;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.register.Days;

/** The parts of a chart that sets a forecast beside the failures of past years. */
public final class RecordedYears {
  private RecordedYears() {}

  /** Takes the failures of each whole year, back from the one that ends on the given day. */
  public static XyChart chart(String title, int end, double[] recorded) {
    String axis =
        end == Days.endOfYear(Days.year(end))
            ? "Year"
            : "Year ending "
                + DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH)
                    .format(LocalDate.ofEpochDay(end));
    return new XyChart(title, Scale.of(axis, Scale.Kind.WHOLE), Scale.linear("Failures").from(0))
        .add(
            Series.of(
                recorded.length == 0 ? "" : "Recorded",
                Series.Mark.BARS,
                Style.GREY,
                IntStream.range(0, recorded.length).mapToDouble(y -> Days.year(end) - y).toArray(),
                recorded));
  }

  /** Each year's limits span that year's width, so that even one year shows. */
  public static Series band(
      String name, int colour, double[] years, double[] lower, double[] upper) {
    int[] held =
        IntStream.rangeClosed(0, years.length).map(i -> Math.min(i, years.length - 1)).toArray();
    return Series.band(
        name,
        Series.Mark.STEP_BAND,
        colour,
        IntStream.rangeClosed(0, years.length).mapToDouble(i -> years[0] + i - 0.5).toArray(),
        Order.take(lower, held),
        Order.take(upper, held));
  }
}
