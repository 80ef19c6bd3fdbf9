package org.wearout.steps.acceleration;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wearout.core.acceleration.MisfitEvidence;
import org.wearout.core.acceleration.StressedUnits;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Histogram;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.report.Words;

/** The charts of the Acceleration Test. */
final class LawCharts {
  private static final int LAW = 0;
  private static final int DATA = 1;

  /**
   * The half-width of a level's envelope, and the margin of the axis, as shares of the range of
   * stress.
   */
  private static final double BOX = 0.02;

  private static final double MARGIN = 0.05;

  private LawCharts() {}

  /** Life against stress, above the departures from the law if those were tested. */
  static Chart law(LawRun run) {
    Chart lives = lives(run);
    return run.resampled()
        .<Chart>map(evidence -> new Panels(1, List.of(lives, departures(run, evidence))))
        .orElse(lives);
  }

  private static Scale stressAxis(LawRun run) {
    double from = Math.min(run.use(), run.lowest());
    double to = Math.max(run.use(), run.highest());
    return Scale.linear(run.units().name() + run.unit(" (", ")"))
        .from(from - MARGIN * (to - from))
        .to(to + MARGIN * (to - from));
  }

  private static Chart lives(LawRun run) {
    StressedUnits units = run.units();
    double[] location = run.result().location();
    boolean fitted = !Double.isNaN(run.slope());
    boolean adjusted =
        fitted
            && units.design().width() > 1
            && run.result().fit().coefficients().stream()
                .noneMatch(c -> c.status() == Coefficient.Status.NOT_FINITE);
    boolean drawn = adjusted || (fitted && units.design().width() == 1);
    XyChart chart =
        new XyChart(
                "Life against stress under the " + run.lawName(),
                stressAxis(run),
                Scale.of(AgeName.of(run.sample()).unitOf("Life"), Scale.Kind.LOG))
            .subtitle(
                !drawn
                    ? "The law is not drawn, since a term has no finite estimate."
                    : "The line is the geometric mean life."
                        + (adjusted ? " Lives are moved to the covariates' means." : ""));
    double[] exits = units.adjustedExits(adjusted ? location : new double[location.length]);
    String failure =
        units.lifetimes().hasIntervals() ? "Failed (middle of the interval)" : "Failed";
    for (boolean failed : new boolean[] {true, false}) {
      int[] rows =
          IntStream.range(0, units.size())
              .filter(i -> units.lifetimes().failed(i) == failed)
              .toArray();
      if (rows.length > 0) {
        chart.add(
            Series.of(
                failed ? failure : "Still working",
                Series.Mark.POINTS,
                failed ? Style.GREY : 2,
                Order.take(units.stress(), rows),
                Order.take(exits, rows)));
      }
    }
    if (drawn) {
      DoubleUnaryOperator life = stress -> Math.exp(units.logLife(location, stress));
      chart.add(Series.curve("Fitted law", LAW, run.lowest(), run.highest(), life));
      if (run.use() < run.lowest() || run.use() > run.highest()) {
        double[] beyond =
            Series.grid(run.use(), run.use() < run.lowest() ? run.lowest() : run.highest(), 50);
        chart.add(
            Series.of(
                "Extrapolated",
                Series.Mark.DASHED,
                LAW,
                beyond,
                Arrays.stream(beyond).map(life).toArray()));
      }
      run.resampled()
          .ifPresent(
              evidence -> {
                double[] ratio = ratios(run, evidence);
                Arrays.setAll(ratio, g -> ratio[g] * life.applyAsDouble(evidence.points()[g]));
                addProfile(chart, run, evidence, ratio);
              });
    }
    return run.settings().get(LawOptions.USE).isPresent()
        ? chart.vertical(run.use(), "Use")
        : chart;
  }

  /** The life seen over the law's. A level with no failure has none. */
  private static double[] ratios(LawRun run, MisfitEvidence evidence) {
    return IntStream.range(0, evidence.points().length)
        .mapToDouble(
            g ->
                evidence.byLevel() && run.units().failures(g) == 0
                    ? Double.NaN
                    : Math.exp(evidence.profile()[g]))
        .toArray();
  }

