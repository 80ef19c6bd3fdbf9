package org.wearout.steps.scenarios;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.wearout.core.fit.Limits;
import org.wearout.core.recurrent.NetworkLevel;
import org.wearout.core.renewal.RenewalModel;
import org.wearout.core.renewal.Scheduler;
import org.wearout.steps.Result;
import org.wearout.steps.option.Settings;
import org.wearout.steps.plan.RenewalWords;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/** The page for those who decide the budget: the answer, the choices, the jobs and the evidence. */
final class CouncilPage {
  private static final int LISTED = 10;
  private static final int MOST_LISTED = 1000;

  private final Comparison all;
  private final RankedUnits units;
  private final RenewalModel model;
  private final Result result;
  private final Report report;
  private final int lastYear;

  private CouncilPage(Comparison all, Result result) {
    this.all = all;
    this.result = result;
    units = all.units();
    model = units.model();
    report = result.report();
    lastYear = all.nothing().last().year();
  }

  static void write(Comparison all, JobList jobs, Result result) {
    CouncilPage page = new CouncilPage(all, result);
    page.answer();
    page.budgets();
    page.jobs(jobs);
    page.evidence();
    page.report.heading("What the plan rests on").bullets(page.assumptions());
    page.report.heading("The numbers in full");
  }

  private void answer() {
    String today = RenewalWords.failures(all.today());
    double holding = all.holding().orElse(Double.NaN);
    report.paragraph(
        "If nothing is renewed, failures go from about "
            + today
            + " a year today to about "
            + RenewalWords.failures(all.nothing().last().expected())
            + " in "
            + lastYear
            + ". "
            + (Double.isNaN(holding)
                ? "No yearly budget holds them at today's level until then."
                : holding == 0
                    ? "They are not expected to rise above today's level, so any renewal lowers them."
                    : "To hold them at today's level takes about "
                        + all.amount(holding)
                        + " a year, which is "
                        + RenewalWords.share(holding / all.networkCost())
                        + " of the cost of renewing everything."));
    List<Report.Figure> figures = new ArrayList<>();
    if (holding > 0) {
      figures.add(
          new Report.Figure(all.amount(holding), "a year holds failures at today's " + today));
    }
    figures.add(
        new Report.Figure(
            RenewalWords.failures(all.nothing().last().expected()),
            "failures in "
                + lastYear
                + " if nothing is renewed (range "
                + RenewalWords.range(all.nothing().last().limits())
                + ")"));
    Scenario featured = all.featured();
    if (featured.programme().size() > 0) {
      figures.add(
          new Report.Figure(
              RenewalWords.failures(featured.avoided()),
              "failures avoided by "
                  + lastYear
                  + " with "
                  + all.name(featured)
                  + " (range "
                  + RenewalWords.range(featured.avoidedLimits())
                  + ")"));
    }
    report.figures(figures);
  }

  private void budgets() {
    report
        .heading("What each budget buys")
        .chart(
            result.chart(ScenarioCharts.FAILURES),
            "Each line is the failures expected under one budget. The shaded range allows for chance, hard years and a rate that wanders."
                + " Those move all the lines together, so the gaps between them are surer than their height.");
    Layout<Scenario> layout =
        Layout.<Scenario>of()
            .text("Budget", all::name)
            .text(
                "Failures in " + lastYear,
                one -> ranged(one.last().expected(), one.last().limits()))
            .text(
                "Failures avoided in all",
                one -> one.budget() == 0 ? "" : ranged(one.avoided(), one.avoidedLimits()))
            .text("Renewed by " + lastYear, one -> RenewalWords.share(one.last().shareRenewed()))
            .text("Spent in all", one -> all.amount(rough(one.total(Scenario.Year::spent))));
    boolean money = all.pricesFailures() && units.priced();
    if (money) {
      layout =
          layout
              .text(
                  "Cost of failures",
                  one -> Words.number(rough(one.total(Scenario.Year::failureCost))))
              .text(
                  "Present value of both",
                  one -> Words.number(rough(one.total(Scenario.Year::presentValue))));
    }
    report.table(layout.frame(all.scenarios()));
    if (money && all.scenarios().size() > 1) {
      Scenario cheapest =
          Collections.min(
              all.scenarios(),
              Comparator.comparingDouble(one -> one.total(Scenario.Year::presentValue)));
      report.paragraph(
          "Up to "
              + lastYear
              + ", the cheapest of these in present value is "
              + all.name(cheapest).toLowerCase(Locale.ROOT)
              + ". That counts only the costs given, and nothing for the life left in the new units then, so it leans against renewal.");
    }
  }

