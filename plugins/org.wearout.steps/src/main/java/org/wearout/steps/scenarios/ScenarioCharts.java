package org.wearout.steps.scenarios;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wearout.core.renewal.RenewalModel;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.plan.RecordedYears;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;

/** The charts of Renewal Scenarios. */
final class ScenarioCharts {
  static final Port FAILURES =
      Ports.CHART.described(
          "Failures per year",
          "The recorded failures of each year, and those expected under each budget.");
  static final Port RISK =
      Port.chart(
          "risk",
          "Likelihood and consequence",
          "Each job's likelihood of failure against its consequence, coloured by when it is renewed.");

  /** The years whose jobs are told apart from the later ones. */
  private static final int SOON = 10;

  private ScenarioCharts() {}

  static Chart failures(Comparison all) {
    RenewalModel model = all.units().model();
    XyChart chart =
        RecordedYears.chart(
            "Failures per year under each budget",
            model.ranking().eve(),
            all.units().whole() ? model.evidence().recorded() : new double[0]);
    Scenario featured = all.featured();
    double[] years = featured.each(Scenario.Year::year);
    chart.add(
        RecordedYears.band(
            Words.percent(all.settings().get(Inference.LEVEL))
                + " range, "
                + all.name(featured).toLowerCase(Locale.ROOT),
            all.scenarios().indexOf(featured),
            years,
            featured.each(year -> year.limits().lower()),
            featured.each(year -> year.limits().upper())));
    for (int s = 0; s < all.scenarios().size(); s++) {
      Scenario one = all.scenarios().get(s);
      chart.add(
          Series.of(
              all.name(one),
              years.length == 1 ? Series.Mark.POINTS : Series.Mark.LINE,
              s,
              years,
              one.each(Scenario.Year::expected)));
    }
    return chart.horizontal(all.today(), "Today's level");
  }

  static boolean hasConsequence(Comparison all) {
    return !all.units().model().ranking().consequence().isEmpty();
  }

  /** With no consequences, a job's cost stands in their place. */
  static Chart risk(Comparison all) {
    RankedUnits units = all.units();
    RenewalModel.Ranking made = units.model().ranking();
    Scenario featured = all.featured();
    int years = featured.years().size();
    int soon = Math.min(SOON, years);
    int[] first = featured.programme().firstYears();
    boolean lengths = !made.length().isEmpty();
    double per = (lengths ? 1000.0 : 1.0) / made.horizon();
    XyChart chart =
        new XyChart(
                hasConsequence(all) ? "Likelihood against consequence" : "Likelihood against cost",
                Scale.of(
                    "Expected failures a year for each "
                        + (lengths ? all.length(1000) + " of length" : "unit"),
                    Scale.Kind.LOG),
                hasConsequence(all)
                    ? Scale.linear("Consequence (" + made.consequence() + "), times the usual")
                        .from(0)
                    : Scale.of("Cost of the job", Scale.Kind.LOG))
            .subtitle("Each point is a job. " + all.name(featured) + ".");
    int[] starts = {soon, 1, 0};
    int[] ends = {years + 1, soon, 1};
    List<String> names =
        List.of("Later or never", "By " + units.year(soon - 1), "Renewed in " + units.year(0));
    int[] colours = {Style.GREY, 0, 1};
    for (int k = 0; k < starts.length; k++) {
      int from = starts[k];
      int to = ends[k];
      IntUnaryOperator year = job -> first[units.jobs().units()[units.jobs().starts()[job]]];
      int[] jobs =
          IntStream.range(0, units.jobs().count())
              .filter(job -> year.applyAsInt(job) >= from && year.applyAsInt(job) < to)
              .toArray();
      if (jobs.length > 0) {
        chart.add(
            Series.of(
                names.get(k),
                Series.Mark.POINTS,
                colours[k],
                Arrays.stream(jobs)
                    .mapToDouble(job -> per * units.expected(job) / units.length(job))
                    .toArray(),
                Arrays.stream(jobs)
                    .mapToDouble(
                        job ->
                            hasConsequence(all) ? units.consequence(job) : units.jobs().cost()[job])
                    .toArray()));
      }
    }
    return chart;
  }
}
