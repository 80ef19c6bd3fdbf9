package org.wearout.steps.curve;

import java.util.Arrays;
import java.util.List;
import org.wearout.core.curve.CurveDoubt;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.report.Words;
import org.wearout.steps.survival.SurvivalSeries;

/** The charts of the Survival Curve. */
final class CurveCharts {
  /** More curves than this cannot be told apart; the largest groups are drawn. */
  private static final int MOST_CURVES = 8;

  /** More bands than this hide each other. */
  private static final int MOST_BANDS = 4;

  private CurveCharts() {}

  /** The curves, above the numbers at risk. */
  static Chart survival(CurveAnalysis found, Progress progress) {
    List<GroupFit> drawn = drawn(found);
    double end = drawn.stream().mapToDouble(group -> group.curve().end()).max().orElse(1);
    Scale age = Scale.linear(AgeName.of(found.sample()).label()).from(found.start()).to(end);
    boolean bands =
        drawn.size() <= MOST_BANDS
            && drawn.stream()
                .anyMatch(
                    group -> Arrays.stream(group.curve().logError()).anyMatch(Double::isFinite));
    XyChart curves =
        new XyChart(
                found.method().label()
                    + " survival"
                    + (found.column().isEmpty() ? "" : " by " + found.column())
                    + (found.start() > 0
                        ? ", of units that outlive "
                            + AgeName.of(found.sample()).at(Words.number(found.start()))
                        : ""),
                age,
                SurvivalSeries.share(
                    drawn.stream()
                        .map(GroupFit::curve)
                        .mapToDouble(curve -> curve.survivalAt(curve.end()))
                        .filter(Double::isFinite)
                        .min()
                        .orElse(0)))
            .subtitle(
                (bands ? "Shading shows the " + Words.percent(found.level()) + " limits. " : "")
                    + (drawn.stream().anyMatch(group -> group.watch().beginsLate())
                        ? "A curve begins at 100% where its first unit came under watch. "
                        : "")
                    + note(found));
    XyChart risk =
        new XyChart("Units at risk", age, Scale.linear("Units under watch").from(0))
            .subtitle("A curve is least certain where few units were watched.");
    double[] grid = Series.grid(found.start(), end, 300);
    for (int g = 0; g < drawn.size(); g++) {
      progress.check();
      GroupFit group = drawn.get(g);
      double from = group.watch().firstEntry();
      if (bands) {
        Series band = SurvivalSeries.band(g, group.curve(), found.level());
        double[] watched = band.x().clone();
        watched[0] = Math.max(watched[0], Math.min(from, watched[1]));
        curves.add(Series.band("", band.mark(), g, watched, band.y(), band.upper()));
      }
      if (drawn.size() == 1 && group.check().isPresent()) {
        curves.add(
            SurvivalSeries.line("Product-limit", Style.GREY, group.check().get(), 1, from, end));
      }
      curves.add(
          SurvivalSeries.line(
              found.column().isEmpty() && group.check().isPresent()
                  ? found.method().label()
                  : legend(found, group),
              g,
              group.curve(),
              1,
              from,
              end));
      risk.add(
          Series.of(legend(found, group), Series.Mark.LINE, g, grid, group.watch().atRisk(grid)));
    }
    return new Panels(1, List.of(curves, risk));
  }

  /** The cumulative hazard against age, both on log axes. */
  static Chart hazard(CurveAnalysis found) {
    List<GroupFit> drawn = drawn(found);
    XyChart chart =
        new XyChart(
                "Log cumulative hazard",
                Scale.of(AgeName.of(found.sample()).label() + " (log scale)", Scale.Kind.LOG),
                Scale.of("Cumulative hazard (log scale)", Scale.Kind.LOG))
            .subtitle(
                "A straight line suggests Weibull lives"
                    + (drawn.size() > 1
                        ? ", and parallel curves suggest proportional hazards. "
                        : ". ")
                    + (found.start() > 0
                            || drawn.stream()
                                .anyMatch(group -> group.doubt() == CurveDoubt.UNWATCHED)
                        ? "A late start bends a curve at first. "
                        : "")
                    + note(found));
    for (int g = 0; g < drawn.size(); g++) {
      GroupFit group = drawn.get(g);
      double[] times = group.curve().times();
      chart.add(
          Series.of(
              legend(found, group),
              times.length == 1 ? Series.Mark.POINTS : Series.Mark.STEP,
              g,
              times,
              group.estimate().hazard()));
    }
    return chart;
  }

  private static String legend(CurveAnalysis found, GroupFit group) {
    return found.column().isEmpty() ? "" : group.name();
  }

  private static String note(CurveAnalysis found) {
    return found.groups().size() > MOST_CURVES
        ? "The " + MOST_CURVES + " largest of " + found.groups().size() + " groups."
        : "";
  }

  private static List<GroupFit> drawn(CurveAnalysis found) {
    List<GroupFit> groups = found.groups();
    int[] bySize =
        Order.of(
            groups.stream().mapToDouble(group -> -group.watch().lifetimes().units()).toArray());
    return Arrays.stream(bySize).limit(MOST_CURVES).sorted().mapToObj(groups::get).toList();
  }
}
