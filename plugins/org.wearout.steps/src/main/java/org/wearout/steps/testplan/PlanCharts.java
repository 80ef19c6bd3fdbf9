package org.wearout.steps.testplan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.demonstration.Demonstration;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.report.Words;

/** The charts of the Test Planner. */
final class PlanCharts {
  private static final int POINTS = 60;

  private PlanCharts() {}

  /**
   * Whole numbers of units from a tenth to ten times the plan's, each above the failures allowed.
   */
  static double[] unitsAround(double units, int failures) {
    double fewest = Math.max(failures + 1, units / 10);
    double most = Math.max(fewest + 10, Math.min(Demonstration.MOST_UNITS, 10 * units));
    return Arrays.stream(Series.grid(Math.log(fewest), Math.log(most), POINTS))
        .map(x -> Math.rint(Math.exp(x)))
        .distinct()
        .toArray();
  }

  /** The plan's allowance of failures and the two next to it. */
  static int[] allowances(SolvedPlan plan) {
    int first = Math.max(0, plan.rule().failuresAllowed() - 1);
    return IntStream.range(first, first + 3).toArray();
  }

  static Chart tradeOff(SolvedPlan plan) {
    XyChart chart =
        new XyChart(
                "Units against test time",
                Scale.of("Test time for each unit", Scale.Kind.LOG),
                Scale.of("Units", Scale.Kind.LOG))
            .subtitle(
                "Every plan on a line shows a reliability of "
                    + TestPlanner.share(plan.reliability())
                    + " with "
                    + Words.percent(plan.rule().confidence())
                    + " confidence.");
    int colour = 0;
    for (int failures : allowances(plan)) {
      Demonstration rule = plan.with(failures, plan.rule().shape());
      double[] units = unitsAround(plan.units(), failures);
      int[] order = IntStream.range(0, units.length).map(i -> units.length - 1 - i).toArray();
      double[] falling = Order.take(units, order);
      double[] times =
          Arrays.stream(falling).map(n -> rule.testTime(plan.reliability(), n)).toArray();
      chart.add(
          Series.of(
              Words.count(failures, "failure") + " allowed",
              Series.Mark.LINE,
              colour++,
              times,
              falling));
    }
    return chart.add(
        Series.of(
            "This plan",
            Series.Mark.POINTS,
            6,
            new double[] {plan.testTime()},
            new double[] {plan.units()}));
  }

  static Chart passing(SolvedPlan plan) {
    Demonstration rule = plan.rule();
    double[] chances = Series.grid(0.005, 0.995, 100);
    double[] lives =
        Arrays.stream(chances)
            .map(chance -> rule.meanLife(plan.reliabilityToPass(chance)))
            .toArray();
    return new XyChart(
            "Chance of passing",
            Scale.of("True mean life", Scale.Kind.LOG),
            Scale.of("Chance of passing", Scale.Kind.PERCENT).from(0).to(1))
        .subtitle("A product must be well above the goal to pass reliably.")
        .add(Series.of("", Series.Mark.LINE, 0, lives, chances))
        .vertical(rule.meanLife(plan.reliability()), "Goal")
        .vertical(plan.trueLife(), "Given life");
  }
}
