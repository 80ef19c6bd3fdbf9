package org.wearout.steps.register;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;

/** The dates of a register and its log as they were understood, so that a misreading shows. */
public final class Overview {
  private final Window window;
  private final Tally installed;
  private final Tally failed;
  private final Chart chart;

  /** A column's dates: all of them, and those that are used. */
  private record Tally(String what, String column, YearCounts all, YearCounts used) {
    Tally(String what, Dates dates, IntPredicate used) {
      this(what, dates.column().name(), dates.byYear(), dates.byYear(used));
    }

    String words() {
      String opening = what + ", from " + Words.quote(column) + ": ";
      if (all.total() == 0) {
        return opening + "no dates.";
      }
      return opening
          + Words.count(all.total(), "date")
          + ", "
          + all.range()
          + (used.total() == all.total()
              ? "."
              : used.total() == 0
                  ? ". None is used."
                  : ". Of those, " + Words.number(used.total()) + " used, " + used.range() + ".");
    }

    /** Bars from the first year to the last, which span the given years too. */
    XyChart bars(String noun, IntStream spanned) {
      IntSummaryStatistics span = IntStream.concat(all.years(), spanned).summaryStatistics();
      int[] years = IntStream.rangeClosed(span.getMin(), span.getMax()).toArray();
      double[] x = IntStream.of(years).asDoubleStream().toArray();
      XyChart bars =
          new XyChart(
              what + " by year",
              Scale.of("Calendar year", Scale.Kind.WHOLE),
              Scale.of(noun, Scale.Kind.WHOLE).from(0));
      boolean some = used.total() < all.total();
      if (some) {
        bars.add(
            Series.of(
                "All dates read",
                Series.Mark.BARS,
                Style.GREY,
                x,
                IntStream.of(years).mapToDouble(all::in).toArray()));
      }
      return bars.add(
          Series.of(
              some ? "Used" : "",
              Series.Mark.BARS,
              0,
              x,
              IntStream.of(years).mapToDouble(used::in).toArray()));
    }
  }

  /**
   * Takes the failure dates, and which of their rows count.
   *
   * @param what names them in a title, such as "Failures"
   */
  public Overview(Register register, Dates failures, IntPredicate counted, String what) {
    window = register.window();
    installed = new Tally("Installations", register.installed(), register.exclusions()::inUse);
    failed = new Tally(what, failures, counted);
    IntStream.Builder edges = IntStream.builder();
    if (hasStart()) {
      edges.add(Days.year(window.start()));
    }
    if (!window.isOpenEnded()) {
      edges.add(Days.year(window.end()));
    }
    XyChart bars = failed.bars("Failures", edges.build());
    // A year's bar is centred on its number, so the year begins half a unit before.
    if (hasStart()) {
      bars.vertical(Days.decimalYear(window.eve()) - 0.5, "Window");
    }
    if (!window.isOpenEnded()) {
      bars.vertical(Days.decimalYear(window.end()) - 0.5, "");
    }
    chart = new Panels(2, List.of(installed.bars("Units", IntStream.empty()), bars));
  }

  private boolean hasStart() {
    return !window.equals(window.withoutStart());
  }

  /** The chart for {@link LogProfile#CHART}. */
  public Chart chart() {
    return chart;
  }

  /** Adds the ranges of the dates and the chart. */
  public void report(Report report) {
    String span =
        (hasStart() ? Days.text(window.start()) : "each unit's installation")
            + " to "
            + (window.isOpenEnded() ? "its last record" : Days.text(window.end()));
    report
        .bullets(List.of(installed.words(), failed.words(), "Window: " + span + "."))
        .chart(
            chart,
            "Check these against what you know. A lone spike or a far-off year suggests misread dates."
                + " Empty or low years inside the dashed lines suggest that the log covers less than the window.");
  }
}
