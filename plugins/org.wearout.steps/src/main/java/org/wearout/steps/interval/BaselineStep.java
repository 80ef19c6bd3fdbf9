package org.wearout.steps.interval;

import java.util.ArrayList;
import java.util.List;
import org.wearout.core.design.Blocks;
import org.wearout.core.fit.Limits;
import org.wearout.core.interval.FarringtonFit;
import org.wearout.core.interval.StepHazardsModel;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Port;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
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
          "One row per knot, for an average unit: how much the cumulative hazard steps up there, and the chance of outliving that age. step_at_zero is the step with every term at 0 or at its reference level. A step may be 0, or infinite where no unit under watch outlived it.");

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
      double time = fit.knots()[k];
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

  static Chart chart(List<BaselineStep> rows, AgeRange ages, double level) {
    List<BaselineStep> shown =
        new ArrayList<>(List.of(new BaselineStep(ages.first(), 0, 0, 0, 0, new Limits(1, 1))));
    rows.stream().filter(row -> row.step() > 0).forEach(shown::add);
    shown.add(shown.get(shown.size() - 1));
    double[] x = shown.stream().mapToDouble(BaselineStep::time).toArray();
    x[x.length - 1] = Math.max(x[x.length - 1], ages.last());
    return new XyChart(
            "Survival of an average unit",
            Scale.linear("Age").from(0),
            Scale.of("Share still working", Scale.Kind.PERCENT).to(1.002))
        .subtitle(
            ages.first() > 0
                ? "Of those that reach age "
                    + Words.number(ages.first())
                    + ", when the watch begins."
                : "Each covariate is held at its mean. The curve steps down at the knots.")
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
                "Farrington model",
                Series.Mark.STEP,
                0,
                x,
                shown.stream().mapToDouble(BaselineStep::survival).toArray()));
  }
}
