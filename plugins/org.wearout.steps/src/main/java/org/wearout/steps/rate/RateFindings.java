package org.wearout.steps.rate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Influence;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.rate.FailureCounts;
import org.wearout.core.rate.PoissonFit;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.Style;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Effects;
import org.wearout.steps.regression.FitChecks;
import org.wearout.steps.regression.JointEffects;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.score.RocFindings;
import org.wearout.steps.score.UnequalWatch;
import org.wearout.steps.warning.WarningCode;

/** What a rate regression has to tell its reader. */
final class RateFindings {
  private static final double LEVEL = 0.05;

  /** Robust errors from fewer rows per term are too small. */
  private static final int ROWS_PER_ROBUST_TERM = 15;

  private static final int GROUPS = 10;

  private RateFindings() {}

  static void warnOfInfluence(
      Call call,
      CountColumns.Data data,
      DesignMatrix design,
      ScoreResiduals.Scored<PoissonFit> scored,
      RateErrors errors) {
    FailureCounts counts = data.counts();
    Progress progress = call.progress().silent();
    // Few rows of large counts are rough too, and counts that vary widely move a slope more by
    // chance.
    double failedRows =
        IntStream.range(0, counts.size())
            .filter(i -> counts.count()[i] > 0)
            .mapToDouble(i -> counts.weight()[i])
            .sum();
    new Influence.Search(
            data.covariates(),
            design,
            counts.weight(),
            failedRows / Weights.perUnit(counts.weight()),
            scored.fit().estimate().coefficients(),
            rest ->
                (errors == RateErrors.POISSON ? RateErrors.SCALED : errors)
                    .fit(
                        new FailureCounts(
                            Order.take(counts.count(), rest.rows()),
                            Order.take(counts.logExposure(), rest.rows()),
                            rest.weight()),
                        rest.design(),
                        data.units().map(units -> units.select(rest.rows())),
                        progress)
                    .fit()
                    .estimate()
                    .coefficients())
        .byCovariatesAndScores(scored::scores, progress)
        .ifPresent(found -> FitChecks.warnOfInfluence(call, found, data.rows(), data.covariates()));
  }

