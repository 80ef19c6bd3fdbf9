package org.wearout.steps.warranty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.forecast.Period;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;

/** The Warranty Forecast's view. */
final class WarrantyReport {
  private static final int PAST_PERIODS = 36;
  private static final int LOTS_NAMED = 5;

  private WarrantyReport() {}

  static void write(Report report, WarrantyTables.Run run, boolean shipping) {
    Outlook outlook = run.outlook();
    Book book = outlook.book();
    Period last = outlook.last();
    double price = book.price().mean();
    boolean ends = Double.isFinite(book.cover().length());
    List<Report.Figure> figures = new ArrayList<>();
    figures.add(
        new Report.Figure(
            Words.number(last.total().mean()),
            "returns in the next "
                + Words.count(last.number(), book.noun())
                + " ("
                + last.range()
                + (shipping ? "), future shipments included" : ")")));
    if (!Double.isNaN(price)) {
      figures.add(
          new Report.Figure(
              Words.number(price * last.total().mean()),
              "is their cost, at " + Words.number(price) + " each"));
    }
    figures.add(
        new Report.Figure(
            Double.isNaN(price)
                ? Words.count(outlook.reserveReturns(run.confidence()), "return")
                : Words.number(outlook.reserve(run.confidence())),
            "is the reserve that suffices with a chance of " + Words.percent(run.confidence())));
    report
        .figures(figures)
        .paragraph(
            "The reserve is for the units shipped so far, "
                + (ends
                    ? "until their warranty ends"
                    : "within the horizon only, as the warranty has no length")
                + ". "
                + Words.count(outlook.stillToCome(), "more return")
                + " can be expected of them"
                + (outlook.lag() > 0 ? ", those not yet reported included." : "."));
    List<String> marked =
        run.lots().stream()
            .filter(Lot::marked)
            .sorted(Comparator.comparingDouble(Lot::pValue))
            .map(
                lot ->
                    Words.quote(lot.name())
                        + " ("
                        + Words.number(lot.returned())
                        + " where "
                        + Words.number(lot.usual())
                        + " are usual)")
            .toList();
    if (run.lots().size() > 1) {
      report.paragraph(
          marked.isEmpty()
              ? "No lot returns more than chance explains."
              : "Lots that return more than the rest: "
                  + String.join(", ", marked.subList(0, Math.min(LOTS_NAMED, marked.size())))
                  + (marked.size() > LOTS_NAMED ? " and more." : "."));
    }
    report.paragraph(
        run.tested()
            .map(
                test ->
                    "Made "
                        + Words.count(test.forecast().number(), book.noun())
                        + " earlier, the forecast for that time would have been "
                        + Words.count(test.forecast().total().mean(), "return")
                        + " ("
                        + test.forecast().range()
                        + "). There were "
                        + Words.number(test.actualTotal())
                        + ".")
            .orElse("The forecast was not backtested."));
    report.routine(
        "The "
            + Distribution.noun(outlook.law().family())
            + " distribution was fitted to "
            + Words.count(outlook.settled().total(), "return")
            + " of "
            + Words.count(run.shipped(), "unit")
            + " in "
            + Words.count(run.lots().size(), "lot")
            + ". Limits are at "
            + Words.percent(run.level())
            + ", and hold both chance and the error of the fit. A unit that came back is not replaced.");
  }

  static Chart chart(Outlook outlook) {
    Book book = outlook.book();
    double[] recent = book.returns().recent();
    IntToDoubleFunction since =
        period -> recent[Math.min(recent.length - 1, -book.ticksTo(period))];
    int[] past =
        IntStream.rangeClosed(1 - PAST_PERIODS, 0)
            .filter(period -> -book.ticksTo(period) < recent.length - 1)
            .toArray();
    String noun = book.noun().substring(0, 1).toUpperCase(Locale.ROOT) + book.noun().substring(1);
    XyChart chart =
        new XyChart(
            "Returns in each " + book.noun(),
            Scale.of(noun + "s after the end of the data", Scale.Kind.WHOLE),
            Scale.linear("Returns").from(0));
    for (boolean settled : List.of(true, false)) {
      int[] own =
          Arrays.stream(past)
              .filter(period -> (-book.ticksTo(period) >= outlook.lag()) == settled)
              .toArray();
      if (own.length > 0) {
        chart.add(
            Series.of(
                settled ? "Returned" : "Not fully reported",
                Series.Mark.BARS,
                settled ? Style.GREY : 4,
                Arrays.stream(own).asDoubleStream().toArray(),
                Arrays.stream(own)
                    .mapToDouble(
                        period -> since.applyAsDouble(period - 1) - since.applyAsDouble(period))
                    .toArray()));
      }
    }
    return Period.draw(chart, outlook.periods());
  }
}
