package org.wearout.steps.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.repair.Histories;
import org.wearout.core.repair.MeanCumulative;
import org.wearout.core.repair.RepairFit;
import org.wearout.core.repair.Restoration;
import org.wearout.steps.Result;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;

/** The Repair History's view. */
final class RepairReport {
  private static final int MOST_BANDS = 4;
  private static final int UNITS_NAMED = 5;
  private static final int UNITS_LISTED = 1000;

  private RepairReport() {}

  static void write(RepairAnalysis run, Result result) {
    Report report = result.report();
    Histories all = run.fleet().histories();
    List<Report.Figure> figures =
        new ArrayList<>(
            List.of(
                new Report.Figure(
                    run.trend().verdict().headline(),
                    all.units() == 1 ? "with age" : "with age, over all units")));
    if (all.units() > 1) {
      figures.add(
          new Report.Figure(
              Words.number(run.standingOut()),
              "of " + Words.count(all.units(), "unit") + " stand out"));
    }
    run.next()
        .ifPresent(
            next -> {
              Limits limits = next.limits(run.level());
              figures.add(
                  new Report.Figure(
                      Words.number(next.mean()),
                      "repairs to expect while "
                          + (all.units() == 1 ? "it runs " : "every unit runs ")
                          + run.span(run.horizon())
                          + " more ("
                          + Words.number(limits.lower())
                          + " to "
                          + Words.number(limits.upper())
                          + ")"));
            });
    if (!Double.isNaN(run.nextCost())) {
      figures.add(
          new Report.Figure(
              Words.number(run.nextCost()), "is their cost, at the mean cost so far"));
    }
    report
        .figures(figures)
        .bullets(run.groups().stream().map(group -> finding(run, group)).toList());
    List<RepairTables.Unit> marked =
        run.groups().stream()
            .flatMap(
                group ->
                    Arrays.stream(group.excess().clearest())
                        .limit(UNITS_LISTED)
                        .mapToObj(at -> new RepairTables.Unit(run.fleet(), group, at)))
            .sorted(Comparator.comparingDouble(RepairTables.Unit::pValue))
            .limit(UNITS_LISTED)
            .toList();
    if (!marked.isEmpty()) {
      report.paragraph(
          "More repairs than chance explains, against units of the same ages"
              + (run.groups().size() > 1 ? " and group: " : ": ")
              + Words.list(marked.stream().map(RepairTables.Unit::id).toList(), UNITS_NAMED)
              + ".");
      report.heading("Units that stand out");
      result.units(
          RepairOptions.TABLE,
          marked.stream().mapToInt(RepairTables.Unit::row).toArray(),
          RepairTables.UNITS.frame(marked),
          10);
    }
    report.routine(
        "The data are "
            + Words.count(all.repairs(), "repair")
            + " of "
            + Words.count(all.units(), "unit")
            + ", of which "
            + Words.number(all.late())
            + " came under watch late. Limits are at "
            + Words.percent(run.level())
            + ". The forecast is for the "
            + Words.count(
                IntStream.range(0, all.units()).filter(unit -> all.serving()[unit]).count(), "unit")
            + " not known to be out of service.");
  }

  private static String finding(RepairAnalysis run, GroupHistory group) {
    Trend trend = group.trend();
    String text =
        (group.name().isEmpty()
                ? ""
                : run.fleet().groups().column() + " " + Words.quote(group.name()) + ". ")
            + trend.verdict().headline()
            + ": "
            + trend.verdict().meaning()
            + (Double.isNaN(trend.pValue()) ? "" : " (" + Words.pValue(trend.pValue()) + ")")
            + ".";
    if (trend.law().isPresent() && !trend.confounded()) {
      Limits beta = trend.law().get().limits(RepairFit::beta, run.level());
      text +=
          " Twice the age brings "
              + doubling(trend.beta())
              + " times the rate of repairs"
              + (beta.upper() < 10
                  ? " (" + doubling(beta.lower()) + " to " + doubling(beta.upper()) + ")."
                  : ".");
    }
    return text + group.chosen().map(fit -> restores(group, fit)).orElse("");
  }

  private static String doubling(double beta) {
    return Words.number(Math.pow(2, beta - 1));
  }

  private static String restores(GroupHistory group, RepairFit fit) {
    return switch (fit.restoration()) {
      case AS_OLD ->
          group.models().stream()
                  .anyMatch(
                      other ->
                          other.restoration().free()
                              && other.beta() > 1
                              && other.qLimits().upper() < 1)
              ? " The forecast takes a repair to leave a unit as it was, though repairs may restore it: see the models of repair."
              : " The data do not show that a repair makes a unit younger.";
      case AS_NEW -> " The forecast takes a repair to make a unit as good as new.";
      case KIJIMA_1, KIJIMA_2 ->
          " A repair removes "
              + Words.percent(1 - fit.q())
              + " ("
              + Words.percent(1 - fit.qLimits().upper())
              + " to "
              + Words.percent(1 - fit.qLimits().lower())
              + ") of "
              + (fit.restoration() == Restoration.KIJIMA_1
                  ? "the wear since the previous one."
                  : "all the wear so far.");
    };
  }

  static Chart chart(RepairAnalysis run) {
    Chart counts =
        curves(run, "Mean cumulative repairs", "Repairs per unit", MeanCumulative::count);
    return run.fleet().histories().costs().length == 0
        ? counts
        : new Panels(
            1,
            List.of(
                counts,
                curves(run, "Mean cumulative cost", "Cost per unit", MeanCumulative::cost)));
  }

  private static XyChart curves(
      RepairAnalysis run,
      String title,
      String label,
      Function<MeanCumulative, MeanCumulative.Curve> part) {
    XyChart chart =
        new XyChart(title, Scale.linear(run.fleet().age()).from(0), Scale.linear(label).from(0))
            .subtitle("A curve that bends upwards is getting worse; a straight one is steady");
    double critical = Normal.critical(run.level());
    for (int g = 0; g < run.groups().size(); g++) {
      GroupHistory group = run.groups().get(g);
      MeanCumulative.Curve curve = part.apply(group.curve());
      int steps = curve.mean().length;
      double[] x =
          DoubleStream.concat(
                  DoubleStream.concat(DoubleStream.of(0), Arrays.stream(group.curve().times())),
                  DoubleStream.of(group.data().oldest()))
              .toArray();
      Function<IntToDoubleFunction, double[]> along =
          value ->
              IntStream.range(-1, steps + 1)
                  .mapToDouble(
                      step ->
                          step < 0 || steps == 0
                              ? 0
                              : value.applyAsDouble(Math.min(step, steps - 1)))
                  .toArray();
      if (run.groups().size() <= MOST_BANDS && group.data().units() > 1) {
        chart.add(
            Series.band(
                "",
                Series.Mark.STEP_BAND,
                g,
                x,
                along.apply(step -> curve.limits(step, critical).lower()),
                along.apply(step -> curve.limits(step, critical).upper())));
      }
      chart.add(
          Series.of(group.name(), Series.Mark.STEP, g, x, along.apply(step -> curve.mean()[step])));
    }
    return chart;
  }
}
