package org.wearout.steps.interval;

import java.util.ArrayList;
import java.util.List;
import org.wearout.core.design.Blocks;
import org.wearout.core.fit.Limits;
import org.wearout.core.interval.FarringtonFit;
import org.wearout.core.interval.StepHazardsModel;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.AgeZero;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Port;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/**
 * One knot of the baseline, for a unit with the mean of every term.
 *
 * @param stepAtZero the step for a unit whose terms are all 0
 */
record BaselineStep(
    double time, double atRisk, double step, double stepAtZero, double logSurvival, Limits limits) {
  static final Port PORT =
      Port.table(
          "baseline",
          "Baseline",
          "One row per knot, for a unit with the mean of every covariate, which is not the average over the units: how much the cumulative hazard steps up there, and the chance of outliving that age. step_at_zero is the step with every term at 0 or at its reference level. A step may be 0, or infinite where no unit under watch outlived it.");

  static final Layout<BaselineStep> COLUMNS =
      Layout.<BaselineStep>of()
          .number("time", BaselineStep::time)
          .number("at_risk", BaselineStep::atRisk)
          .number("step", BaselineStep::step)
          .number("step_at_zero", BaselineStep::stepAtZero)
          .number("cumulative_hazard", row -> 0 - row.logSurvival())
          .number("survival", BaselineStep::survival)
          .number("lower", row -> row.limits().lower())
          .number("upper", row -> row.limits().upper());

  double survival() {
    return Math.exp(logSurvival);
  }

  static List<BaselineStep> of(
      FarringtonFit fit, StepHazardsModel model, double level, Progress progress) {
    double[] steps = fit.steps();
    double[] atRisk = fit.atRisk();
    double[] centres = model.predictor().centres();
    double toZero =
        Math.exp(-Blocks.dot(centres, 0, model.predictor().parameters(), 1, centres.length));
    LifeCurve curve = model.baseline();
    List<BaselineStep> rows = new ArrayList<>();
    for (int k = 0; k < steps.length; k++) {
      if (k % Parallel.BLOCK == 0) {
        progress.check();
      }
      double time = AgeZero.shown(fit.knots()[k]);
      double atZero = steps[k] > 0 && Double.isFinite(steps[k]) ? steps[k] * toZero : steps[k];
      rows.add(
          new BaselineStep(
              time,
              atRisk[k],
              steps[k],
              atZero,
              curve.logSurvival(time),
              curve.survivalLimits(time, level)));
    }
    return rows;
  }

  /** The pooled survival at each knot is empty if there are no covariates to tell it apart. */
  static Chart chart(
      List<BaselineStep> rows, double[] pooled, AgeRange ages, AgeName name, double level) {
    List<BaselineStep> shown =
        new ArrayList<>(List.of(new BaselineStep(ages.first(), 0, 0, 0, 0, new Limits(1, 1))));
    rows.stream().filter(row -> row.step() > 0).forEach(shown::add);
    shown.add(shown.get(shown.size() - 1));
    double[] x = shown.stream().mapToDouble(BaselineStep::time).toArray();
    x[x.length - 1] = Math.max(x[x.length - 1], ages.last());
    XyChart chart =
        new XyChart(
                pooled.length == 0
                    ? "Survival of all units"
                    : "Survival of a unit with mean covariates, and of all units",
                Scale.linear(name.label()).from(0),
                Scale.of("Share still working", Scale.Kind.PERCENT).to(1.002))
            .subtitle(
                (pooled.length == 0
                        ? ""
                        : "A unit with mean covariates can fare much better or worse than the units as a whole. ")
                    + (ages.first() > 0
                        ? "Of those that reach age " + Words.number(ages.first()) + "."
                        : "The steps are at the knots."))
            .add(
                Series.band(
                    Words.percent(level) + " limits",
                    Series.Mark.STEP_BAND,
                    0,
                    x,
                    shown.stream().mapToDouble(row -> row.limits().lower()).toArray(),
                    shown.stream().mapToDouble(row -> row.limits().upper()).toArray()))
            .add(
                Series.of(
                    pooled.length == 0
                        ? "Farrington model"
                        : "A unit with the mean of every covariate",
                    Series.Mark.STEP,
                    0,
                    x,
                    shown.stream().mapToDouble(BaselineStep::survival).toArray()));
    return pooled.length == 0 ? chart : chart.add(pooled(rows, pooled, ages));
  }

  private static Series pooled(List<BaselineStep> rows, double[] survival, AgeRange ages) {
    int count = rows.size();
    double[] x = new double[count + 2];
    double[] y = new double[count + 2];
    x[0] = ages.first();
    y[0] = 1;
    for (int k = 0; k < count; k++) {
      x[k + 1] = Math.max(ages.first(), rows.get(k).time());
      y[k + 1] = Double.isNaN(rows.get(k).logSurvival()) ? Double.NaN : survival[k];
    }
    x[count + 1] = Math.max(x[count], ages.last());
    y[count + 1] = y[count];
    return Series.of("All units, as observed", Series.Mark.STEP, 1, x, y);
  }
}
