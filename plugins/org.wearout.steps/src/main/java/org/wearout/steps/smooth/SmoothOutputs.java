package org.wearout.steps.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wearout.core.smooth.LocalLinear;
import org.wearout.core.smooth.LocalLinearModel;
import org.wearout.core.smooth.SmoothCurve;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.survival.SurvivalSeries;
import org.wearout.steps.survival.SurvivalTable;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;

/** The tables and chart of Local Linear Survival. */
final class SmoothOutputs {
  static final Port CURVE =
      SurvivalTable.PORT.described(
          "Curve",
          "For each profile and age: the smooth share still working with its limits, and the step estimate beside it. Without chosen ages, 101 evenly spaced ones. Empty beyond the ages that the data reach.");

  static final Port CHART =
      Ports.CHART.described(
          "Smooth survival curve",
          "The smooth curve with its limits, beside the step estimate. It should run through the steps.");

  static final Layout<Line> CURVE_COLUMNS =
      Layout.<Line>of()
          .and(SurvivalTable.COLUMNS, Line::point)
          .number("step_survival", Line::stepSurvival)
          .text("profile", line -> line.profile().name())
          .number("time_ratio", line -> line.profile().life().ratio());

  static final Layout<SmoothFit> SUMMARY =
      Layout.<SmoothFit>of()
          .and(Sample.COUNTS, SmoothFit::sample)
          .text("kernel", fit -> fit.smoothing().kernel().name().toLowerCase(Locale.ROOT))
          .text("smoothing_scale", fit -> fit.smoothing().logAge() ? "log-age" : "age")
          .number("bandwidth", fit -> fit.smoothing().bandwidth())
          .number("start", fit -> fit.watch().start())
          .whole("before_start", fit -> fit.sample().lifetimes().size() - fit.watch().rows().length)
          .number("median", fit -> fit.model().baseline().quantile(0.5));

  private static final int TABLE_POINTS = 101;
  private static final int CHART_POINTS = 400;
  private static final int MOST_CURVES = 8;
  private static final int MOST_BANDS = 4;

  private SmoothOutputs() {}

  /** A row of the curve table. */
  record Line(SmoothProfile profile, SurvivalTable.Point point, double stepSurvival) {}

  static Frame curve(Call call, SmoothFit fit, List<SmoothProfile> profiles) {
    List<Line> lines = new ArrayList<>();
    for (SmoothProfile profile : profiles) {
      lines.addAll(
          lines(
              call,
              fit,
              profile,
              SurvivalTable.times(
                  call, () -> Series.grid(profile.start(), profile.end(), TABLE_POINTS))));
    }
    return CURVE_COLUMNS.frame(lines);
  }

  /** From the exact integrals, where the model runs straight between its points. */
  private static List<Line> lines(Call call, SmoothFit fit, SmoothProfile profile, double[] times) {
    LocalLinearModel.Life life = profile.life();
    SmoothCurve baseline = life.baseline();
    double[] ages = Arrays.stream(times).map(time -> time / life.ratio()).toArray();
    List<LocalLinear.Value> raw = fit.smoother().at(ages, call.progress().silent());
    boolean monotone = call.get(SmoothOptions.MONOTONE);
    double level = call.get(Inference.LEVEL);
    return IntStream.range(0, times.length)
        .mapToObj(
            k -> {
              double survival =
                  monotone || !baseline.tells(ages[k])
                      ? baseline.confine(ages[k], raw.get(k).survival())
                      : raw.get(k).survival();
              return new Line(
                  profile,
                  new SurvivalTable.Point(
                      times[k], survival, life.limitsAround(survival, times[k], level)),
                  fit.steps().survivalAt(ages[k]));
            })
        .toList();
  }

  static Chart chart(Call call, SmoothFit fit, List<SmoothProfile> profiles) {
    List<SmoothProfile> drawn =
        profiles.stream()
            .filter(profile -> Double.isFinite(profile.end()))
            .limit(MOST_CURVES)
            .toList();
    boolean bands = drawn.size() <= MOST_BANDS;
    boolean named = call.connected(SmoothOptions.PROFILES);
    // A model can stretch a few ages far beyond any that was lived; those would squeeze the rest.
    double[] falls = fit.steps().times();
    double reach =
        fit.adjusted()
            ? Math.min(fit.steps().end(), 1.05 * falls[falls.length - 1])
            : fit.steps().end();
    double farthest =
        drawn.stream().mapToDouble(profile -> profile.life().ratio() * reach).max().orElse(reach);
    double oldest = 1.5 * fit.sample().lifetimes().ages().last();
    double from = drawn.stream().mapToDouble(SmoothProfile::start).min().orElse(0);
    double to = from < oldest ? Math.min(farthest, oldest) : farthest;
    double lowest =
        drawn.stream()
            .mapToDouble(profile -> profile.life().survival(Math.min(to, profile.end())))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    XyChart chart =
        new XyChart(
                named
                    ? "Smooth survival of each profile"
                    : fit.adjusted() ? "Smooth baseline survival" : "Smooth survival",
                Scale.linear(
                        AgeName.of(call).label()
                            + (fit.adjusted() && !named
                                ? " of a unit with average covariates"
                                : ""))
                    .from(from)
                    .to(to),
                call.get(SmoothOptions.MONOTONE)
                    ? SurvivalSeries.share(lowest)
                    : Scale.of("Share still working", Scale.Kind.PERCENT))
            .subtitle(
                (bands
                        ? "Shading shows the "
                            + Words.percent(call.get(Inference.LEVEL))
                            + " limits. "
                        : "")
                    + (from > 0
                        ? "For units that outlive the age at which their curve starts. "
                        : "")
                    + (profiles.size() > MOST_CURVES
                        ? "The first " + MOST_CURVES + " of " + profiles.size() + " profiles."
                        : ""));
    for (int p = 0; p < drawn.size(); p++) {
      chart.add(
          SurvivalSeries.line(
              p == 0 ? "Step estimate" : "",
              Style.GREY,
              fit.steps(),
              drawn.get(p).life().ratio(),
              from,
              to));
    }
    for (int p = 0; p < drawn.size(); p++) {
      SmoothProfile profile = drawn.get(p);
      double[] times =
          Series.grid(
              profile.start(),
              Math.max(profile.start(), Math.min(to, profile.end())),
              CHART_POINTS);
      List<SurvivalTable.Point> points = points(call, fit, profile, times);
      if (bands) {
        chart.add(
            Series.band(
                "",
                Series.Mark.BAND,
                p,
                times,
                points.stream().mapToDouble(point -> point.limits().lower()).toArray(),
                points.stream().mapToDouble(point -> point.limits().upper()).toArray()));
      }
      chart.add(
          Series.of(
              named ? profile.label() : "Smooth estimate",
              Series.Mark.LINE,
              p,
              times,
              points.stream().mapToDouble(SurvivalTable.Point::survival).toArray()));
    }
    return chart;
  }

  /** What is drawn: the model, which is cheap, unless the estimate is wanted as it comes. */
  private static List<SurvivalTable.Point> points(
      Call call, SmoothFit fit, SmoothProfile profile, double[] times) {
    LocalLinearModel.Life life = profile.life();
    return call.get(SmoothOptions.MONOTONE)
        ? Arrays.stream(times)
            .mapToObj(time -> SurvivalTable.Point.of(life, time, call.get(Inference.LEVEL)))
            .toList()
        : lines(call, fit, profile, times).stream().map(Line::point).toList();
  }
}
