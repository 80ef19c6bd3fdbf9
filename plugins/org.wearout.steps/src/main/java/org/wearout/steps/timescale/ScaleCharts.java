package org.wearout.steps.timescale;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;
import org.wearout.core.timescale.JointRegion;
import org.wearout.core.timescale.PathFeature;
import org.wearout.core.timescale.ScaleMethod;
import org.wearout.core.timescale.ScaleResiduals;
import org.wearout.core.timescale.ScaleTerm;
import org.wearout.core.timescale.TimeScaleSearch;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Panels;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.report.Words;

/** The score curve and the generalised residual plot, with panels for each usage measure. */
final class ScaleCharts {
  /** Rates that span more than this factor get a log axis. */
  private static final double WIDE = 100;

  /** More panels than this stand in two columns. */
  private static final int TALL = 4;

  /** Several features are looked at, so each is held to a stricter level than the rate. */
  private static final double FEATURE_LEVEL = 0.01;

  private ScaleCharts() {}

  static Chart score(ScaleRun run, Progress progress) {
    return panels(
        run.indices().mapToObj(k -> score(run, k)),
        TimeScaleSearch.regions(run.usage(), run.request(), run.fit(), progress).stream()
            .map(region -> region(run, region)));
  }

  static Chart residuals(ScaleRun run, List<ScaleResiduals> residuals, Progress progress) {
    return panels(
        run.indices().mapToObj(k -> byRate(run, k, residuals.get(k))),
        PathFeature.all(run.usage(), run.fit().weights(), progress).stream()
            .map(feature -> byFeature(run, feature)));
  }

  private static Chart panels(Stream<Chart> first, Stream<Chart> then) {
    List<Chart> charts = Stream.concat(first, then).toList();
    return charts.size() == 1 ? charts.get(0) : new Panels(charts.size() > TALL ? 2 : 1, charts);
  }

  private static Chart region(ScaleRun run, JointRegion region) {
    String first = run.measures().get(region.first());
    String second = run.measures().get(region.second());
    List<JointRegion.Point> closed =
        Stream.concat(region.outline().stream(), region.outline().stream().limit(1)).toList();
    return new XyChart(
            first + " and " + second + " together",
            Scale.of("Share of wear due to " + first, Scale.Kind.PERCENT).from(0),
            Scale.of("Share of wear due to " + second, Scale.Kind.PERCENT).from(0))
        .subtitle(
            "The pairs of shares within the line agree with the data. Where it slants, one measure can stand in for the other.")
        .add(
            Series.of(
                Words.percent(run.request().level()) + " joint region",
                Series.Mark.LINE,
                0,
                closed.stream().mapToDouble(JointRegion.Point::x).toArray(),
                closed.stream().mapToDouble(JointRegion.Point::y).toArray()))
        .add(
            Series.of(
                "Estimate",
                Series.Mark.POINTS,
                1,
                new double[] {region.estimate().x()},
                new double[] {region.estimate().y()}));
  }

  private static Chart score(ScaleRun run, int measure) {
    ScaleTerm term = run.term(measure);
    String name = run.measures().get(measure);
    boolean spread = run.request().method() == ScaleMethod.MIN_CV;
    boolean signed = term.curve().stream().anyMatch(point -> !Double.isNaN(point.score()));
    Scale y =
        spread
            ? Scale.of("Spread of lives (CV)", Scale.Kind.PERCENT)
            : signed
                ? Scale.linear("Rank score, in standard errors")
                : Scale.linear("Standard errors from the best fit").from(0);
    XyChart chart =
        new XyChart(
            "How much of the wear is due to " + name + "?",
            Scale.of(
                    "Share of wear due to " + name + ", at the fleet's rate of use",
                    Scale.Kind.PERCENT)
                .from(0)
                .to(1),
            y);
    if (!term.estimated()) {
      return chart.subtitle("The data cannot tell, as the units do not differ in their use.");
    }
    double[] shares = term.curve().stream().mapToDouble(ScaleTerm.Point::share).toArray();
    double[] values =
        term.curve().stream()
            .mapToDouble(
                point ->
                    signed
                        ? point.score()
                        : spread ? point.criterion() : Math.sqrt(point.criterion()))
            .toArray();
    java.util.DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double low = signed ? Math.min(0, range.getMin()) : range.getMin();
    double high = signed ? Math.max(0, range.getMax()) : range.getMax();
    Limits limits = term.share().limits();
    double best = values[Arrays.binarySearch(shares, term.share().value())];
    if (signed) {
      chart.horizontal(0, "");
    }
    return chart
        .subtitle(
            (signed
                    ? "The estimate is where the curve crosses 0, or comes nearest."
                    : "The estimate is the lowest point.")
                + " The shaded shares agree with the data.")
        .add(
            Series.band(
                Words.percent(run.request().level()) + " limits",
                Series.Mark.BAND,
                0,
                new double[] {limits.lower(), limits.upper()},
                new double[] {low, low},
                new double[] {high, high}))
        .add(Series.of("", Series.Mark.LINE, 0, shares, values))
        .add(
            Series.of(
                "Estimate: " + Words.percent(term.share().value()),
                Series.Mark.POINTS,
                1,
                new double[] {term.share().value()},
                new double[] {best}));
  }

