package org.wearout.steps.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.Spline;
import org.wearout.core.fit.Coefficient;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;

/** Draws the effect of a smoothed covariate over its range, as a ratio to one unit. */
record EffectChart(Coding coding, Contrasts contrasts, TypicalUnits units, double level) {
  private static final int POINTS_PER_PIECE = 30;
  private static final int MOST_LINES = 8;
  private static final int MOST_BANDS = 3;

  /** Limits may stretch the axis by this factor beyond the curves. */
  private static final double ROOM = 5;

  /** There is a line for each setting of the covariate's partners, as far as training had it. */
  void add(Report report, int c, String quantity) {
    Covariate covariate = coding.covariates().get(c);
    Spline spline = covariate.spline().orElseThrow();
    double middle = covariate.unscaled(spline.middle());
    List<double[]> all = units.around(c);
    List<double[]> lines = all.stream().limit(MOST_LINES).toList();
    double[] base =
        all.stream()
            .map(unit -> TypicalUnits.with(unit, c, middle))
            .filter(unit -> units.seen(c, unit))
            .findFirst()
            .orElseThrow();
    double[] x = grid(spline).map(covariate::unscaled).toArray();
    List<List<Optional<Coefficient>>> curves =
        lines.stream().map(unit -> curve(c, base, unit, x)).toList();
    boolean bands = lines.size() <= MOST_BANDS;
    String where = units.where(c, base);
    XyChart chart =
        new XyChart(
                "How " + covariate.name() + " changes " + quantity,
                Scale.of(
                    covariate.name(),
                    covariate.kind() == Covariate.Kind.LOG ? Scale.Kind.LOG : Scale.Kind.LINEAR),
                ratios(curves, bands, "Times " + quantity))
            .subtitle(
                "Against a unit whose "
                    + covariate.name()
                    + " is "
                    + TypicalUnits.text(covariate, middle)
                    + (where.isEmpty() ? "." : " and " + where + ".")
                    + (bands ? " Bands are " + Words.percent(level) + " limits." : "")
                    + (all.size() > MOST_LINES
                        ? " The first " + MOST_LINES + " lines are shown."
                        : ""))
            .horizontal(1, "");
    for (int k = 0; k < lines.size(); k++) {
      List<Optional<Coefficient>> curve = curves.get(k);
      if (bands) {
        chart.add(Series.band("", Series.Mark.BAND, k, x, lower(curve), upper(curve)));
      }
      chart.add(
          Series.of(
              units.where(c, lines.get(k)),
              Series.Mark.LINE,
              k,
              x,
              values(curve, Coefficient::estimate)));
    }
    report.chart(
        chart,
        "The curve rests on few units near its ends. Beyond them, predictions follow a straight line and are marked as extrapolated.");
  }

  private List<Optional<Coefficient>> curve(int c, double[] base, double[] unit, double[] x) {
    return Arrays.stream(x)
        .mapToObj(value -> TypicalUnits.with(unit, c, value))
        .map(at -> units.seen(c, at) ? contrasts.between(base, at) : Optional.<Coefficient>empty())
        .toList();
  }

  /** As many points between each two knots, since a skewed covariate bends where they crowd. */
  private static DoubleStream grid(Spline spline) {
    double[] knots = spline.knots();
    DoubleStream grid = DoubleStream.of(knots[0]);
    for (int k = 1; k < knots.length; k++) {
      grid =
          DoubleStream.concat(
              grid, Arrays.stream(Series.grid(knots[k - 1], knots[k], POINTS_PER_PIECE)).skip(1));
    }
    return grid;
  }

  /** A log axis on which wide limits do not flatten the curves. */
  private Scale ratios(List<List<Optional<Coefficient>>> curves, boolean bands, String label) {
    List<Optional<Coefficient>> points = curves.stream().flatMap(List::stream).toList();
    double[] estimates = values(points, Coefficient::estimate);
    double least = known(estimates).min().orElse(1);
    double most = known(estimates).max().orElse(1);
    double low = bands ? known(lower(points)).min().orElse(least) : least;
    double high = bands ? known(upper(points)).max().orElse(most) : most;
    return Scale.of(label, Scale.Kind.LOG)
        .from(Math.max(low, least / ROOM) / 1.1)
        .to(Math.min(high, most * ROOM) * 1.1);
  }

  private double[] lower(List<Optional<Coefficient>> curve) {
    return values(curve, point -> point.limits(level).lower());
  }

  private double[] upper(List<Optional<Coefficient>> curve) {
    return values(curve, point -> point.limits(level).upper());
  }

  private static DoubleStream known(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  private static double[] values(
      List<Optional<Coefficient>> curve, ToDoubleFunction<Coefficient> log) {
    return curve.stream()
        .mapToDouble(point -> point.map(log::applyAsDouble).map(Math::exp).orElse(Double.NaN))
        .toArray();
  }
}
