package org.wearout.steps.acceleration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wearout.core.acceleration.AccelerationLaw;
import org.wearout.core.fit.Limits;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeSample;
import org.wearout.core.life.Paper;
import org.wearout.core.life.PlottingPositions;
import org.wearout.core.model.LifeCurve;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.life.ProbabilityPlot;
import org.wearout.steps.report.Words;

/** The plots that carry a life test to the condition in service. */
final class UseCharts {
  static final Port PROBABILITY =
      Port.chart(
          "probability-plot",
          "Probability plot by stress",
          "Each condition's failures beside the law's line for it, and the line in use with its limits. Failures that slope otherwise than their line have another shape.");

  static final Port LIFE =
      Port.chart(
          "life-plot",
          "Life against stress",
          "The B-lives from the stresses tested to the stress in use, with the limits of the first. A second stress is at its value in use, and the failures are moved there.");

  private static final int STRESSES = 13;
  private static final int MOST_LINES = 4;

  private UseCharts() {}

  static Chart probability(Call call, LawRun run, Conditions conditions, UseLife use) {
    ProbabilityPlot plot =
        new ProbabilityPlot(run.family().map(LifeFamily::paper).orElse(Paper.WEIBULL));
    int colour = 0;
    for (Conditions.Cell cell : conditions.cells()) {
      PlottingPositions points = PlottingPositions.of(cell.lifetimes(), call.progress().silent());
      if (points.ages().length > 0) {
        plot.add(
            ProbabilityPlot.Track.of(cell.name(), colour++, run.model().curve(cell.values()))
                .with(points, cell.lifetimes().ages()));
      }
    }
    if (use.known()) {
      LifeCurve inUse = use.curve(run.use());
      plot.add(
          ProbabilityPlot.Track.of("In use: " + run.condition(use.condition()), Style.GREY, inUse)
              .banded(inUse, run.level()));
    }
    return plot.chart("Probability plot by stress", AgeName.of(call).label(), call.progress())
        .subtitle(
            (run.steps().isPresent()
                    ? "The fit moves every step to the highest stress. "
                    : conditions.moved()
                        ? "Each unit is moved by the fit to its group's stress. "
                        : "")
                + "The band holds the "
                + use.questions().limitWords()
                + " in use.");
  }

  static Chart life(Call call, LawRun run, Conditions conditions, UseLife use) {
    XyChart chart =
        new XyChart(
                "Life against stress",
                Scale.of(
                    run.units().name() + run.unit(" (", ")"),
                    run.units().law().form() == AccelerationLaw.Form.INVERSE_POWER
                        ? Scale.Kind.LOG
                        : Scale.Kind.LINEAR),
                Scale.of(AgeName.of(call).label(), Scale.Kind.LOG))
            .subtitle(
                "In use: "
                    + run.condition(use.condition())
                    + ". The band holds the "
                    + use.questions().limitWords()
                    + ".")
            .vertical(run.use(), "In use");
    if (!use.known()) {
      return chart;
    }
    double from = Math.min(run.use(), run.lowest());
    double to = Math.max(run.use(), run.highest());
    boolean ratio = run.units().law().form() == AccelerationLaw.Form.INVERSE_POWER;
    double[] stresses =
        ratio
            ? Arrays.stream(Series.grid(Math.log(from), Math.log(to), STRESSES))
                .map(Math::exp)
                .toArray()
            : Series.grid(from, to, STRESSES);
    List<LifeCurve> curves = Arrays.stream(stresses).mapToObj(use::curve).toList();
    double[] percents =
        use.questions().percents().length == 0 ? new double[] {50} : use.questions().percents();
    List<Limits> band = new ArrayList<>();
    for (LifeCurve curve : curves) {
      call.progress().check();
      band.add(curve.quantileLimits(percents[0] / 100, run.level()));
    }
    chart.add(
        Series.band(
            "",
            Series.Mark.BAND,
            0,
            stresses,
            band.stream().mapToDouble(Limits::lower).toArray(),
            band.stream().mapToDouble(Limits::upper).toArray()));
    DoubleStream.Builder at = DoubleStream.builder();
    DoubleStream.Builder ages = DoubleStream.builder();
    for (Conditions.Cell cell : conditions.cells()) {
      double factor =
          Math.exp(
              run.logLife(Conditions.at(cell.values()[0], use.condition()))
                  - run.logLife(cell.values()));
      for (double age : LifeSample.of(cell.lifetimes()).failureAges().ages()) {
        at.add(cell.values()[0]);
        ages.add(age * factor);
      }
    }
    chart.add(
        Series.of(
            "Failures",
            Series.Mark.POINTS,
            Style.GREY,
            at.build().toArray(),
            ages.build().toArray()));
    for (int line = 0; line < Math.min(MOST_LINES, percents.length); line++) {
      double share = percents[line] / 100;
      chart.add(
          Series.of(
              Words.percent(share) + " failed",
              Series.Mark.LINE,
              line,
              stresses,
              curves.stream().mapToDouble(curve -> curve.quantile(share)).toArray()));
    }
    return chart;
  }
}
