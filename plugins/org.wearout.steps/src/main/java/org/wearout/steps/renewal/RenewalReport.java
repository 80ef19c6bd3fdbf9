package org.wearout.steps.renewal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.wearout.core.recurrent.Gains;
import org.wearout.steps.Result;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.option.Settings;
import org.wearout.steps.plan.PlanYears;
import org.wearout.steps.plan.RenewalWords;
import org.wearout.steps.register.Days;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.register.Window;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/** The plan for a manager: the answer first, then the list, the evidence and the assumptions. */
final class RenewalReport {
  private static final int LISTED = 10;

  private final RenewalPlan plan;
  private final Report report;
  private final String period;

  private RenewalReport(RenewalPlan plan, Report report) {
    this.plan = plan;
    this.report = report;
    period = plan.vantage().years().words();
  }

  static void write(RenewalPlan plan, Result result) {
    RenewalReport writer = new RenewalReport(plan, result.report());
    writer.lead();
    writer.headlines();
    writer.outlook(result.chart(RenewalCharts.FORECAST));
    writer.shortlist(result);
    writer.evidence(result.chart(RenewalCharts.GAINS));
    RenewalBasis.write(plan, result.report());
  }

  private void lead() {
    double avoided = plan.groups().get(0).avoided();
    String share = RenewalWords.share(avoided / plan.total().expected());
    report.paragraph(
        !plan.renews()
            ? "Which units will fail in "
                + period
                + ", how many failures to expect, and where renewal would do most good."
            : avoided > 0
                ? "Renewing "
                    + RenewalWords.share(renewedShare())
                    + " of the "
                    + plan.measure()
                    + " would prevent about "
                    + share
                    + " of the failures expected in "
                    + period
                    + "."
                : "The renewals that fit the budget are not expected to prevent failures in "
                    + period
                    + ".");
  }

  private double renewedShare() {
    return plan.ranking().renewedLength() / Arrays.stream(plan.ranking().length()).sum();
  }

  private void headlines() {
    GroupForecast.Line total = plan.total();
    List<Report.Figure> figures = new ArrayList<>();
    figures.add(
        new Report.Figure(
            RenewalWords.failures(total.expected()),
            "failures expected in "
                + period
                + " if nothing is renewed (range "
                + RenewalWords.range(total.limits())
                + ")"));
    if (plan.renews()) {
      double avoided = plan.groups().get(0).avoided();
      figures.add(
          new Report.Figure(
              Words.count(plan.ranking().renewed().cardinality(), "unit"),
              "to renew within the budget: " + extent()));
      figures.add(
          new Report.Figure(
              RenewalWords.failures(Math.abs(avoided)) + (avoided < 0 ? " more" : " fewer"),
              "failures expected with those renewals, a "
                  + (avoided < 0 ? "rise" : "cut")
                  + " of "
                  + RenewalWords.share(Math.abs(avoided) / total.expected())
                  + " (range "
                  + RenewalWords.range(
                      plan.avoidedLimits().map(count -> avoided < 0 ? -count : count))
                  + ")"));
    } else {
      figures.add(
          new Report.Figure(
              RenewalWords.share(plan.expectedGains().model().share(RivalRankings.TOP)),
              "of them are expected in the worst 10% of " + plan.measure()));
    }
    plan.backtest()
        .filter(test -> test.total().actual() > 0)
        .ifPresent(
            test ->
                figures.add(
                    new Report.Figure(
                        RenewalWords.share(test.rivals().model().share(RivalRankings.TOP)),
                        "of later failures hit the top 10% of "
                            + plan.measure()
                            + " in a test (past failures "
                            + RenewalWords.share(test.rivals().past().share(RivalRankings.TOP))
                            + ", age "
                            + RenewalWords.share(test.rivals().oldest().share(RivalRankings.TOP))
                            + ")")));
    report.figures(figures);
  }

  /** "12,000 m, 3.1% of the length". */
  private String extent() {
    double length = plan.ranking().renewedLength();
    String unit = plan.settings().get(PlannerOptions.LENGTH_UNIT);
    return (plan.has(PlannerOptions.LENGTH) && !unit.isEmpty()
            ? Words.number(length) + " " + unit + ", "
            : "")
        + RenewalWords.share(renewedShare())
        + " of the "
        + plan.measure();
  }

