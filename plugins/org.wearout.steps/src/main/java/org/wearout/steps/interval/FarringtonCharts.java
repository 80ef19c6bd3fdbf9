package org.wearout.steps.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wearout.core.design.Covariate;
import org.wearout.core.interval.FarringtonFit;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Port;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.StripChart;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.CovariateBands;

/** The diagnostic charts of Farrington's model, one panel per covariate. */
final class FarringtonCharts {
  private static final int MOST_COVARIATES = 9;

  static final Port INTERVALS =
      Port.chart(
          "intervals",
          "Interval lengths",
          "How long the failures' intervals are, by row and by the first "
              + MOST_COVARIATES
              + " covariates. The model assumes that inspections do not depend on a unit's condition; a clear pattern here is a reason to ask how they were planned.");
  static final Port OUTLIERS =
      Port.chart(
          "outliers",
          "Residual plots",
          "Residuals by interval length, by row and by covariate. Look up points far from the rest in the residuals table. Survivors lie below 0 and most failures above it; the mean should stay near 0.");
  static final Port PROPORTIONALITY =
      Port.chart(
          "proportionality",
          "Proportional hazards",
          "The cumulative hazard of each group of units on log scales, allowing for the other covariates. The model fits where the curves run parallel; curves that cross or part mean that the effect changes with age. Their left ends rest on few failures and often cross by chance.");

  private final Sample sample;
  private final Lifetimes lifetimes;
  private final List<Covariate> covariates;
  private final Progress progress;

  FarringtonCharts(Sample sample, Progress progress) {
    this.sample = sample;
    this.lifetimes = sample.lifetimes();
    this.covariates =
        sample.covariates().coding().covariates().stream().limit(MOST_COVARIATES).toList();
    this.progress = progress;
  }

  Chart intervals() {
    int[] failed = lifetimes.failedRows();
    double[] lengths = new double[lifetimes.size()];
    Arrays.setAll(lengths, this::length);
    double longest = Arrays.stream(Order.take(lengths, failed)).max().orElse(0);
    return panels(
        byRowAndCovariate(
            Scale.linear(AgeName.of(sample).unitOf("Interval length"))
                .from(0)
                .to(longest > 0 ? 1.1 * longest : 1),
            lengths,
            failed));
  }

  Chart outliers(double[] martingale, double[] deviance) {
    Scale scale = Scale.linear("Martingale residual");
    Lengths lengths = lengths();
    List<Chart> charts =
        new ArrayList<>(
            List.of(
                byLength(Scale.linear("Deviance residual"), lengths, deviance),
                byLength(scale, lengths, martingale)));
    charts.addAll(byRowAndCovariate(scale, martingale, Order.all(martingale.length)));
    return panels(charts);
  }

  private double length(int row) {
    return lifetimes.upper()[row] - lifetimes.lower()[row];
  }

  /** The rows of each kind, their places on an axis of log lengths, and that axis. */
  private record Lengths(List<int[]> rows, List<double[]> places, Scale axis) {}

  /**
   * Survivors and exact failures have no length to take the logarithm of, so they stand at the
   * left.
   */
  private Lengths lengths() {
    int[] working = Order.where(lifetimes.size(), i -> !lifetimes.failed(i));
    int[] spanned = Order.where(lifetimes.size(), i -> lifetimes.failed(i) && length(i) > 0);
    int[] exact = Order.where(lifetimes.size(), i -> length(i) == 0);
    double[] logs = new double[spanned.length];
    Arrays.setAll(logs, k -> Math.log(length(spanned[k])));
    DoubleSummaryStatistics range = Arrays.stream(logs).summaryStatistics();
    double left = (logs.length == 0 ? 0 : range.getMin()) - 1;
    return new Lengths(
        List.of(working, spanned, exact),
        List.of(copies(working.length, left), logs, copies(exact.length, left + 0.5)),
        Scale.linear("Log of the length; rows without one at the left")
            .from(left - 0.25)
            .to(Math.max(left + 0.5, range.getMax()) + 0.25));
  }

  private static double[] copies(int count, double value) {
    double[] copies = new double[count];
    Arrays.fill(copies, value);
    return copies;
  }

  private Chart byLength(Scale scale, Lengths lengths, double[] residuals) {
    XyChart chart =
        new XyChart(scale.label() + " by interval length", lengths.axis(), scale).horizontal(0, "");
    for (int kind = 0; kind < lengths.rows().size(); kind++) {
      progress.check();
      int[] rows = lengths.rows().get(kind);
      if (rows.length > 0) {
        chart.add(
            Series.of(
                List.of("Survivors", "Failed in an interval", "Exact failures").get(kind),
                Series.Mark.POINTS,
                kind == 0 ? Style.GREY : kind - 1,
                lengths.places().get(kind),
                Order.take(residuals, rows)));
      }
    }
    return chart;
  }

