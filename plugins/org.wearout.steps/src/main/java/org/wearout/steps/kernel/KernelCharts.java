package org.wearout.steps.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.kernel.KernelInfluence;
import org.wearout.steps.chart.BarChart;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.LevelChart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.report.Words;
import org.wearout.steps.survival.SurvivalTable;

/** The charts of Kernel Conditional Survival. */
final class KernelCharts {
  /** More bands than this hide each other. */
  private static final int MAX_BANDS = 4;

  private static final int MAX_PROFILES = 6;
  private static final int MAX_LEVELS = 12;

  /**
   * The chart ends where the limits of every curve are this many times as far apart as at the
   * horizon.
   */
  private static final double VAGUE = 4;

  private KernelCharts() {}

  static Chart curves(KernelRun run, String method) {
    Coding coding = run.model().coding();
    List<KernelPoint> shown =
        run.points().stream()
            .limit(KernelPoint.MAX_DRAWN)
            .filter(point -> !point.neighbourhood().empty())
            .toList();
    IntPredicate varies =
        c -> shown.stream().anyMatch(point -> point.values()[c] != shown.get(0).values()[c]);
    boolean bands = shown.size() <= MAX_BANDS;
    String common =
        shown.isEmpty()
            ? ""
            : KernelPoint.describe(
                coding, shown.get(0).values(), varies.negate().and(c -> !run.model().ignores(c)));
    XyChart chart =
        new XyChart(
                "Survival of similar units (" + method + ")",
                Scale.linear(AgeName.of(run.sample()).label()).from(run.model().start()),
                Scale.of("Still working", Scale.Kind.PERCENT).to(1))
            .subtitle(
                Stream.of(
                        common.isEmpty() ? "" : "At " + common + ".",
                        bands
                            ? "Shading: " + Words.percent(run.level()) + " pointwise limits."
                            : "",
                        run.points().size() > KernelPoint.MAX_DRAWN
                            ? "The first " + KernelPoint.MAX_DRAWN + " points."
                            : "")
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" ")));
    for (int p = 0; p < shown.size(); p++) {
      List<SurvivalTable.Point> drawn = informative(shown.get(p).drawn(), run.model().horizon());
      double[] ages = column(drawn, SurvivalTable.Point::time);
      if (bands) {
        chart.add(
            Series.band(
                "",
                Series.Mark.STEP_BAND,
                p,
                ages,
                column(drawn, at -> at.limits().lower()),
                column(drawn, at -> at.limits().upper())));
      }
      chart.add(
          Series.of(
              KernelPoint.describe(coding, shown.get(p).values(), varies),
              Series.Mark.STEP,
              p,
              ages,
              column(drawn, SurvivalTable.Point::survival)));
    }
    return chart;
  }

  /** Leaves off a tail so uncertain that its band would flatten the rest of the chart. */
  private static List<SurvivalTable.Point> informative(
      List<SurvivalTable.Point> curve, double horizon) {
    ToDoubleFunction<SurvivalTable.Point> width = at -> at.limits().upper() - at.limits().lower();
    double usual =
        curve.stream().filter(at -> at.time() <= horizon).mapToDouble(width).max().orElse(0);
    return curve.stream()
        .takeWhile(at -> usual == 0 || !(width.applyAsDouble(at) > VAGUE * usual))
        .toList();
  }

  static Chart influence(KernelRun run) {
    return new BarChart(
        "Which covariate matters most",
        "How far survival moves when one covariate is shifted by "
            + Words.count(run.shift(), "standard deviation"),
        Scale.linear(
                "Area between the curves up to "
                    + AgeName.of(run.sample()).at(Words.number(run.model().horizon()))
                    + ", in the same unit")
            .from(0),
        run.areas().stream()
            .map(
                area ->
                    run.covariate(area.covariate()).name()
                        + (Double.isNaN(area.area())
                            ? " (no estimate)"
                            : area.rough() ? " (rough)" : ""))
            .toList(),
        column(run.areas(), KernelInfluence.Area::area));
  }

  /** The most influential covariates, on one scale so that their slopes compare. */
  static Chart profiles(KernelRun run) {
    List<List<KernelInfluence.ProfilePoint>> used =
        run.profiles().stream()
            .filter(profile -> !run.model().ignores(profile.get(0).covariate()))
            .limit(MAX_PROFILES)
            .toList();
    List<List<KernelInfluence.ProfilePoint>> shown =
        used.isEmpty() ? run.profiles().subList(0, 1) : used;
    DoubleSummaryStatistics range =
        shown.stream()
            .flatMap(List::stream)
            .flatMapToDouble(at -> DoubleStream.of(at.limits().lower(), at.limits().upper()))
            .filter(Double::isFinite)
            .summaryStatistics();
    Scale survival =
        Scale.of(
                "Still working at " + AgeName.of(run.sample()).at(Words.number(run.profileAge())),
                Scale.Kind.PERCENT)
            .from(range.getMin())
            .to(range.getMax());
    List<Chart> panels = new ArrayList<>();
    for (List<KernelInfluence.ProfilePoint> profile : shown) {
      Covariate covariate = run.covariate(profile.get(0).covariate());
      panels.add(
          covariate.kind() == Covariate.Kind.CATEGORICAL
              ? levels(covariate, profile, survival)
              : line(covariate, profile, run.reference()[profile.get(0).covariate()], survival));
    }
    return new Panels(Math.min(2, panels.size()), panels);
  }

  private static Chart line(
      Covariate covariate,
      List<KernelInfluence.ProfilePoint> profile,
      double typical,
      Scale survival) {
    double[] values = column(profile, KernelInfluence.ProfilePoint::value);
    return new XyChart(
            covariate.name(),
            Scale.of(
                covariate.name(),
                covariate.kind() == Covariate.Kind.LOG ? Scale.Kind.LOG : Scale.Kind.LINEAR),
            survival)
        .add(
            Series.band(
                "",
                Series.Mark.BAND,
                0,
                values,
                column(profile, at -> at.limits().lower()),
                column(profile, at -> at.limits().upper())))
        .add(
            Series.of(
                "",
                Series.Mark.LINE,
                0,
                values,
                column(profile, KernelInfluence.ProfilePoint::survival)))
        .vertical(typical, "typical");
  }

  private static Chart levels(
      Covariate covariate, List<KernelInfluence.ProfilePoint> profile, Scale survival) {
    List<KernelInfluence.ProfilePoint> shown =
        profile.stream()
            .sorted(Comparator.comparingDouble(at -> -at.size()))
            .limit(MAX_LEVELS)
            .sorted(Comparator.comparingDouble(KernelInfluence.ProfilePoint::value))
            .toList();
    return new LevelChart(
        covariate.name() + (shown.size() < profile.size() ? " (the largest levels)" : ""),
        survival,
        shown.stream()
            .map(
                at ->
                    new LevelChart.Level(
                        KernelPoint.words(covariate, at.value()), at.survival(), at.limits()))
            .toList());
  }

  private static <T> double[] column(List<T> rows, ToDoubleFunction<T> value) {
    return rows.stream().mapToDouble(value).toArray();
  }
}