  private void outlook(Chart chart) {
    GroupForecast.Line total = plan.total();
    Window window = plan.estate().register().window();
    int horizon = plan.settings().get(PlannerOptions.HORIZON);
    int before = PlanYears.anniversary(window.end(), -horizon);
    report
        .heading("What to expect")
        .paragraph(
            "If nothing is renewed, expect about "
                + RenewalWords.failures(total.expected())
                + " failures in "
                + period
                + " among the "
                + Words.count(plan.ranking().order().length, "unit")
                + " in service."
                + (before < window.eve()
                    ? ""
                    : " The "
                        + (horizon == 1 ? "year" : horizon + " years")
                        + " before had "
                        + Words.number(plan.estate().failures(before, window.end()))
                        + ".")
                + (plan.renews()
                    ? " With the renewals below, expect about "
                        + RenewalWords.failures(total.renewed())
                        + " (range "
                        + RenewalWords.range(total.renewedLimits())
                        + ")."
                    : ""));
    report.chart(
        chart,
        "The shaded range holds a year's count with "
            + Words.percent(plan.level())
            + " probability if nothing is renewed. It allows for chance, for good and bad years, for a rate that wanders, and for what the records leave uncertain.");
    if (plan.groups().size() > 1) {
      Layout<GroupForecast> layout =
          Layout.<GroupForecast>of()
              .text(plan.settings().get(PlannerOptions.GROUP), GroupForecast::group)
              .number("Units", GroupForecast::units)
              .number("Failures expected", group -> count(group.untouched().total()))
              .text(
                  "Range",
                  group -> RenewalWords.range(group.untouched().limits(horizon, plan.level())));
      if (plan.renews()) {
        layout =
            layout
                .number("Units to renew", GroupForecast::renewedUnits)
                .number("Failures with renewals", group -> count(group.renewed().total()));
      }
      report.table(
          layout.frame(
              plan.groups().stream()
                  .skip(1)
                  .sorted(Comparator.comparingDouble(group -> -group.untouched().total()))
                  .toList()));
    }
  }

  private static double count(double expected) {
    return RenewalWords.round(expected, expected < 10 ? 1 : 0);
  }

  private void shortlist(Result result) {
    Settings settings = plan.settings();
    String rule =
        "Units are ranked by their expected failures in "
            + period
            + (plan.has(PlannerOptions.CONSEQUENCE)
                ? ", weighted by " + settings.get(PlannerOptions.CONSEQUENCE)
                : "")
            + (plan.has(PlannerOptions.COST)
                ? ", for their cost."
                : plan.has(PlannerOptions.LENGTH) ? ", for their length." : ".");
    List<RenewalRanking.Entry> entries = plan.ranking().shortlist();
    String budget =
        !plan.renews()
            ? settings.get(PlannerOptions.BUDGET) > 0
                ? " None fits the budget."
                : " Give a budget to see which fit it, and what renewing them would save."
            : " The plan renews "
                + Words.count(entries.size(), "unit")
                + " ("
                + extent()
                + ")"
                + (plan.has(PlannerOptions.COST)
                    ? " for "
                        + Words.number(plan.ranking().spent())
                        + " of a budget of "
                        + Words.number(settings.get(PlannerOptions.BUDGET))
                    : "")
                + ". They account for "
                + RenewalWords.share(
                    entries.stream().mapToDouble(RenewalRanking.Entry::expected).sum()
                        / plan.total().expected())
                + " of the expected failures.";
    report.heading("What to renew first").paragraph(rule + budget);
    Layout<RenewalRanking.Entry> layout =
        Layout.<RenewalRanking.Entry>of()
            .whole("Rank", RenewalRanking.Entry::rank)
            .text("Unit", RenewalRanking.Entry::id);
    if (plan.has(PlannerOptions.GROUP)) {
      layout = layout.text(settings.get(PlannerOptions.GROUP), RenewalRanking.Entry::group);
    }
    if (plan.has(PlannerOptions.LENGTH)) {
      layout =
          layout.number(
              plan.has(PlannerOptions.LENGTH_UNIT)
                  ? "Length (" + settings.get(PlannerOptions.LENGTH_UNIT) + ")"
                  : "Length",
              RenewalRanking.Entry::length);
    }
    if (plan.has(PlannerOptions.CONSEQUENCE)) {
      layout =
          layout.number(
              settings.get(PlannerOptions.CONSEQUENCE), RenewalRanking.Entry::consequence);
    }
    if (plan.has(PlannerOptions.COST)) {
      layout = layout.number(settings.get(PlannerOptions.COST), RenewalRanking.Entry::cost);
    }
    double average = plan.ranking().averagePriority();
    result.units(
        RegisterOptions.REGISTER,
        plan.ranking().shortlistRows(),
        layout
            .whole("Age (years)", entry -> Math.rint(entry.age()))
            .whole("Past failures", RenewalRanking.Entry::past)
            .number(
                "Expected failures",
                entry -> RenewalWords.round(entry.expected(), entry.expected() < 0.01 ? 4 : 2))
            .number(
                "Chance of failing (%)",
                entry -> RenewalWords.round(100 * entry.chance(), entry.chance() < 0.01 ? 2 : 0))
            .number("Times average priority", entry -> count(entry.priority() / average))
            .frame(entries),
        LISTED);
  }

