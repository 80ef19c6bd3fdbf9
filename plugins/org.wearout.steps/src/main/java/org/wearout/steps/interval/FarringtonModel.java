package org.wearout.steps.interval;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.wearout.core.concordance.ComparablePairs;
import org.wearout.core.concordance.Concordance;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.interval.Farrington;
import org.wearout.core.interval.FarringtonFit;
import org.wearout.core.interval.IntervalResiduals;
import org.wearout.core.interval.KnotSelection;
import org.wearout.core.interval.StepHazardsModel;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.Sample;
import org.wearout.steps.input.TermOptions;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.FitChecks;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.regression.JointEffects;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Schema;
import org.wearout.steps.warning.WarningCode;

/** The Farrington Model step. */
@AutoService(Step.class)
public final class FarringtonModel implements Step {
  private static final Port TESTS =
      Port.table(
          "tests",
          "Tests of the covariates",
          "One likelihood-ratio test per covariate, with all its levels at once. A small p-value means that the model is worse without it.");
  private static final Port SELECTION =
      Port.table(
          "selection",
          "Selection of knots",
          "For forward selection: the minimal set, each knot added, and the best one turned down. Otherwise empty.");
  private static final Port RESIDUALS =
      Port.table(
              "residuals",
              "Residuals",
              "The rows used, with their Cox-Snell, martingale and deviance residuals. A deviance residual far above 0 marks a unit that failed much sooner than expected, and one far below 0 a unit that lasted much longer.")
          .extending(Ports.TABLE);
  private static final Port CHART =
      Ports.CHART.described(
          "Baseline survival",
          "The fitted survival curve of a unit with the mean of every covariate, with its limits, beside the curve of all units together. The two can lie far apart, since failures come mostly from the units at high risk.");

  private static final Layout<FarringtonFit.CovariateTest> TEST_COLUMNS =
      Layout.<FarringtonFit.CovariateTest>of()
          .text("covariate", FarringtonFit.CovariateTest::covariate)
          .number("chi_square", row -> row.test().statistic())
          .whole("degrees_of_freedom", row -> row.test().degrees())
          .number("p_value", row -> row.test().pValue());

  private static final Layout<KnotSelection.Round> SELECTION_COLUMNS =
      Layout.<KnotSelection.Round>of()
          .whole("round", KnotSelection.Round::number)
          .number("knot", KnotSelection.Round::knot)
          .number("minus_2_log_likelihood", round -> -2 * round.logLikelihood())
          .number("chi_square", round -> round.test().statistic())
          .number("p_value", round -> round.test().pValue())
          .flag("kept", KnotSelection.Round::kept);

  private static final Schema RESIDUAL_COLUMNS =
      new Schema(
          Stream.of("cox_snell", "martingale", "deviance")
              .map(name -> new Field(name, ColumnType.NUMBER))
              .toList());

  private static final Layout<Run> SUMMARY =
      Layout.<Run>of()
          .and(Sample.COUNTS, Run::sample)
          .text("knot_rule", run -> run.rule().kind().id())
          .whole("knots", run -> run.fit().knots().length)
          .whole(
              "positive_steps",
              run -> (double) Arrays.stream(run.fit().steps()).filter(step -> step > 0).count())
          .number("log_likelihood", run -> run.fit().logLikelihood())
          .number("null_log_likelihood", run -> run.pooled().logLikelihood())
          .number("p_value", run -> run.fit().covariateTest(run.pooled()).pValue())
          .flag("converged", run -> run.fit().converged())
          .number("c_index", run -> run.concordance().index())
          .number("c_index_std_error", run -> run.concordance().stdError());

  private record Run(
      Sample sample,
      KnotRule rule,
      FarringtonFit fit,
      FarringtonFit.Pooled pooled,
      Concordance concordance) {}

  @Override
  public String name() {
    return "Farrington Model";
  }

  @Override
  public String purpose() {
    return "Finds what raises the failure rate when failures are known only to lie between two ages.";
  }

  @Override
  public String help() {
    return """
        Fits proportional hazards to failures known only to the year, or between two inspections. Each covariate multiplies \
        the failure rate at every age: a hazard ratio of 2 means twice the rate, with the other covariates held equal. How the \
        rate changes with age is taken from the data, as steps at ages called knots, so no shape is assumed.

        It allows for units that still work, units that came under watch late, and exact failure ages among the intervals. \
        The Interval Builder makes its input. Connect its model to the Survival Predictor to forecast, up to the oldest age seen.""";
  }

  @Override
  public List<String> keywords() {
    return List.of("interval censoring", "proportional hazards", "hazard ratio", "inspections");
  }