  private static String ranged(double expected, Limits limits) {
    return RenewalWords.failures(expected) + " (" + RenewalWords.range(limits) + ")";
  }

  private static double rough(double value) {
    return new BigDecimal(value).round(new MathContext(3)).doubleValue();
  }

  private void jobs(JobList list) {
    Scenario featured = all.featured();
    List<JobList.Line> first =
        list.lines(featured).takeWhile(line -> line.year() == units.year(0)).toList();
    report.heading("The jobs of " + units.year(0));
    if (first.isEmpty()) {
      report.paragraph(
          all.scenarios().size() == 1
              ? "Set "
                  + ScenarioOptions.BUDGETS.cite()
                  + " to see the jobs that a budget would pay for."
              : "No job is worth doing, or fits the budget, in that year.");
    } else {
      report.paragraph(
          "With "
              + all.name(featured)
              + ", the first year has "
              + Words.count(first.size(), "job")
              + " for "
              + all.amount(featured.years().get(0).spent())
              + ". Those that avoid most for their cost come first. The programme has every year and budget.");
      List<JobList.Line> shown = first.subList(0, Math.min(first.size(), MOST_LISTED));
      report.table(jobLayout().frame(shown.subList(0, Math.min(LISTED, shown.size()))));
      if (shown.size() > LISTED) {
        report.details(
            "The other jobs of " + units.year(0),
            "In the same order.",
            jobLayout().frame(shown.subList(LISTED, shown.size())));
      }
    }
    report.chart(
        result.chart(ScenarioCharts.RISK),
        ScenarioCharts.hasConsequence(all)
            ? "Jobs to the right fail more often, and those higher up do more harm when they do."
            : "Jobs to the right fail more often. Every failure counts alike; give the planner a consequence column to tell them apart.");
  }

  private Layout<JobList.Line> jobLayout() {
    String unit = model.ranking().lengthUnit();
    String project = all.settings().get(ScenarioOptions.PROJECT);
    Layout<JobList.Line> layout =
        Layout.<JobList.Line>of()
            .text(project.isEmpty() ? "Unit" : "Job (" + project + ")", JobList.Line::project)
            .number(
                model.ranking().length().isEmpty()
                    ? "Units"
                    : unit.isEmpty() ? "Length" : "Length (" + unit + ")",
                line -> rough(line.length()));
    if (units.priced()) {
      layout = layout.number("Cost", line -> rough(line.cost()));
    }
    layout =
        layout.number(
            "Failures avoided by " + lastYear,
            line -> RenewalWords.round(line.avoided(), line.avoided() < 1 ? 2 : 1));
    if (all.pricesFailures()) {
      layout = layout.number("Benefit (present value)", line -> rough(line.benefit()));
    }
    return layout.text("Why", JobList.Line::reason);
  }