  private void evidence(Chart gains) {
    report.heading("How well it would have worked");
    if (plan.backtest().isEmpty()) {
      report.paragraph(
          "This plan has not been tested. Set "
              + PlannerOptions.BACKTEST_FROM.cite()
              + " to a year some way before the window's end, to see how a plan made then would have fared.");
      report.chart(gains, "How the coming failures are spread if the model is right.");
      return;
    }
    Backtest test = plan.backtest().get();
    Backtest.Line total = test.total();
    RivalRankings rivals = test.rivals();
    report.paragraph(
        "The planner was run again knowing only the failures up to "
            + Days.text(test.vantage().years().eve())
            + ", and judged on "
            + test.vantage().years().words()
            + ".");
    List<String> verdicts = new ArrayList<>();
    verdicts.add(
        "The count: for the units then in service it forecast "
            + RenewalWords.failures(total.expected())
            + " failures (range "
            + RenewalWords.range(total.limits())
            + "). There were "
            + Words.number(total.actual())
            + (total.held() ? ", inside that range." : ", outside that range."));
    if (total.actual() > 0) {
      verdicts.add(
          "The ranking: its top 10% of "
              + plan.measure()
              + " had "
              + Words.number(rivals.model().held(RivalRankings.TOP))
              + " of those failures. That is "
              + against(rivals.model(), rivals.oldest())
              + " taking the oldest first, and "
              + against(rivals.model(), rivals.past())
              + " taking those with the most past failures."
              + (plan.has(PlannerOptions.CONSEQUENCE) || plan.has(PlannerOptions.COST)
                  ? " This tests where failures fall, without consequence or cost."
                  : ""));
    }
    report.bullets(verdicts);
    Layout<Map.Entry<String, Gains>> layout =
        Layout.<Map.Entry<String, Gains>>of()
            .text("Share of later failures (%)", Map.Entry::getKey);
    for (double share : RivalRankings.SHARES) {
      layout =
          layout.number(
              "In the top " + RenewalWords.share(share) + " of " + plan.measure(),
              row -> RenewalWords.round(100 * row.getValue().share(share), 0));
    }
    report.table(
        layout.frame(
            List.of(
                Map.entry("The planner", rivals.model()),
                Map.entry("What the planner expected", rivals.expected().get(0)),
                Map.entry("Most past failures first", rivals.past()),
                Map.entry("Oldest first", rivals.oldest()))));
    report.chart(
        gains,
        "Read up from a share of "
            + plan.measure()
            + " to see what share of the later failures each ranking would have found there.");
  }

  /** A difference under a Poisson standard error of the two counts is called a draw. */
  private static String against(Gains model, Gains rule) {
    double ours = model.held(RivalRankings.TOP);
    double theirs = rule.held(RivalRankings.TOP);
    return (Math.abs(ours - theirs) <= Math.sqrt(ours + theirs)
            ? "close to"
            : ours > theirs ? "more than" : "fewer than")
        + " the "
        + Words.number(theirs)
        + " found by";
  }
}
