package org.wearout.steps.cox;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.wearout.core.RefusalException;
import org.wearout.core.concordance.Concordance;
import org.wearout.core.cox.CoxDiagnostics;
import org.wearout.core.cox.CoxEstimator;
import org.wearout.core.cox.CoxFit;
import org.wearout.core.cox.CoxModel;
import org.wearout.core.cox.CoxTies;
import org.wearout.core.cox.ProportionalityTest;
import org.wearout.core.cox.TimeTransform;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.AgeName;
import org.wearout.steps.input.CovariateColumns;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.OutcomeColumns;
import org.wearout.steps.input.Sample;
import org.wearout.steps.input.TermOptions;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.regression.JointEffects;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/** The Cox Regression step. */
@AutoService(Step.class)
public final class CoxRegression implements Step {
  private static final Port ASSUMPTIONS =
      Port.table(
          "assumptions",
          "Assumptions",
          "The Schoenfeld test for each term, and last for all together (GLOBAL). A small p-value means that the effect changes with age, and a positive correlation that the coefficient rises.");
  private static final Port BASELINE =
      Port.table(
          "baseline",
          "Baseline",
          "For each stratum and failure age, the survival of a unit at each category's reference level and each number's mean (if smoothed, its middle knot), with limits.");
  private static final Port RESIDUALS =
      Port.table(
              "residuals",
              "Residuals",
              "The rows used, with their martingale residual (failures seen less failures expected) and its more symmetric form, the deviance residual.")
          .extending(Ports.TABLE);
  private static final Port SCHOENFELD =
      Port.table(
          "schoenfeld",
          "Schoenfeld residuals",
          "For each term and failed row: how the unit differed from those at risk with it, and the same scaled to estimate the coefficient at that age."
              + " residuals_row is the unit's row in the Residuals table, counted from 1.");
  private static final Port CHART =
      Ports.CHART.described(
          "Hazard ratios",
          "How each term multiplies the failure rate. An effect whose limits cross 1 could be chance.");
  private static final Port BASELINE_CHART =
      Port.chart(
          "baseline-chart", "Baseline survival", "The baseline table as a curve for each stratum.");
  private static final Port SCHOENFELD_CHART =
      Port.chart(
          "schoenfeld-chart",
          "Effects by age",
          "Scaled Schoenfeld residuals of up to eight terms, those with the smallest p-values. Where the trend stays level around the fitted"
              + " line, the effect is the same at every age. Far points lie outside the frame.");
  private static final Port MARTINGALE_CHART =
      Port.chart(
          "martingale-chart",
          "Residuals by covariate",
          "Martingale residuals along up to five numeric covariates, and beside them the failures seen over those expected. A bend means that the"
              + " covariate needs another form, such as its logarithm or groups.");

  private record Run(
      Sample sample,
      CoxOptions.TiedFailures ties,
      CoxFit fit,
      StandardErrors errors,
      Concordance concordance,
      ProportionalityTest test) {}

  private static final Layout<Run> SUMMARY =
      Layout.<Run>of()
          .and(Sample.COUNTS, Run::sample)
          .text("ties", run -> run.ties().id())
          .whole("strata", run -> run.fit().model().strata().count())
          .number("log_likelihood", run -> run.fit().logLikelihood())
          .number("null_log_likelihood", run -> run.fit().nullLogLikelihood())
          .number("aic", run -> run.fit().aic())
          .number(
              "p_value",
              run ->
                  run.errors()
                      .covariateTest(
                          run.fit().covariateTest(),
                          run.fit().model().predictor(),
                          run.fit().coefficients())
                      .pValue())
          .number("c_index", run -> run.concordance().index())
          .number("c_index_std_error", run -> run.concordance().stdError())
          .number("assumptions_p_value", run -> run.test().global().pValue())
          .flag("converged", run -> run.fit().model().sound());

  @Override
  public String name() {
    return "Cox Regression";
  }

  @Override
  public String purpose() {
    return "Finds what raises or lowers the failure rate, without assuming how it changes with age.";
  }

