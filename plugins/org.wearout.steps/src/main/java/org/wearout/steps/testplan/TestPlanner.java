package org.wearout.steps.testplan;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.wearout.core.demonstration.Demonstration;
import org.wearout.steps.Call;
import org.wearout.steps.Category;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.option.Option;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;
import org.wearout.steps.warning.WarningCode;

/** The Test Planner step. */
@AutoService(Step.class)
public final class TestPlanner implements Step {
  private static final double[] CHANCES = {
    0.01, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.99
  };

  /** The factor by which the shape is varied, to show how much the plan rests on it. */
  private static final double SHAPE_DOUBT = 1.25;

  private static final Port SUMMARY =
      Ports.SUMMARY.described("Plan", "One row with the plan and every warning.");

  private static final Port PLANS =
      Port.table(
          "plans",
          "Other plans",
          "Units and test times that show the same, by the failures allowed.");

  private static final Port CHART =
      Ports.CHART.described(
          "Units against time", "The plans that show the same: fewer units must run for longer.");

  private static final Port PASSING_CHART =
      Port.chart(
          "passing-chart",
          "Chance of passing",
          "The chance that a product of each true mean life passes the test.");

  private static final Port PASSING =
      Port.table(
          "passing",
          "Chances of passing",
          "How good a product must truly be to pass with each chance.");

  private static final Layout<SolvedPlan> PLAN =
      Layout.<SolvedPlan>of()
          .whole("units", SolvedPlan::units)
          .number("test_time", SolvedPlan::testTime)
          .whole("failures_allowed", plan -> plan.rule().failuresAllowed())
          .number("total_time", plan -> plan.units() * plan.testTime());

  private static final Layout<SolvedPlan> ANSWER =
      PLAN.number("reliability", SolvedPlan::reliability)
          .number("mission", plan -> plan.rule().mission())
          .number("mean_life", plan -> finite(plan.rule().meanLife(plan.reliability())))
          .number("achieved_confidence", plan -> 1 - plan.passChance(plan.reliability()))
          .number(
              "pass_chance", plan -> plan.passChance(plan.rule().reliabilityOf(plan.trueLife())));

  private record Passing(double chance, double reliability, double meanLife) {}

  private static final Layout<Passing> PASSES =
      Layout.<Passing>of()
          .number("pass_chance", Passing::chance)
          .number("true_reliability", Passing::reliability)
          .number("true_mean_life", row -> finite(row.meanLife()));

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  @Override
  public String name() {
    return "Test Planner";
  }

  @Override
  public String purpose() {
    return "Works out how many units to test, or for how long, to demonstrate a reliability.";
  }

  @Override
  public String help() {
    return """
        Plans a demonstration test: units run for a set time, and the test is passed if no more than the allowed number \
        fail. Give two of the units, the test time and the reliability, and the node solves for the third. It needs no table.

        A test longer than the mission needs fewer units, by an amount that rests on the Weibull shape. Take the shape \
        from Life Data Analysis of an earlier test.

        Look at the chance of passing too. A product that just meets the goal will most likely fail the test.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "demonstration test",
        "sample size",
        "success run",
        "zero failure",
        "binomial",
        "reliability",
        "operating characteristic");
  }

  @Override
  public Category category() {
    return Category.PLAN;
  }

  @Override
  public List<Port> inputs() {
    return List.of();
  }

  @Override
  public List<Port> outputs() {
    return List.of(SUMMARY, PLANS, CHART, PASSING_CHART, PASSING);
  }

  @Override
  public List<Option<?>> options() {
    return PlanOptions.ALL;
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    SolvedPlan.of(setup.settings());
    plan.table(SUMMARY, ANSWER).table(PLANS, PLAN).table(PASSING, PASSES);
  }

  @Override
  public void run(Call call, Result result) {
    SolvedPlan plan = SolvedPlan.of(call.settings());
    List<SolvedPlan> others = new ArrayList<>();
    for (int failures : PlanCharts.allowances(plan)) {
      call.progress().check();
      Demonstration rule = plan.with(failures, plan.rule().shape());
      for (double units : PlanCharts.unitsAround(plan.units(), failures)) {
        double time = finite(rule.testTime(plan.reliability(), units));
        others.add(new SolvedPlan(rule, units, time, plan.reliability(), Double.NaN));
      }
    }
    List<Passing> passes = new ArrayList<>();
    for (double chance : CHANCES) {
      double reliability = plan.reliabilityToPass(chance);
      passes.add(new Passing(chance, reliability, plan.rule().meanLife(reliability)));
    }
    result
        .table(SUMMARY, ANSWER.row(plan))
        .table(PLANS, PLAN.frame(others))
        .table(PASSING, PASSES.frame(passes))
        .chart(CHART, PlanCharts.tradeOff(plan))
        .chart(PASSING_CHART, PlanCharts.passing(plan));
    if (call.get(PlanOptions.SHAPE).isEmpty() && plan.testTime() != plan.rule().mission()) {
      call.warn(
          WarningCode.ASSUMPTION_UNCHECKED,
          "The test time differs from the mission, and no shape was given, so the failure rate is taken as constant. The test"
              + " shows less than it claims if "
              + (plan.testTime() < plan.rule().mission() ? "units wear out" : "failures come early")
              + ". Give the shape under "
              + PlanOptions.SHAPE.cite()
              + ".");
    }
    describe(plan, result.report());
  }

  private static void describe(SolvedPlan plan, Report report) {
    Demonstration rule = plan.rule();
    int allowed = rule.failuresAllowed();
    report
        .figures(
            List.of(
                new Report.Figure(Words.number(plan.units()), plan.units() == 1 ? "unit" : "units"),
                new Report.Figure(Words.number(plan.testTime(), 4), "test time for each"),
                new Report.Figure(
                    share(plan.reliability()),
                    "reliability at age " + Words.number(rule.mission(), 4))))
        .paragraph(
            "Run "
                + Words.count(plan.units(), "unit")
                + " to age "
                + Words.number(plan.testTime(), 4)
                + ". If "
                + (allowed == 0
                    ? "none fails"
                    : "at most " + allowed + (allowed == 1 ? " fails" : " fail"))
                + ", that shows with "
                + Words.percent(rule.confidence())
                + " confidence that at least "
                + share(plan.reliability())
                + " of such units reach age "
                + Words.number(rule.mission(), 4)
                + ".");
    String given =
        Double.isNaN(plan.trueLife())
            ? ""
            : " One with a mean life of "
                + Words.number(plan.trueLife())
                + " passes with a chance of "
                + Words.percent(plan.passChance(rule.reliabilityOf(plan.trueLife())))
                + ".";
    report.paragraph(
        "To pass nine times in ten, a product needs a true reliability of "
            + share(plan.reliabilityToPass(0.9))
            + "."
            + given);
    if (plan.testTime() != rule.mission()) {
      double worse =
          plan.testTime() > rule.mission()
              ? rule.shape() / SHAPE_DOUBT
              : rule.shape() * SHAPE_DOUBT;
      report.paragraph(
          "This rests on a Weibull shape of "
              + Words.number(rule.shape())
              + ". Were it "
              + Words.number(worse)
              + ", the test would show "
              + share(plan.with(allowed, worse).reliability(plan.units(), plan.testTime()))
              + ".");
    }
  }

  /** A reliability with enough digits to show how far it is from 1. */
  static String share(double reliability) {
    int nines = (int) Math.min(12, -Math.log10(1 - reliability));
    return Words.number(100 * reliability, Math.max(3, 2 + nines)) + "%";
  }
}
