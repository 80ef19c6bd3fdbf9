package org.wearout.steps.aft;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Subsample;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Progress;
import org.wearout.core.semiparametric.SemiparametricAft;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.input.Sample;

/**
 * Draws an AFT model against its data, with every unit's ages converted to those of a typical unit.
 */
final class AftChart {
  /** The most failed rows, and the most surviving rows, behind the steps. */
  private static final int MOST_ROWS = 20_000;

  /** The most failed rows where they are intervals, whose curve needs a search. */
  private static final int MOST_INTERVALS = 3_000;

  /** Keeps the ages of units whose time ratio ran to infinity finite. */
  private static final double MOST_LOG_RATIO = 200;

  private final AcceleratedModel model;
  private final Progress progress;
  private final String ageLabel;
  private final boolean sampled;
  private final double[] logRatio;
  private final Lifetimes converted;
  private final LifeCurve typical;

  /** The log time ratio of the typical unit: the middle one of those that failed. */
  private final double middle;

  private AftChart(Sample sample, AcceleratedModel model, Progress progress) {
    this.model = model;
    this.progress = progress;
    ageLabel = AgeName.of(sample).label();
    Lifetimes all = sample.lifetimes();
    Subsample part =
        Subsample.standingIn(all, all.hasIntervals() ? MOST_INTERVALS : MOST_ROWS, MOST_ROWS);
    sampled = part.rows().length < all.size();
    CovariateData covariates = sample.covariates().select(part.rows());
    Lifetimes drawn = part.lifetimes();
    int[] rows =
        model instanceof SemiparametricAft steps
            ? Order.where(drawn.size(), i -> drawn.failed(i) || steps.settles(covariates.row(i)))
            : Order.all(drawn.size());
    progress.check();
    logRatio =
        Arrays.stream(rows).mapToDouble(i -> model.logTimeRatio(covariates.row(i))).toArray();
    int failed = drawn.failedCount();
    int centre = Order.of(Arrays.copyOf(logRatio, failed))[failed / 2];
    middle = logRatio[centre];
    typical = model.curve(covariates.row(rows[centre]));
    converted =
        drawn
            .select(rows)
            .scaled(
                Arrays.stream(logRatio)
                    .map(
                        own ->
                            Math.exp(
                                Math.max(-MOST_LOG_RATIO, Math.min(MOST_LOG_RATIO, middle - own))))
                    .toArray());
  }

  static Chart of(Sample sample, AcceleratedModel model, String name, Progress progress) {
    AftChart chart = new AftChart(sample, model, progress);
    return model instanceof SemiparametricAft steps
        ? chart.byHalves(name, steps)
        : chart.whole(name);
  }

  private Chart whole(String name) {
    Optional<ObservedSteps> data = ObservedSteps.of(converted, progress);
    double end =
        1.03 * data.map(ObservedSteps::end).filter(age -> age > 0).orElse(converted.ages().last());
    XyChart chart = axes(name, end, "The model fits where the line follows the steps.");
    data.ifPresent(steps -> chart.add(series("Data", Style.GREY, steps)));
    return chart.add(Series.curve(name + " model", 0, 0, end, typical::survival));
  }

  /**
   * A step baseline is the data's own curve, so that alone would test nothing. If covariates do
   * multiply life, the units with the shorter and the longer expected lives both follow it.
   */
  private Chart byHalves(String name, SemiparametricAft steps) {
    double[] times = steps.baseline().times();
    double ratio = Math.exp(middle);
    double[] x =
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(times).map(t -> t * ratio)).toArray();
    double[] y = Arrays.stream(x).map(typical::survival).toArray();
    boolean lowest = Arrays.stream(rows(own -> own < middle)).noneMatch(converted::failed);
    DoublePredicate shorter = own -> own < middle || (lowest && own == middle);
    int[] longer = rows(shorter.negate());
    XyChart chart =
        axes(
            name,
            1.03 * new ObservedSteps(x, y).end(),
            longer.length == 0
                ? "With no covariate that matters, the model is the curve of the data."
                : "The model fits where both groups follow its curve.");
    if (longer.length > 0) {
      ObservedSteps.of(converted.select(rows(shorter)), progress)
          .ifPresent(data -> chart.add(series("Units expected to fail sooner", 1, data)));
      ObservedSteps.of(converted.select(longer), progress)
          .ifPresent(data -> chart.add(series("Units expected to fail later", 2, data)));
    }
    return chart.add(Series.of(name + " model", Series.Mark.STEP, 0, x, y));
  }

  private int[] rows(DoublePredicate byLogRatio) {
    return IntStream.range(0, logRatio.length).filter(i -> byLogRatio.test(logRatio[i])).toArray();
  }

  /**
   * Steps that start late start on the model's curve, since the data say nothing of earlier ages.
   */
  private Series series(String name, int colour, ObservedSteps steps) {
    double reached = typical.survival(steps.ages()[0]);
    return Series.of(
        name,
        Series.Mark.LINE,
        colour,
        steps.ages(),
        Arrays.stream(steps.survival()).map(s -> s * reached).toArray());
  }

  private XyChart axes(String name, double end, String reading) {
    boolean adjusted = model.coding().termCount() > 0;
    return new XyChart(
            name + " fit against the data",
            Scale.linear(
                    ageLabel + (adjusted ? ", converted to that of a typical failed unit" : ""))
                .from(0)
                .to(end),
            Scale.of("Share still working", Scale.Kind.PERCENT).to(1.002))
        .subtitle(reading + (sampled ? " The data are drawn from a sample of the rows." : ""));
  }
}
