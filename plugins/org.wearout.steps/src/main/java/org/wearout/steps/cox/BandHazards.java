package org.wearout.steps.cox;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Port;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.CovariateBands;
import org.wearout.steps.report.Words;

/** Draws the Nelson-Aalen cumulative hazard of each level or band of a covariate. */
final class BandHazards {
  private static final int MOST_COVARIATES = 6;
  private static final int BANDS = 3;

  static final Port CHART =
      Port.chart(
          "hazard-chart",
          "Cumulative hazard by covariate",
          "The cumulative hazard of each level, or each third of a number, for the first six covariates. Hazards are proportional where the curves run"
              + " parallel. These are the data as seen: other covariates and strata are not allowed for, and the left ends rest on few failures.");

  /** The groups' curves from the age at which all of them were under watch. */
  record Curves(double start, List<Series> series) {}

  private BandHazards() {}

  static Chart of(Sample sample, Progress progress) {
    List<Covariate> covariates = sample.covariates().coding().covariates();
    Lifetimes all = sample.lifetimes();
    if (covariates.isEmpty()) {
      return panel(sample, "All units", curves(Map.of("", all)));
    }
    List<Chart> panels =
        Parallel.map(
            Math.min(MOST_COVARIATES, covariates.size()),
            progress,
            c -> {
              Map<String, Lifetimes> groups = new LinkedHashMap<>();
              CovariateBands.of(covariates.get(c), sample.covariates().values()[c], BANDS)
                  .forEach(
                      (name, rows) ->
                          groups.put(name, all.select(CovariateBands.thinned(rows, all))));
              progress.check();
              return panel(sample, "By " + covariates.get(c).name(), curves(groups));
            });
    return panels.size() == 1 ? panels.get(0) : new Panels(2, panels);
  }

  /** Curves from different starts would not run parallel even if the hazards were proportional. */
  static Curves curves(Map<String, Lifetimes> groups) {
    double start =
        groups.values().stream()
            .filter(group -> group.failures() > 0)
            .mapToDouble(group -> group.ages().first())
            .max()
            .orElse(0);
    List<Series> series = new ArrayList<>();
    groups.forEach(
        (name, group) -> {
          ProductLimit steps = ProductLimit.of(group);
          int[] shown =
              IntStream.range(Ties.countUpTo(steps.times(), start), steps.times().length).toArray();
          double[] hazard = new double[shown.length];
          double sum = 0;
          for (int k = 0; k < shown.length; k++) {
            sum += steps.failures()[shown[k]] / steps.atRisk()[shown[k]];
            hazard[k] = sum;
          }
          series.add(
              Series.of(
                  name + (shown.length == 0 ? " (no failure)" : ""),
                  shown.length == 1 ? Series.Mark.POINTS : Series.Mark.STEP,
                  series.size(),
                  Order.take(steps.times(), shown),
                  hazard));
        });
    return new Curves(start, series);
  }

  private static Chart panel(Sample sample, String title, Curves curves) {
    AgeName age = AgeName.of(sample);
    XyChart chart =
        new XyChart(
            title,
            Scale.of(age.label(), Scale.Kind.LOG),
            Scale.of("Cumulative hazard", Scale.Kind.LOG));
    curves.series.forEach(chart::add);
    return curves.start > 0
        ? chart.subtitle(
            "From " + age.at(Words.number(curves.start)) + ", when every group was under watch.")
        : chart;
  }
}
