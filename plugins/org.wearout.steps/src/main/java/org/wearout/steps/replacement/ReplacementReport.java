package org.wearout.steps.replacement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearout.core.fit.Limits;
import org.wearout.core.policy.CostCurve;
import org.wearout.core.policy.Costs;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.UnitOfAge;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/** The Replacement Age's view, and the cost curves that it draws. */
final class ReplacementReport {
  /** So many rows get a cost curve in the table, and fewer in the chart. */
  static final int MOST_CURVES = 100;

  private static final int MOST_DRAWN = 6;
  private static final int POINTS = 120;

  /** A point of a row's cost curve. */
  record Point(int row, double age, double cost, double runToFailure) {}

  static final Layout<Point> CURVE =
      Layout.<Point>of()
          .whole("row", point -> point.row() + 1)
          .number("age", Point::age)
          .number("cost_rate", Point::cost)
          .number("saving", point -> 1 - point.cost() / point.runToFailure());

  private ReplacementReport() {}

  static List<Point> curve(Policies policies, int row) {
    CostCurve curve = new CostCurve(policies.life(row), policies.costs());
    Policy policy = policies.of(row);
    double last =
        Math.min(
            curve.ageOfShare(0.99),
            4 * (policy.early() ? policy.age() : policies.model().ages().last()));
    return IntStream.rangeClosed(1, POINTS)
        .mapToDouble(k -> Math.max(last, policy.early() ? policy.age() : 0) * k / POINTS)
        .mapToObj(age -> new Point(row, age, curve.cost(age), policy.runToFailure()))
        .toList();
  }

  private static String name(Policies policies, int row) {
    return policies.named().columns().stream()
        .map(column -> column.text(row))
        .collect(Collectors.joining(", "));
  }

  static Chart chart(Policies policies, UnitOfAge unit) {
    int[] rows = policies.first(MOST_DRAWN);
    double top =
        1.5
            * Arrays.stream(rows)
                .mapToDouble(row -> policies.of(row).runToFailure())
                .max()
                .orElseThrow();
    XyChart chart =
        new XyChart(
                "Cost by age of replacement",
                Scale.linear(
                        "Age of replacement, in "
                            + (unit.known() ? unit.name() : "the model's unit"))
                    .from(0),
                Scale.linear("Cost per " + unit.one()).from(0).to(top))
            .subtitle("A dot marks the least cost, and a dashed line that of running to failure");
    for (int k = 0; k < rows.length; k++) {
      List<Point> points = curve(policies, rows[k]);
      Policy policy = policies.of(rows[k]);
      double[] ages = points.stream().mapToDouble(Point::age).toArray();
      chart
          .add(
              Series.of(
                  name(policies, rows[k]),
                  Series.Mark.LINE,
                  k,
                  ages,
                  points.stream().mapToDouble(Point::cost).toArray()))
          .add(
              Series.of(
                  "",
                  Series.Mark.DASHED,
                  k,
                  new double[] {0, ages[POINTS - 1]},
                  new double[] {policy.runToFailure(), policy.runToFailure()}))
          .add(
              Series.of(
                  "",
                  Series.Mark.POINTS,
                  k,
                  new double[] {policy.age()},
                  new double[] {policy.cost()}));
      if (rows.length == 1) {
        chart
            .vertical(policy.doubt().age().lower(), "")
            .vertical(policy.doubt().age().upper(), "Limits of the best age");
      }
    }
    return chart;
  }

  static void write(Report report, Policies policies, double level, UnitOfAge unit) {
    int[] rows = policies.first(MOST_DRAWN);
    Policy only = policies.of(rows[0]);
    if (policies.rows() > 1) {
      report
          .figures(
              List.of(
                  new Report.Figure(
                      Words.number(policies.count(Policy::early)),
                      "of "
                          + Words.count(policies.rows(), "kind")
                          + " of unit are worth replacing early")))
          .bullets(
              Arrays.stream(rows)
                  .mapToObj(
                      row ->
                          (name(policies, row).isEmpty() ? "Row " + (row + 1) : name(policies, row))
                              + ". "
                              + advice(policies.of(row), unit))
                  .toList());
    } else {
      report
          .figures(
              only.early()
                  ? List.of(
                      new Report.Figure(unit.amount(only.age()), "is the best age to replace at"),
                      new Report.Figure(
                          Words.percent(only.saving()), "is saved against running to failure"))
                  : List.of(
                      new Report.Figure("Do not replace early", "running to failure costs least")))
          .paragraph(advice(only, unit));
    }
    if (policies.rows() > rows.length) {
      report.paragraph("The table of policies has the other rows.");
    }
    Costs costs = policies.costs();
    report.routine(
        "A planned replacement costs "
            + Words.number(costs.planned())
            + " and a failure "
            + Words.number(costs.failure())
            + (costs.rate() > 0
                ? ", discounted by "
                    + Words.percent(Math.expm1(costs.rate()))
                    + " for each "
                    + unit.one()
                : "")
            + ". Each replacement is new and of the same kind. Limits are at "
            + Words.percent(level)
            + ", and take the costs as known."
            + (unit.known()
                ? ""
                : " Ages are in the unit of the model's data, which can be named under "
                    + UnitOfAge.OPTION.cite()
                    + "."));
  }

  private static String advice(Policy policy, UnitOfAge unit) {
    Limits ages = policy.doubt().age();
    if (!policy.early()) {
      return "Do not replace early: no age saves anything against running to failure, at "
          + Words.number(policy.cost())
          + " per "
          + unit.one()
          + "."
          + (policy.undecided()
              ? " Within the model's limits, an age from "
                  + unit.amount(ages.lower())
                  + " on might."
              : "");
    }
    Limits saving = policy.doubt().saving();
    return "Replace at "
        + unit.age(policy.age())
        + ", by which "
        + Words.percent(policy.failing())
        + " have failed. That costs "
        + Words.number(policy.cost())
        + " per "
        + unit.one()
        + " in place of "
        + Words.number(policy.runToFailure())
        + ", a saving of "
        + Words.percent(policy.saving())
        + "."
        + (Double.isNaN(ages.lower())
            ? ""
            : " The model's uncertainty puts the best age between "
                + Words.number(ages.lower())
                + " and "
                + (policy.undecided() ? "never" : unit.amount(ages.upper()))
                + ", and the saving between "
                + Words.percent(saving.lower())
                + " and "
                + Words.percent(saving.upper())
                + ".");
  }
}