  /** A smooth line, or a dash at each level, which the units' points do not hide. */
  private static XyChart addProfile(
      XyChart chart, LawRun run, MisfitEvidence evidence, double[] values) {
    if (!evidence.byLevel()) {
      return chart.add(
          Series.of("Smoothed data", Series.Mark.LINE, DATA, evidence.points(), values));
    }
    String name = "Mean of the level";
    for (int k = 0; k < values.length; k++) {
      if (!Double.isNaN(values[k])) {
        chart.add(
            Series.of(
                name,
                Series.Mark.LINE,
                DATA,
                box(run, evidence.points()[k]),
                new double[] {values[k], values[k]}));
        name = "";
      }
    }
    return chart;
  }

  private static double[] box(LawRun run, double stress) {
    double half = BOX * (run.highest() - run.lowest());
    return new double[] {stress - half, stress + half};
  }

  private static Chart departures(LawRun run, MisfitEvidence evidence) {
    XyChart chart =
        new XyChart(
                "Departure from the law",
                stressAxis(run),
                Scale.of("Life seen over life by the law", Scale.Kind.LOG))
            .subtitle(
                "If the law is right, the data mostly stay in the shaded envelope. Lack of fit: "
                    + Words.pValue(evidence.test().pValue())
                    + ".");
    String name = Words.percent(run.level()) + " of resamples under the law";
    double[] lower =
        evidence.envelope().stream().mapToDouble(limits -> Math.exp(limits.lower())).toArray();
    double[] upper =
        evidence.envelope().stream().mapToDouble(limits -> Math.exp(limits.upper())).toArray();
    double[] ratios = ratios(run, evidence);
    if (evidence.byLevel()) {
      int[] shown =
          IntStream.range(0, ratios.length).filter(k -> !Double.isNaN(ratios[k])).toArray();
      for (int k : shown) {

        chart.add(
            Series.band(
                k == shown[0] ? name : "",
                Series.Mark.BAND,
                LAW,
                box(run, evidence.points()[k]),
                new double[] {lower[k], lower[k]},
                new double[] {upper[k], upper[k]}));
      }
    } else {
      chart.add(Series.band(name, Series.Mark.BAND, LAW, evidence.points(), lower, upper));
    }
    chart.add(
        Series.of(
            "Fitted law",
            Series.Mark.LINE,
            LAW,
            new double[] {run.lowest(), run.highest()},
            new double[] {1, 1}));
    return addProfile(chart, run, evidence, ratios);
  }

  /** The resampled statistic of the main test of lack of fit. */
  static Chart histogram(LawRun run) {
    if (run.resampled().isEmpty()) {
      boolean tested = run.result().misfit().isPresent();
      return new XyChart(
              tested ? "A step-stress test is not resampled" : "Lack of fit cannot be tested",
              Scale.linear("Statistic").from(0).to(1),
              Scale.of("Resamples", Scale.Kind.WHOLE).from(0).to(1))
          .subtitle(
              tested
                  ? "Its test of lack of fit goes by the chi-square limit."
                  : "There is no statistic to show. The warnings say why.");
    }
    MisfitEvidence evidence = run.result().misfit().get();
    DoubleSummaryStatistics range = Arrays.stream(evidence.resampled()).summaryStatistics();
    double seen = evidence.test().statistic();
    double span = Math.max(1e-4, range.getMax() - range.getMin());
    double from = Math.min(range.getMin(), seen) - span / 40;
    boolean far = seen > range.getMax() + 3 * span;
    double to = far ? range.getMax() : Math.max(range.getMax(), seen);
    XyChart chart =
        new XyChart(
                "The statistic of lack of fit, if the law is right",
                Scale.linear(LawTables.description(evidence.test().kind()))
                    .from(from)
                    .to(to + 0.15 * (to - from)),
                Scale.of("Resamples", Scale.Kind.WHOLE).from(0))
            .subtitle(
                "The data give "
                    + Words.number(seen)
                    + (far ? ", far off the chart to the right" : "")
                    + " ("
                    + Words.pValue(evidence.test().pValue())
                    + "). A value beyond most bars speaks against the law.")
            .add(Histogram.bars(LAW, evidence.resampled()));
    return far ? chart : chart.vertical(seen, "The data");
  }
}
