package org.wearout.steps.cox;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wearout.core.cox.CoxFit;
import org.wearout.core.cox.CoxModel;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.RatioChart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.regression.JointEffects;
import org.wearout.steps.report.Words;
import org.wearout.steps.survival.SurvivalTable;

/** Draws a Cox model's hazard ratios and baseline survival. */
final class CoxCharts {
  private static final int MOST_TERMS = 40;
  private static final int MOST_STRATA = 8;
  private static final int MOST_BANDS = 3;

  private CoxCharts() {}

  static Chart ratios(CoxFit fit, DesignMatrix design, JointEffects joint, double level) {
    double[] deviation = new double[fit.coefficients().size()];
    for (int j = 0; j < design.width(); j++) {
      deviation[design.termOf(j)] = design.scale(j);
    }
    List<RatioChart.Ratio> ratios = new ArrayList<>();
    Coding coding = design.coding();
    for (int c = 0; c < coding.covariates().size(); c++) {
      if (!coding.plain(c)) {
        ratios.addAll(joint.ratios(c));
        continue;
      }
      Covariate covariate = coding.covariates().get(c);
      for (int term = coding.firstTerm(c); term < coding.firstTerm(c + 1); term++) {
        Coefficient coefficient = fit.coefficients().get(term);
        if (coefficient.status() == Coefficient.Status.ESTIMATED) {
          ratios.add(ratio(covariate, coefficient, deviation[term], level));
        }
      }
    }
    String subtitle =
        ratios.isEmpty()
            ? "No term has an estimate."
            : "Right of 1 means more failures, left of it fewer. Lines are "
                + Words.percent(level)
                + " limits."
                + (ratios.size() > MOST_TERMS
                    ? " The first " + MOST_TERMS + " terms are shown."
                    : "");
    return new RatioChart(
        "What changes the failure rate",
        subtitle,
        "Hazard ratio",
        ratios.stream().limit(MOST_TERMS).toList());
  }

  /**
   * A number is raised by about its standard deviation, so that lines can be compared whatever the
   * units.
   */
  private static RatioChart.Ratio ratio(
      Covariate covariate, Coefficient coefficient, double deviation, double level) {
    double step =
        switch (covariate.kind()) {
          case NUMERIC ->
              covariate.most() - covariate.least() == 1
                  ? 1
                  : BigDecimal.valueOf(deviation).round(new MathContext(1)).doubleValue();
          case LOG -> Math.log(2);
          case CATEGORICAL -> 1;
        };
    String label =
        switch (covariate.kind()) {
          case NUMERIC -> covariate.name() + " raised by " + Words.number(step);
          case LOG -> covariate.name() + " doubled";
          case CATEGORICAL -> coefficient.term() + " against " + covariate.levels().get(0);
        };
    return new RatioChart.Ratio(
        label,
        Math.exp(step * coefficient.estimate()),
        coefficient.limits(level).map(value -> Math.exp(step * value)));
  }

  static Chart baseline(CoxModel model, List<List<CoxTables.BaselineRow>> strata, AgeName age) {
    boolean smoothed = model.coding().covariates().stream().anyMatch(c -> c.spline().isPresent());
    int[] largest = Order.of(strata.stream().mapToDouble(rows -> -rows.size()).toArray());
    XyChart chart =
        new XyChart(
                "Baseline survival",
                Scale.linear(age.label()).from(0),
                Scale.of("Share still working", Scale.Kind.PERCENT).to(1.002))
            .subtitle(
                (model.predictor().centres().length == 0
                        ? "All units alike."
                        : "For a unit at each category's reference level and each number's "
                            + (smoothed ? "mean or middle knot" : "mean")
                            + ", not for the units as a whole.")
                    + (strata.size() > MOST_STRATA
                        ? " The " + MOST_STRATA + " strata with the most failure ages are shown."
                        : ""));
    boolean compared = model.predictor().centres().length > 0 && strata.size() <= MOST_BANDS;
    int colour = 0;
    for (int s : Arrays.stream(largest).limit(MOST_STRATA).sorted().toArray()) {
      List<CoxTables.BaselineRow> rows = strata.get(s);
      AgeRange ages = model.baselines().get(s).ages();
      double[] x = steps(rows, ages.first(), SurvivalTable.Point::time);
      x[x.length - 1] = ages.last();
      if (strata.size() <= MOST_BANDS) {
        chart.add(
            Series.band(
                strata.size() == 1 ? "Confidence limits" : "",
                Series.Mark.STEP_BAND,
                colour,
                x,
                steps(rows, 1, point -> point.limits().lower()),
                steps(rows, 1, point -> point.limits().upper())));
      }
      chart.add(
          Series.of(
              compared && strata.size() == 1 ? "Baseline unit" : model.strata().name(s),
              Series.Mark.STEP,
              colour++,
              x,
              steps(rows, 1, SurvivalTable.Point::survival)));
      if (compared) {
        chart.add(
            Series.of(
                strata.size() == 1
                    ? "All units, as observed"
                    : model.strata().name(s) + ": all units",
                Series.Mark.STEP,
                strata.size() + s,
                x,
                observed(rows)));
      }
    }
    return chart;
  }

  /** The product-limit curve of a stratum's units, whatever their covariates, laid out as steps. */
  private static double[] observed(List<CoxTables.BaselineRow> rows) {
    double[] values = new double[rows.size() + 2];
    values[0] = 1;
    for (int k = 0; k < rows.size(); k++) {
      values[k + 1] = values[k] * Math.max(0, 1 - rows.get(k).failures() / rows.get(k).atRisk());
    }
    values[rows.size() + 1] = values[rows.size()];
    return values;
  }

  /** A value at the start, at each failure age, and once more to hold the last. */
  private static double[] steps(
      List<CoxTables.BaselineRow> rows, double start, ToDoubleFunction<SurvivalTable.Point> value) {
    double[] values = new double[rows.size() + 2];
    values[0] = start;
    for (int k = 0; k < rows.size(); k++) {
      values[k + 1] = value.applyAsDouble(rows.get(k).point());
    }
    values[rows.size() + 1] = values[rows.size()];
    return values;
  }
}