  private List<Chart> byRowAndCovariate(Scale scale, double[] values, int[] rows) {
    double[] y = Order.take(values, rows);
    double[] weight = Order.take(lifetimes.weight(), rows);
    int[] inputRows = sample.rows().kept();
    double[] numbers = new double[rows.length];
    Arrays.setAll(numbers, k -> inputRows[rows[k]] + 1);
    List<Chart> charts = new ArrayList<>();
    charts.add(
        new XyChart(scale.label() + " by row", Scale.linear("Row of the table"), scale)
            .add(Series.of("", Series.Mark.POINTS, Style.GREY, numbers, y)));
    charts.addAll(
        Parallel.map(
            covariates.size(),
            progress.silent(),
            c -> {
              Covariate covariate = covariates.get(c);
              double[] x = Order.take(sample.covariates().values()[c], rows);
              String title = scale.label() + " by " + covariate.name();
              return covariate.kind() == Covariate.Kind.CATEGORICAL
                  ? new StripChart(title, scale, covariate.levels(), x, y)
                  : new XyChart(
                          title,
                          Scale.of(
                              covariate.name(),
                              covariate.kind() == Covariate.Kind.LOG
                                  ? Scale.Kind.LOG
                                  : Scale.Kind.LINEAR),
                          scale)
                      .add(Series.of("", Series.Mark.POINTS, Style.GREY, x, y))
                      .add(means(x, y, weight));
            }));
    return charts;
  }

  /**
   * The mean of y in up to ten groups of about equal size along x, with equal values of x kept
   * together.
   */
  private static Series means(double[] x, double[] y, double[] weight) {
    double[][] sums = new double[3][10];
    // A value's group is the tenth in which its first copy would stand if all were sorted.
    double[] cuts =
        Order.ranked(
            x,
            IntStream.range(1, x.length == 0 ? 0 : 10)
                .map(g -> (int) ((g * (long) x.length - 1) / 10))
                .toArray());
    for (int i = 0; i < x.length; i++) {
      int group = 0;
      while (group < cuts.length && x[i] > cuts[group]) {
        group++;
      }
      sums[0][group] += weight[i];
      sums[1][group] += weight[i] * x[i];
      sums[2][group] += weight[i] * y[i];
    }
    IntFunction<double[]> mean =
        s -> IntStream.range(0, 10).mapToDouble(g -> sums[s][g] / sums[0][g]).toArray();
    return Series.of("Mean", Series.Mark.LINE, 1, mean.apply(1), mean.apply(2));
  }

  Chart proportionality(FarringtonFit fit) {
    List<Chart> charts =
        Parallel.map(
            covariates.size(),
            progress.silent(),
            c ->
                hazards(
                    fit,
                    c,
                    "By " + covariates.get(c).name(),
                    CovariateBands.of(covariates.get(c), sample.covariates().values()[c], 2)));
    return charts.isEmpty() ? hazardAxes("No covariates to compare") : panels(charts);
  }

  private Chart hazards(FarringtonFit fit, int covariate, String title, Map<String, int[]> groups) {
    XyChart chart = hazardAxes(title);
    int colour = 0;
    for (Map.Entry<String, int[]> group : groups.entrySet()) {
      progress.check();
      double[] hazard =
          fit.ownHazard(
              covariate, CovariateBands.thinned(group.getValue(), lifetimes), progress.silent());
      int[] shown = IntStream.range(0, hazard.length).filter(k -> hazard[k] > 0).toArray();
      if (shown.length > 1) {
        chart.add(
            Series.of(
                group.getKey(),
                Series.Mark.STEP,
                colour,
                Order.take(fit.knots(), shown),
                Order.take(hazard, shown)));
      } else {
        chart.subtitle("Groups with too few units or failures are not drawn.");
      }
      colour++;
    }
    return chart;
  }

  private XyChart hazardAxes(String title) {
    return new XyChart(
        title,
        Scale.of(AgeName.of(sample).label(), Scale.Kind.LOG),
        Scale.of("Cumulative hazard", Scale.Kind.LOG));
  }

  private static Chart panels(List<Chart> charts) {
    return charts.size() == 1 ? charts.get(0) : new Panels(2, charts);
  }
}