  @Override
  public List<Port> inputs() {
    return List.of(Ports.TABLE);
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Ports.MODEL,
        CoefficientTable.PORT,
        TESTS,
        BaselineStep.PORT,
        SELECTION,
        RESIDUALS,
        Ports.SUMMARY,
        CHART,
        FarringtonCharts.INTERVALS,
        FarringtonCharts.OUTLIERS,
        FarringtonCharts.PROPORTIONALITY);
  }

  @Override
  public List<Port> mainOutputs() {
    return List.of(Ports.MODEL, CoefficientTable.PORT, Ports.SUMMARY, CHART);
  }

  @Override
  public List<Option<?>> options() {
    return Options.join(
        List.of(
            List.of(KnotRule.OPTION),
            LifetimeOptions.ANY,
            TermOptions.WITH_COVARIATES,
            List.of(Inference.LEVEL, Inference.SEED)));
  }

  @Override
  public Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of("farrington", StepHazardsModel.class);
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    plan.model(Ports.MODEL, Sample.check(setup))
        .table(CoefficientTable.PORT, coefficients(setup))
        .table(TESTS, TEST_COLUMNS)
        .table(BaselineStep.PORT, BaselineStep.COLUMNS)
        .table(SELECTION, SELECTION_COLUMNS)
        .table(RESIDUALS, RESIDUAL_COLUMNS)
        .table(Ports.SUMMARY, SUMMARY);
  }

  private static Layout<Coefficient> coefficients(Setup setup) {
    return CoefficientTable.layout("hazard_ratio", setup.get(Inference.LEVEL));
  }

  @Override
  public void run(Call call, Result result) {
    Progress progress = call.progress();
    KnotRule rule = call.get(KnotRule.OPTION);
    double level = call.get(Inference.LEVEL);
    Sample sample =
        Sample.read(call, EnumSet.of(LifetimeColumns.Need.FAILURES, LifetimeColumns.Need.BY_UNIT))
            .withUsableReferences(call);
    DesignMatrix design = sample.design(progress);
    StandardErrors errors = sample.errors();
    Farrington data = Farrington.of(sample.lifetimes(), design, errors, progress);
    KnotSelection selection = rule.fit(data, progress.part(0.2, 0.5));
    FarringtonFit fit = selection.fit();
    StepHazardsModel model = fit.model(progress.silent());
    FarringtonFindings.warn(call, selection, sample);
    if (sample.units().filter(units -> units.severalOf(sample.lifetimes()::failed)).isPresent()) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "Some units failed more than once. The coefficients' errors allow for that, but the limits of the baseline and of"
              + " predictions may be too narrow. Those of AFT Regression allow for it.");
    }
    FarringtonFit fine = fit;
    if (rule.kind() != KnotRule.Kind.ALL) {
      fine = data.allKnots(fit, progress.silent());
      FarringtonFindings.warnIfCoarse(call, fit, fine);
    }
    FarringtonFindings.warnOfDepartures(call, fine.departures(progress));
    Progress quiet = progress.silent();
    FitChecks.search(
            sample,
            design,
            fine.coefficients(),
            (left, rest) ->
                Farrington.of(left, rest.design(), errors.select(rest.rows()), quiet)
                    .allKnots(quiet)
                    .coefficients())
        .byCovariatesAndScores(fine::scores, quiet)
        .ifPresent(
            found -> FitChecks.warnOfInfluence(call, found, sample.rows(), sample.covariates()));
    FarringtonFit.Pooled pooled = fit.pooled(progress);
    Concordance concordance = concordance(sample, model.predictor(), quiet);
    result
        .model(Ports.MODEL, model)
        .table(CoefficientTable.PORT, coefficients(call).frame(fit.coefficients()))
        .table(SELECTION, SELECTION_COLUMNS.frame(selection.trace()))
        .table(Ports.SUMMARY, SUMMARY.row(new Run(sample, rule, fit, pooled, concordance)));
    if (call.wants(TESTS)) {
      result.table(TESTS, TEST_COLUMNS.frame(fit.covariateTests(progress.part(0.5, 0.9))));
    }
    if (call.wants(BaselineStep.PORT) || call.wants(CHART)) {
      List<BaselineStep> baseline = BaselineStep.of(fit, model, level, progress);
      result
          .table(BaselineStep.PORT, BaselineStep.COLUMNS.frame(baseline))
          .chart(
              CHART,
              BaselineStep.chart(
                  baseline,
                  fit.terms() == 0 ? new double[0] : pooled.survival(),
                  model.ages(),
                  AgeName.of(sample),
                  level));
    }
    diagnose(call, result, sample, fit);
    FarringtonFindings.report(
        result.report(),
        fit,
        sample,
        JointEffects.of(sample, model.predictor(), fit.coefficients(), level),
        concordance.index(),
        level);
  }

  private static Concordance concordance(
      Sample sample, LinearPredictor predictor, Progress progress) {
    double[] risk = perRow(sample, row -> predictor.at(sample.covariates().row(row)), progress);
    Concordance byRow =
        Concordance.of(ComparablePairs.of(sample.lifetimes()), risk, true, progress);
    return sample
        .units()
        .map(units -> byRow.byUnit(units, sample.lifetimes().weight()))
        .orElse(byRow);
  }

  private static void diagnose(Call call, Result result, Sample sample, FarringtonFit fit) {
    Progress progress = call.progress();
    FarringtonCharts charts = new FarringtonCharts(sample, progress);
    if (call.wants(RESIDUALS) || call.wants(FarringtonCharts.OUTLIERS)) {
      IntervalResiduals residuals = fit.residuals();
      double[] martingale = perRow(sample, residuals::martingale, progress);
      double[] deviance = perRow(sample, residuals::deviance, progress);
      result.table(
          RESIDUALS,
          sample.rows().kept(),
          Frame.of(
              NumberColumn.of("cox_snell", perRow(sample, residuals::coxSnell, progress)),
              NumberColumn.of("martingale", martingale),
              NumberColumn.of("deviance", deviance)));
      if (call.wants(FarringtonCharts.OUTLIERS)) {
        result.chart(FarringtonCharts.OUTLIERS, charts.outliers(martingale, deviance));
      }
    }
    if (call.wants(FarringtonCharts.INTERVALS)) {
      result.chart(FarringtonCharts.INTERVALS, charts.intervals());
    }
    if (call.wants(FarringtonCharts.PROPORTIONALITY)) {
      result.chart(FarringtonCharts.PROPORTIONALITY, charts.proportionality(fit));
    }
  }

  private static double[] perRow(Sample sample, IntToDoubleFunction value, Progress progress) {
    double[] values = new double[sample.lifetimes().size()];
    Parallel.forBlocks(
        values.length,
        progress,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            values[i] = value.applyAsDouble(i);
          }
        });
    return values;
  }
}
