package org.wearout.steps.modes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.Paper;
import org.wearout.core.life.PlottingPositions;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.modes.Incidence;
import org.wearout.steps.Call;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.life.ProbabilityPlot;
import org.wearout.steps.life.Prose;

/** The charts of Failure Modes: one panel for each of the first groups. */
final class ModeCharts {
  private static final int MOST_PANELS = 8;

  private ModeCharts() {}

  static Chart probability(Call call, List<GroupModes> groups) {
    Paper paper =
        call.get(FailureModes.DISTRIBUTION).family().map(LifeFamily::paper).orElse(Paper.WEIBULL);
    return panels(
        groups,
        group -> {
          ProbabilityPlot plot = new ProbabilityPlot(paper);
          for (ModeFit mode : group.modes()) {
            plot.add(
                ProbabilityPlot.Track.line(mode.name(), mode.index(), mode.life().life())
                    .with(
                        PlottingPositions.of(mode.lifetimes(), call.progress().silent()),
                        group.watched()));
          }
          if (group.modes().size() > 1) {
            plot.add(
                ProbabilityPlot.Track.line(
                    "All modes", Style.GREY, group.system().orElseThrow().life()));
          }
          return plot.chart(
                  "Probability plot by mode" + Prose.subject(group.name()),
                  AgeName.of(call).label(),
                  call.progress())
              .subtitle(
                  "Each mode as if it were the only one. The highest line matters most at that age.");
        });
  }

  static Chart incidence(Call call, List<GroupModes> groups) {
    return panels(
        groups,
        group -> {
          XyChart chart =
              new XyChart(
                      "Cumulative incidence" + Prose.subject(group.name()),
                      Scale.linear(AgeName.of(call).label()).from(0),
                      Scale.of("Share failed", Scale.Kind.PERCENT).from(0))
                  .subtitle("Steps are the data, and dashed lines the fitted distributions.");
          AgeRange watched = group.watched();
          for (int m = 0; m < group.modes().size(); m++) {
            call.progress().check();
            ModeFit mode = group.modes().get(m);
            Incidence curve = group.competing().incidence(mode.index());
            double[] ages = between(watched.first(), curve.times(), watched.last());
            double[] shares =
                between(0, curve.incidence(), curve.incidence()[curve.times().length - 1]);
            double[] grid = Series.grid(watched.first(), watched.last(), 40);
            int position = m;
            // Like the steps, the line is for units that work at the first age watched.
            double before = group.fittedIncidence(m, watched.first());
            double working = group.system().orElseThrow().survival(watched.first());
            double[] fitted =
                Arrays.stream(grid)
                    .map(age -> (group.fittedIncidence(position, age) - before) / working)
                    .toArray();
            chart
                .add(Series.of(mode.name(), Series.Mark.STEP, mode.index(), ages, shares))
                .add(Series.of("", Series.Mark.DASHED, mode.index(), grid, fitted));
          }
          return chart;
        });
  }

  private static double[] between(double first, double[] middle, double last) {
    double[] all = new double[middle.length + 2];
    all[0] = first;
    System.arraycopy(middle, 0, all, 1, middle.length);
    all[all.length - 1] = last;
    return all;
  }

  private static Chart panels(List<GroupModes> groups, Function<GroupModes, Chart> panel) {
    List<Chart> charts =
        groups.stream()
            .filter(group -> !group.modes().isEmpty())
            .limit(MOST_PANELS)
            .map(panel)
            .toList();
    return charts.size() == 1 ? charts.get(0) : new Panels(1, charts);
  }
}