  private void evidence() {
    report.heading("How well it would have worked");
    if (model.evidence().backtest().isEmpty()) {
      report.paragraph(
          "The forecast has not been tested. Set a backtest year in the Renewal Planner, and the result will stand here.");
      return;
    }
    RenewalModel.Backtest test = model.evidence().backtest().get();
    boolean held = test.limits().lower() <= test.actual() && test.actual() <= test.limits().upper();
    List<String> findings = new ArrayList<>();
    findings.add(
        "It forecast "
            + ranged(test.expected(), test.limits())
            + " failures. There were "
            + Words.number(test.actual())
            + (held ? ", inside that range." : ", outside that range."));
    if (test.actual() > 0) {
      findings.add(
          "The tenth of the network that it ranked worst had "
              + RenewalWords.share(test.share())
              + " of them, where it expected "
              + RenewalWords.share(test.expectedShare())
              + ". The tenth with the most past failures had "
              + RenewalWords.share(test.pastShare())
              + ", and the oldest tenth "
              + RenewalWords.share(test.oldestShare())
              + ".");
    }
    report
        .paragraph(
            "The model was fitted again without the records of "
                + test.years()
                + ", and judged on them.")
        .bullets(findings);
  }

  private List<String> assumptions() {
    Settings settings = all.settings();
    NetworkLevel network = model.process().network();
    int years = all.nothing().years().size();
    int recorded = model.evidence().recorded().length;
    List<String> notes = new ArrayList<>();
    notes.add(
        "It covers "
            + Words.count(units.rows().length, "unit")
            + (units.whole()
                ? ""
                : ", where the planner ranked " + Words.number(model.ranking().units()) + ",")
            + " in "
            + Words.count(units.jobs().count(), "possible job")
            + ". Units added in future are not counted.");
    notes.add(
        "It looks "
            + Words.count(years, "year")
            + " ahead from "
            + Words.count(recorded, "year")
            + " of records"
            + (years > recorded
                ? ", so its later years show a direction, and are less sure than their ranges say."
                : ".")
            + " Units go on ageing as they have so far, and a repair leaves a unit as old as it was.");
    if (network.trend() != 0) {
      notes.add(
          "Apart from ageing, failures have been "
              + (network.trend() > 0 ? "rising" : "falling")
              + " by "
              + RenewalWords.share(Math.abs(Math.expm1(network.trend())))
              + " a year. That is taken to fade, and to come to "
              + RenewalWords.share(Math.abs(network.trendInAll() - 1))
              + " more in all.");
    }
    notes.add(
        "A job renews all its units at the start of its year. A new unit is like the old one"
            + (units.changes().isEmpty() ? "" : " but for " + String.join(", ", units.changes()))
            + ". It ages and fails too, and may be renewed again after "
            + Scheduler.LEAST_LIFE
            + " years.");
    notes.add(costs(settings));
    notes.add(
        "Jobs are chosen by the "
            + (all.pricesFailures() ? "failure costs" : "failures")
            + " that they avoid for their cost"
            + (ScenarioCharts.hasConsequence(all)
                ? ", weighted by " + model.ranking().consequence()
                : "")
            + ". The choice rests on today's records, so make the plan again each year. Unspent money is not carried over.");
    return notes;
  }

  private String costs(Settings settings) {
    if (!units.priced()) {
      return "No costs were given, so the budgets are amounts of network, not money.";
    }
    double perLength = settings.get(ScenarioOptions.COST_PER_LENGTH);
    String unit =
        model.ranking().length().isEmpty()
            ? "unit"
            : model.ranking().lengthUnit().isEmpty()
                ? "unit of length"
                : model.ranking().lengthUnit();
    return "A job costs "
        + Words.number(settings.get(ScenarioOptions.JOB_COST), 6)
        + " plus "
        + (perLength > 0 || model.ranking().cost().isEmpty()
            ? Words.number(perLength, 6) + " for each " + unit
            : "its units' " + model.ranking().cost())
        + "."
        + (all.pricesFailures()
            ? " Today's average failure costs "
                + Words.number(settings.get(ScenarioOptions.FAILURE_COST), 6)
                + "."
            : "")
        + " Prices are today's, and present values are discounted by "
        + Words.percent(settings.get(ScenarioOptions.DISCOUNT_RATE))
        + " a year.";
  }
}