  private static Chart byRate(ScaleRun run, int measure, ScaleResiduals residuals) {
    String name = run.measures().get(measure);
    java.util.DoubleSummaryStatistics rates = Arrays.stream(residuals.rates()).summaryStatistics();
    boolean wide = rates.getMin() > 0 && rates.getMax() > WIDE * rates.getMin();
    String label =
        name
            + " per "
            + run.unit().noun()
            + (!run.usage().paths().metered() && !run.usage().paths().curved()
                ? ""
                : ", averaged up to age " + Words.number(residuals.rateAge()));
    return residuals(
        run,
        "the rate of " + name,
        Scale.of(label, wide ? Scale.Kind.LOG : Scale.Kind.LINEAR),
        run.onScale(),
        residuals,
        0.05);
  }

  private static Chart byFeature(ScaleRun run, PathFeature feature) {
    String name = run.measures().get(feature.measure());
    double age = feature.residuals().rateAge();
    String until = age > 0 ? " up to age " + Words.number(age) : "";
    String label =
        switch (feature.kind()) {
          case MIX -> "Share of " + name + " in all use" + until;
          case TREND -> "Of the " + name + until + ", the share in the later half";
          case UNEVENNESS -> "Spread (CV) of the rate of " + name + until;
        };
    return residuals(
        run,
        "the " + feature.kind().name().toLowerCase(Locale.ROOT) + " of " + name,
        Scale.of(label, Scale.Kind.PERCENT),
        feature.onScale(),
        feature.residuals(),
        FEATURE_LEVEL);
  }

  private static Chart residuals(
      ScaleRun run,
      String against,
      Scale across,
      Lifetimes ages,
      ScaleResiduals residuals,
      double level) {
    double[] rates = residuals.rates();
    int[] order = Order.of(rates);
    XyChart chart =
        new XyChart(
            "Life on the scale against " + against,
            across,
            Scale.linear(
                    AgeName.of(run.sample()).label() + " on the scale (" + run.unit().noun() + "s)")
                .from(0));
    for (boolean failed : new boolean[] {false, true}) {
      int[] units = Arrays.stream(order).filter(i -> ages.failed(i) == failed).toArray();
      if (units.length > 0) {
        chart.add(
            Series.of(
                failed ? "Failed" : "Still working",
                Series.Mark.POINTS,
                failed ? 0 : Style.GREY,
                Order.take(rates, units),
                Order.take(ages.lower(), units)));
      }
    }
    double[] middles =
        residuals.groups().stream().mapToDouble(ScaleResiduals.Group::rate).toArray();
    double[] lives = residuals.groups().stream().mapToDouble(ScaleResiduals.Group::life).toArray();
    double p = residuals.test().pValue();
    String verdict =
        Double.isNaN(p)
            ? "."
            : "; its ups and downs here are "
                + (p < level ? "more than" : "within")
                + " chance ("
                + Words.pValue(p)
                + ").";
    return chart
        .subtitle("On a good scale the line is level" + verdict)
        .add(
            Series.of(
                "Age by which " + Words.percent(residuals.share()) + " fail, in groups",
                Series.Mark.LINE,
                1,
                middles,
                lives))
        .add(Series.of("", Series.Mark.POINTS, 1, middles, lives));
  }
}
