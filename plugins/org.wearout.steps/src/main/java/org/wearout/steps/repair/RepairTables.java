package org.wearout.steps.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearout.core.count.ComingCount;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.repair.Histories;
import org.wearout.core.repair.MeanCumulative;
import org.wearout.core.repair.NextRepairs;
import org.wearout.core.repair.RepairFit;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.Schema;

/** The Repair History's tables. */
final class RepairTables {
  static final Layout<Trend> TREND =
      Layout.<Trend>of()
          .text("trend", trend -> trend.verdict().id())
          .number("trend_p_value", Trend::pValue)
          .number("laplace_z", trend -> trend.tests().laplace())
          .number("laplace_p_value", trend -> Normal.twoSided(trend.tests().laplace()))
          .number("mil_hdbk_chi_square", trend -> trend.tests().handbook().statistic())
          .number("mil_hdbk_p_value", trend -> trend.tests().handbookP())
          .number("crow_amsaa_beta", Trend::beta);

  static final Layout<RepairAnalysis> SUMMARY =
      Layout.<RepairAnalysis>of()
          .whole("rows", run -> run.fleet().used())
          .whole("units", run -> run.fleet().histories().units())
          .whole("events", run -> run.fleet().histories().repairs())
          .whole("truncated", run -> run.fleet().histories().late())
          .whole("excluded", run -> run.fleet().leftOut())
          .and(TREND, RepairAnalysis::trend)
          .text(
              "repair",
              run ->
                  run.groups().stream()
                      .flatMap(group -> group.chosen().stream())
                      .map(RepairTables::kind)
                      .distinct()
                      .collect(Collectors.joining(",")))
          .number(
              "log_likelihood",
              run ->
                  run.groups().stream()
                      .mapToDouble(
                          group -> group.chosen().map(RepairFit::logLikelihood).orElse(Double.NaN))
                      .sum())
          .whole("standing_out", RepairAnalysis::standingOut)
          .number("horizon", RepairAnalysis::horizon)
          .number("expected", run -> run.next().map(ComingCount::mean).orElse(Double.NaN))
          .and(
              Layout.<Limits>of().number("lower", Limits::lower).number("upper", Limits::upper),
              run -> run.next().map(next -> next.limits(run.level())).orElse(Limits.NONE))
          .number("expected_cost", RepairAnalysis::nextCost);

  static final Layout<GroupHistory> GROUPS =
      Layout.<GroupHistory>of()
          .text("group", GroupHistory::name)
          .whole("units", group -> group.data().units())
          .whole("repairs", group -> group.data().repairs())
          .and(TREND, GroupHistory::trend)
          .number(
              "expected",
              group -> group.next().map(next -> next.total().mean()).orElse(Double.NaN));

  /** A group's fit of one kind. */
  record Model(GroupHistory group, RepairFit fit) {}

  static final Layout<Model> MODELS =
      Layout.<Model>of()
          .text("group", row -> row.group().name())
          .text("repair", row -> kind(row.fit()))
          .number("q", row -> row.fit().q())
          .number("q_lower", row -> row.fit().qLimits().lower())
          .number("q_upper", row -> row.fit().qLimits().upper())
          .number("beta", row -> row.fit().beta())
          .number("eta", row -> row.fit().ageAt(1))
          .number("log_likelihood", row -> row.fit().logLikelihood())
          .number("aic", row -> row.fit().aic())
          .flag(
              "chosen",
              row ->
                  row.group()
                      .chosen()
                      .filter(fit -> fit.restoration() == row.fit().restoration())
                      .isPresent());

  /** A unit, by its place in its group. */
  record Unit(Fleet fleet, GroupHistory group, int at) {
    int row() {
      return fleet.rows()[group.units()[at]];
    }

    String id() {
      return fleet.id(group.units()[at]);
    }

    double pValue() {
      return group.excess().pValues()[at];
    }

    double cost() {
      Histories data = group.data();
      if (data.costs().length == 0) {
        return Double.NaN;
      }
      DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
      for (int k = data.starts()[at]; k < data.starts()[at + 1]; k++) {
        costs.accept(data.costs()[k]);
      }
      return costs.getSum();
    }
  }

  private static final Layout<Unit> UNIT_ID = Layout.<Unit>of().text("id", Unit::id);

  private static final Layout<Unit> UNIT_FIGURES =
      Layout.<Unit>of()
          .text("group", unit -> unit.group().name())
          .number("age", unit -> unit.group().data().end()[unit.at()])
          .whole("repairs", unit -> unit.group().data().count(unit.at()))
          .number("usual_repairs", unit -> unit.group().curve().due()[unit.at()])
          .number("p_value", Unit::pValue)
          .flag("stands_out", unit -> unit.group().excess().marked()[unit.at()])
          .number("cost", Unit::cost)
          .number("expected", unit -> unit.group().expected(unit.at()));