  @Override
  public String help() {
    return """
        Fits Cox's proportional hazards model, in which each covariate multiplies the failure rate. A hazard ratio of 2 \
        means twice the rate of a unit of the same age, with the other covariates held equal. The Schoenfeld test checks \
        that the ratios are the same at every age.

        It allows for units that still work and units that came under watch late, and needs exact failure ages. Its \
        likelihood is a partial one, so its aic compares only with other Cox models of the same rows and strata.

        Connect its model to the Survival Predictor to forecast. It says nothing beyond the oldest age in the data; for \
        that, use a parametric AFT Regression.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "proportional hazards", "hazard ratio", "Schoenfeld", "Breslow", "Efron", "strata");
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
        Ports.SUMMARY,
        CHART,
        ASSUMPTIONS,
        BASELINE,
        RESIDUALS,
        SCHOENFELD,
        BASELINE_CHART,
        SCHOENFELD_CHART,
        MARTINGALE_CHART,
        BandHazards.CHART);
  }

  @Override
  public List<Option<?>> options() {
    return Options.join(
        List.of(
            LifetimeOptions.EXACT,
            TermOptions.WITH_COVARIATES,
            CoxOptions.OWN,
            List.of(Inference.LEVEL, Inference.SEED)));
  }

  @Override
  public Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of("cox", CoxModel.class);
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    List<String> needed = new ArrayList<>(Sample.check(setup).covariates());
    OutcomeColumns.refuse(OutcomeColumns.of(setup), setup, CoxOptions.STRATA);
    for (String name : setup.get(CoxOptions.STRATA)) {
      if (needed.contains(name)) {
        throw new RefusalException(
            Words.quote(name)
                + " is under "
                + CovariateOptions.COVARIATES.cite()
                + ", so it cannot also be under "
                + CoxOptions.STRATA.cite()
                + ". Remove it from one of them.");
      }
      needed.add(name);
    }
    plan.model(Ports.MODEL, new ModelSpec(needed))
        .table(CoefficientTable.PORT, coefficients(setup))
        .table(Ports.SUMMARY, SUMMARY)
        .table(ASSUMPTIONS, CoxTables.ASSUMPTIONS)
        .table(BASELINE, CoxTables.BASELINE)
        .table(RESIDUALS, CoxTables.RESIDUALS)
        .table(SCHOENFELD, CoxTables.SCHOENFELD);
  }

  private static Layout<Coefficient> coefficients(Setup setup) {
    return CoefficientTable.layout("hazard_ratio", setup.get(Inference.LEVEL));
  }

  @Override
  public void run(Call call, Result result) {
    List<String> strata = call.get(CoxOptions.STRATA);
    double level = call.get(Inference.LEVEL);
    Progress progress = call.progress();
    Sample sample =
        Sample.read(
                call,
                EnumSet.of(
                    LifetimeColumns.Need.EXACT,
                    LifetimeColumns.Need.FAILURES,
                    LifetimeColumns.Need.BY_UNIT),
                strata,
                rows -> strata.forEach(rows::dropMissing))
            .withUsableReferences(call);
    CovariateData categories =
        new CovariateColumns(strata, strata, List.of(), Map.of()).screen(sample.rows()).get();
    DesignMatrix design = sample.design(progress);
    CoxOptions.TiedFailures ties = call.get(CoxOptions.TIES);
    CoxTies rule = CoxTies.valueOf(ties.name());
    StandardErrors errors = sample.errors();
    CoxFit fit =
        CoxEstimator.fit(
            sample.lifetimes(), design, categories, rule, errors, progress.part(0.2, 0.6));
    CoxFindings.warnOfFit(call, fit, sample);
    CoxFindings.warnOfInfluence(
        call,
        fit,
        sample,
        design,
        (left, rest) ->
            CoxEstimator.fit(
                    left,
                    rest.design(),
                    categories.select(rest.rows()),
                    rule,
                    errors.select(rest.rows()),
                    progress.silent())
                .coefficients());
    ProportionalityTest test =
        fit.diagnostics()
            .proportionality(
                TimeTransform.valueOf(call.get(CoxOptions.TRANSFORM).name()),
                ProportionalityTest.Method.valueOf(call.get(CoxOptions.TEST).name()));
    CoxFindings.warnOfAssumption(call, fit, test);
    progress.report(0.7);
    Concordance concordance =
        sample
            .units()
            .map(units -> fit.diagnostics().concordance(units, progress))
            .orElseGet(() -> fit.diagnostics().concordance(progress));
    JointEffects joint =
        JointEffects.of(sample, fit.model().predictor(), fit.coefficients(), level);
    result
        .model(Ports.MODEL, fit.model())
        .table(CoefficientTable.PORT, coefficients(call).frame(fit.coefficients()))
        .table(Ports.SUMMARY, SUMMARY.row(new Run(sample, ties, fit, errors, concordance, test)))
        .chart(CHART, CoxCharts.ratios(fit, design, joint, level));
    progress.report(0.8);
    baseline(call, result, fit);
    progress.report(0.9);
    residuals(call, result, sample, fit.diagnostics(), test);
    if (call.wants(BandHazards.CHART)) {
      result.chart(BandHazards.CHART, BandHazards.of(sample, progress.silent()));
    }
    CoxFindings.report(result.report(), fit, sample, joint, test, concordance.index(), level);
  }

  private static void baseline(Call call, Result result, CoxFit fit) {
    List<CoxDiagnostics.RiskTable> risks = fit.diagnostics().riskTables();
    CoxFindings.warnOfBaseline(call, fit.model(), risks);
    if (!call.wants(BASELINE) && !call.wants(BASELINE_CHART)) {
      return;
    }
    List<List<CoxTables.BaselineRow>> rows =
        CoxTables.baseline(fit.model(), risks, call.get(Inference.LEVEL), call.progress());
    if (call.wants(BASELINE)) {
      result.table(
          BASELINE, CoxTables.BASELINE.frame(rows.stream().flatMap(List::stream).toList()));
    }
    if (call.wants(BASELINE_CHART)) {
      result.chart(BASELINE_CHART, CoxCharts.baseline(fit.model(), rows, AgeName.of(call)));
    }
  }

  private static void residuals(
      Call call,
      Result result,
      Sample sample,
      CoxDiagnostics diagnostics,
      ProportionalityTest test) {
    double level = call.get(Inference.LEVEL);
    if (call.wants(RESIDUALS) || call.wants(MARTINGALE_CHART)) {
      double[] expected = diagnostics.expected();
      if (call.wants(RESIDUALS)) {
        result.table(
            RESIDUALS, sample.rows().kept(), CoxTables.residuals(sample.lifetimes(), expected));
      }
      if (call.wants(MARTINGALE_CHART)) {
        result.chart(
            MARTINGALE_CHART,
            CoxResidualCharts.martingale(sample, diagnostics, expected, level, call.progress()));
      }
    }
    if (call.wants(ASSUMPTIONS) || call.wants(SCHOENFELD) || call.wants(SCHOENFELD_CHART)) {
      CoxDiagnostics.Schoenfeld schoenfeld = diagnostics.schoenfeld(call.progress());
      if (call.wants(ASSUMPTIONS)) {
        result.table(
            ASSUMPTIONS,
            CoxTables.assumptions(
                diagnostics.terms(),
                test,
                schoenfeld,
                diagnostics.transformed(
                    TimeTransform.valueOf(call.get(CoxOptions.TRANSFORM).name()),
                    schoenfeld.times()),
                sample.lifetimes()));
      }
      if (call.wants(SCHOENFELD)) {
        List<Coefficient> listed =
            call.get(CoxOptions.LIST_SCHOENFELD) ? diagnostics.terms() : List.of();
        result.table(SCHOENFELD, CoxTables.schoenfeld(listed, schoenfeld));
      }
      if (call.wants(SCHOENFELD_CHART)) {
        result.chart(
            SCHOENFELD_CHART,
            CoxResidualCharts.schoenfeld(diagnostics.terms(), schoenfeld, test, sample, level));
      }
    }
  }
}