  static void warn(Call call, CountColumns.Data data, PoissonFit fit, RateErrors errors) {
    double perUnit = Weights.perUnit(data.counts().weight());
    CoefficientTable.warn(
        call,
        data.covariates().coding(),
        fit.estimate().coefficients(),
        data.counts().failures() / perUnit);
    if (!fit.converged()) {
      call.warn(
          WarningCode.NOT_CONVERGED,
          "The fit stopped before it reached the maximum of the likelihood, so its numbers may be wrong. Try fewer covariates.");
    }
    if (data.columns().exposure().isEmpty()) {
      call.warn(
          WarningCode.COLUMN_UNUSED,
          "No exposure was chosen, so every row counts as watched for the same time, 1. If some were watched for longer, choose "
              + CountColumns.EXPOSURE.cite()
              + ".");
    }
    UnequalWatch.warn(
        call,
        "the model",
        fit.expected(),
        data.time(),
        data.counts().weight(),
        "The rate ratios and the predictions allow for the exposure, and are not affected.");
    if (errors == RateErrors.POISSON && overdispersed(fit)) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "The counts are overdispersed: they vary more than a Poisson model allows ("
              + Words.pValue(fit.agreement().overdispersionPValue())
              + "), as when some units keep failing. The estimates hold, but their limits and p-values look surer than they are. Set "
              + RateErrors.OPTION.cite()
              + " to \"robust\".");
    }
    if (errors == RateErrors.ROBUST
        && Weights.areCounts(data.counts().weight())
        && data.counts().units() < ROWS_PER_ROBUST_TERM * (fit.covariateTest().degrees() + 1.0)) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "With fewer than "
              + ROWS_PER_ROBUST_TERM
              + " rows per term, robust errors tend to be too small. Set "
              + RateErrors.OPTION.cite()
              + " to \"scaled\".");
    } else if (!fit.overconfident().isEmpty()) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "The robust error is far below the Poisson one for "
              + Words.list(fit.overconfident(), 10)
              + ", and is too small if few rows bear on that term. Merge rare levels, or set "
              + RateErrors.OPTION.cite()
              + " to \"scaled\".");
    }
  }

  private static boolean overdispersed(PoissonFit fit) {
    return fit.agreement().overdispersionPValue() < LEVEL;
  }

  static void report(Report report, CountColumns.Data data, PoissonFit fit, RocFindings roc) {
    FailureCounts counts = data.counts();
    double exposure =
        Matrices.dot(Arrays.stream(counts.logExposure()).map(Math::exp).toArray(), counts.weight());
    String per =
        Stream.of(data.columns().exposure(), data.columns().size())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(" times "));
    report
        .routine(
            "The data are "
                + Words.count(counts.units(), "unit")
                + " with "
                + Words.count(counts.failures(), "failure")
                + ".")
        .paragraph(
            "Overall, there are "
                + Words.number(counts.failures() / exposure)
                + " failures per unit"
                + (per.isEmpty() ? "." : " of " + per + "."));
    List<String> effects =
        Effects.sentences(
            data.covariates().coding(),
            fit.estimate().coefficients(),
            "the failure rate",
            roc.level());
    if (!effects.isEmpty()) {
      report.paragraph("With the other covariates held equal:").bullets(effects);
    }
    new JointEffects(
            data.covariates(),
            counts.weight(),
            fit.estimate().predictor(),
            fit.estimate().coefficients(),
            roc.level())
        .report(report, "the failure rate");
    report.heading("How well it fits");
    if (!Double.isNaN(fit.agreement().dispersion())) {
      report.paragraph(
          "The dispersion is "
              + Words.number(fit.agreement().dispersion())
              + ", where 1 is expected. "
              + (overdispersed(fit) ? "A test finds that" : "A test does not find that")
              + " the counts vary more than a Poisson model allows ("
              + Words.pValue(fit.agreement().overdispersionPValue())
              + ").");
    }
    report.paragraph(
        roc.words("expected failures")
            + (Double.isNaN(roc.curve().area())
                ? ""
                : " These are the rows that were fitted, which flatters the model; the ROC Analysis can judge it on others."));
  }

  /** Seen against expected failures per unit, in groups by rate that each expect about as many. */
  static Chart calibration(FailureCounts counts, double[] expected, double[] rate) {
    double total = Matrices.dot(expected, counts.weight());
    double[][] sums = new double[3][GROUPS];
    double before = 0;
    double last = Double.NaN;
    int group = 0;
    for (int i : Order.of(rate)) {
      group =
          Ties.same(last, rate[i]) ? group : Math.min(GROUPS - 1, (int) (GROUPS * before / total));
      last = rate[i];
      before += counts.weight()[i] * expected[i];
      sums[0][group] += counts.weight()[i];
      sums[1][group] += counts.weight()[i] * expected[i];
      sums[2][group] += counts.weight()[i] * counts.count()[i];
    }
    double[] x = IntStream.range(0, GROUPS).mapToDouble(g -> sums[1][g] / sums[0][g]).toArray();
    double[] y = IntStream.range(0, GROUPS).mapToDouble(g -> sums[2][g] / sums[0][g]).toArray();
    double[] line = {0, 1.05 * Arrays.stream(x).filter(Double::isFinite).max().orElse(1)};
    return new XyChart(
            "Failures expected and seen",
            Scale.linear("Expected failures per unit").from(0),
            Scale.linear("Failures seen per unit").from(0))
        .subtitle(
            "Each point is a group of units with similar rates. The model fits where they follow the line.")
        .add(Series.of("Perfect agreement", Series.Mark.DASHED, Style.GREY, line, line))
        .add(Series.of("Groups of units", Series.Mark.POINTS, 0, x, y));
  }
}