  static final Layout<Unit> UNITS = UNIT_ID.and(UNIT_FIGURES, unit -> unit);

  /** A table of units, and the row of each in the input. */
  record Listing(int[] rows, Frame frame) {}

  private record Point(GroupHistory group, MeanCumulative.Curve curve, int step) {}

  private RepairTables() {}

  private static String kind(RepairFit fit) {
    return RepairOptions.Repair.of(fit.restoration()).id();
  }

  static Schema mcfSchema(boolean costed) {
    return mcfLayout(costed, 0).schema();
  }

  static Frame mcf(RepairAnalysis run) {
    List<Point> points =
        run.groups().stream()
            .flatMap(
                group ->
                    IntStream.range(0, group.curve().times().length)
                        .mapToObj(step -> new Point(group, group.curve().count(), step)))
            .toList();
    return mcfLayout(run.fleet().histories().costs().length > 0, Normal.critical(run.level()))
        .frame(points);
  }

  private static Layout<Point> mcfLayout(boolean costed, double critical) {
    Layout<Point> counts =
        curve(
                Layout.<Point>of()
                    .text("group", point -> point.group().name())
                    .number("time", point -> point.group().curve().times()[point.step()]),
                "mcf",
                "",
                critical)
            .whole("at_risk", point -> point.group().curve().atRisk()[point.step()]);
    return costed
        ? counts.and(
            curve(Layout.of(), "cost", "cost_", critical),
            point -> new Point(point.group(), point.group().curve().cost(), point.step()))
        : counts;
  }

  private static Layout<Point> curve(
      Layout<Point> before, String name, String prefix, double critical) {
    return before
        .number(name, point -> point.curve().mean()[point.step()])
        .number(prefix + "std_error", point -> point.curve().error()[point.step()])
        .number(prefix + "lower", point -> point.curve().limits(point.step(), critical).lower())
        .number(prefix + "upper", point -> point.curve().limits(point.step(), critical).upper());
  }

  /** Every unit, the most unusual first. */
  static Listing units(RepairAnalysis run) {
    List<Unit> all =
        run.groups().stream()
            .flatMap(
                group ->
                    IntStream.range(0, group.units().length)
                        .mapToObj(at -> new Unit(run.fleet(), group, at)))
            .toList();
    int[] order = Order.of(all.stream().mapToDouble(Unit::pValue).toArray());
    int[] inputRows = all.stream().mapToInt(Unit::row).toArray();
    int[] rows = Arrays.stream(order).map(i -> inputRows[i]).toArray();
    // Reading the units in their own order, and keeping the ids' codes, is several times faster.
    Frame ids =
        run.fleet()
            .ids()
            .map(column -> Frame.of(column.select(rows).asText().named("id")))
            .orElseGet(() -> UNIT_ID.frame(all));
    return new Listing(rows, ids.beside(UNIT_FIGURES.frame(all).select(order)));
  }

  static List<Model> models(RepairAnalysis run) {
    return run.groups().stream()
        .flatMap(group -> group.models().stream().map(fit -> new Model(group, fit)))
        .toList();
  }

  static List<Estimate> estimates(RepairAnalysis run) {
    List<Estimate> rows = new ArrayList<>();
    for (GroupHistory group : run.groups()) {
      group
          .chosen()
          .ifPresent(
              fit -> {
                rows.add(estimate(run, group, fit, "beta", RepairFit::beta));
                rows.add(estimate(run, group, fit, "eta", at -> at.ageAt(1)));
                rows.add(estimate(run, group, fit, "lambda", at -> at.cumulative(1)));
                rows.add(new Estimate(group.name(), "q", fit.q(), fit.qLimits(), false));
              });
      double oldest = group.data().oldest();
      group
          .trend()
          .law()
          .ifPresent(
              law -> {
                rows.add(estimate(run, group, law, "crow_amsaa_beta", RepairFit::beta));
                rows.add(
                    estimate(
                        run, group, law, "mtbf_cumulative", at -> oldest / at.cumulative(oldest)));
                rows.add(
                    estimate(
                        run,
                        group,
                        law,
                        "mtbf_instantaneous",
                        at -> oldest / at.cumulative(oldest) / at.beta()));
              });
      group
          .next()
          .map(NextRepairs::total)
          .ifPresent(
              next ->
                  rows.add(
                      new Estimate(
                          group.name(),
                          "expected_repairs",
                          next.mean(),
                          next.limits(run.level()),
                          true)));
    }
    return rows;
  }

  private static Estimate estimate(
      RepairAnalysis run,
      GroupHistory group,
      RepairFit fit,
      String name,
      ToDoubleFunction<RepairFit> figure) {
    return new Estimate(
        group.name(), name, figure.applyAsDouble(fit), fit.limits(figure, run.level()), false);
  }
}
