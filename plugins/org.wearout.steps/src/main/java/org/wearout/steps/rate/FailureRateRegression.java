package org.wearout.steps.rate;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.fit.Student;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.rate.ConstantRateModel;
import org.wearout.core.rate.FailureCounts;
import org.wearout.core.rate.PoissonFit;
import org.wearout.core.roc.RocCurve;
import org.wearout.core.run.Parallel;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.CovariateColumns;
import org.wearout.steps.input.TermOptions;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.score.RocFindings;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Schema;

/** The Failure Rate Regression step. */
@AutoService(Step.class)
public final class FailureRateRegression implements Step {
  private static final Port TABLE =
      Ports.TABLE.described(
          "Failure counts",
          "One row per unit or group of units, with its count of failures and its exposure, as the LTRC Builder can add them.");
  private static final Port PREDICTIONS =
      Port.table(
              "predictions",
              "Predictions",
              "The rows used, with failure_rate (the unit's failures per unit of time) and its limits, expected_failures over its whole exposure, and pearson_residual, which is large where a unit failed far more often than expected.")
          .extending(TABLE);
  private static final Port CHART =
      Ports.CHART.described(
          "ROC curve",
          "How well the expected failures part the units that failed from the rest, on the rows that were fitted.");
  private static final Port CALIBRATION =
      Port.chart(
          "calibration",
          "Expected and seen",
          "The failures seen against those expected, in groups of units from the lowest rate to the highest. The model fits where the points follow the line.");

  private static final List<String> PREDICTED =
      List.of(
          "failure_rate",
          "failure_rate_lower",
          "failure_rate_upper",
          "expected_failures",
          "pearson_residual");

  private static final Layout<Run> SUMMARY =
      Layout.<Run>of()
          .whole("rows", run -> run.data().counts().size())
          .number("events", run -> run.data().counts().failures())
          .whole("excluded", run -> run.data().rows().excluded())
          .number("log_likelihood", run -> run.fit().agreement().logLikelihood())
          .number("null_log_likelihood", run -> run.fit().nullAgreement().logLikelihood())
          .number(
              "aic",
              run ->
                  2.0 * (run.fit().covariateTest().degrees() + 1)
                      - 2 * run.fit().agreement().logLikelihood())
          .number("p_value", run -> run.fit().pValue())
          .number("deviance", run -> run.fit().agreement().deviance())
          .number("null_deviance", run -> run.fit().nullAgreement().deviance())
          .number("pearson_chi_square", run -> run.fit().agreement().pearson())
          .number("dispersion", run -> run.fit().agreement().dispersion())
          .number("overdispersion_p_value", run -> run.fit().agreement().overdispersionPValue())
          .and(RocFindings.SUMMARY, Run::roc)
          .flag("converged", run -> run.fit().converged());

  private record Run(CountColumns.Data data, PoissonFit fit, RocFindings roc) {}

  @Override
  public String name() {
    return "Failure Rate Regression";
  }

  @Override
  public String purpose() {
    return "Finds what makes units fail more often, from counts of failures.";
  }

  @Override
  public String help() {
    return """
        Fits a Poisson model: a unit's expected failures are its exposure, such as years in service, times a rate that each \
        covariate multiplies. A rate ratio of 2 means twice as many failures, with the other covariates held equal. It counts \
        every failure of a unit that is repaired, not just the first.

        The rate does not change with age, unless an age is among the covariates. The step checks whether the counts vary more \
        than the model allows. Connect its model to the Survival Predictor for new units, in the time unit of the exposure.""";
  }

  @Override
  public List<String> keywords() {
    return List.of("Poisson", "break rate", "counts", "exposure", "rate ratio");
  }

  @Override
  public List<Port> inputs() {
    return List.of(TABLE);
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Ports.MODEL,
        CoefficientTable.PORT,
        PREDICTIONS,
        RocFindings.PORT,
        Ports.SUMMARY,
        CHART,
        CALIBRATION);
  }

  @Override
  public List<Port> mainOutputs() {
    return List.of(Ports.MODEL, CoefficientTable.PORT, PREDICTIONS, Ports.SUMMARY);
  }

  @Override
  public List<Option<?>> options() {
    return Options.join(
        List.of(
            CountColumns.OPTIONS,
            TermOptions.WITH_COVARIATES,
            List.of(RateErrors.OPTION, Inference.LEVEL, Inference.SEED)));
  }

  @Override
  public Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of("constant-rate", ConstantRateModel.class);
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    plan.model(Ports.MODEL, CountColumns.of(setup).spec(CovariateColumns.of(setup)))
        .table(CoefficientTable.PORT, coefficients(setup))
        .table(
            PREDICTIONS,
            new Schema(PREDICTED.stream().map(name -> new Field(name, ColumnType.NUMBER)).toList()))
        .table(RocFindings.PORT, RocFindings.COLUMNS)
        .table(Ports.SUMMARY, SUMMARY);
  }

  private static Layout<Coefficient> coefficients(Setup setup) {
    return CoefficientTable.layout("rate_ratio", setup.get(Inference.LEVEL));
  }

  @Override
  public void run(Call call, Result result) {
    CountColumns.Data data = CountColumns.of(call).read(call);
    FailureCounts counts = data.counts();
    DesignMatrix design = DesignMatrix.of(data.covariates(), counts.weight(), call.progress());
    RateErrors errors =
        Weights.areCounts(counts.weight()) && data.units().isEmpty()
            ? call.get(RateErrors.OPTION)
            : RateErrors.ROBUST;
    ScoreResiduals.Scored<PoissonFit> scored =
        errors.fit(counts, design, data.units(), call.progress().part(0.2, 0.8));
    PoissonFit fit = scored.fit();
    ConstantRateModel model =
        new ConstantRateModel(
            fit.estimate().predictor(), data.ages(), fit.degrees(), fit.converged());
    RocFindings roc =
        new RocFindings(
            RocCurve.of(fit.expected(), i -> counts.count()[i] > 0, counts.weight()),
            1,
            call.get(Inference.LEVEL));
    RateFindings.warn(call, data, fit, errors);
    RateFindings.warnOfInfluence(call, data, design, scored, errors);
    result
        .model(
            Ports.MODEL,
            data.columns().size().isEmpty()
                ? model
                : model.times(data.columns().size(), data.sizes()))
        .table(CoefficientTable.PORT, coefficients(call).frame(fit.estimate().coefficients()))
        .table(Ports.SUMMARY, SUMMARY.row(new Run(data, fit, roc)));
    roc.fill(call, result, CHART, "Expected failures");
    if (call.wants(PREDICTIONS)) {
      result.table(PREDICTIONS, data.rows().kept(), predictions(call, data, fit));
    }
    if (call.wants(CALIBRATION)) {
      double[] rates =
          IntStream.range(0, counts.size())
              .mapToDouble(i -> fit.expected()[i] / data.time()[i])
              .toArray();
      result.chart(CALIBRATION, RateFindings.calibration(counts, fit.expected(), rates));
    }
    RateFindings.report(result.report(), data, fit, roc);
  }

  private static Frame predictions(Call call, CountColumns.Data data, PoissonFit fit) {
    LinearPredictor predictor = fit.estimate().predictor();
    double critical = Student.critical(call.get(Inference.LEVEL), fit.degrees());
    double[] expected = fit.expected();
    double[][] columns = new double[PREDICTED.size()][expected.length];
    Parallel.sum(
        expected.length,
        0,
        call.progress(),
        () ->
            (from, to, sums) -> {
              for (int i = from; i < to; i++) {
                double spread =
                    Math.exp(
                        critical
                            * Math.sqrt(
                                Matrices.quadratic(
                                    predictor.covariance(),
                                    predictor.gradient(data.covariates().row(i)))));
                double count = data.counts().count()[i];
                columns[0][i] = expected[i] / data.time()[i];
                columns[1][i] = columns[0][i] / spread;
                columns[2][i] = columns[0][i] * spread;
                columns[3][i] = expected[i];
                columns[4][i] =
                    count == 0
                        ? -Math.sqrt(expected[i])
                        : (count - expected[i]) / Math.sqrt(expected[i]);
              }
            });
    return new Frame(
        expected.length,
        IntStream.range(0, columns.length)
            .<Column>mapToObj(c -> NumberColumn.of(PREDICTED.get(c), columns[c]))
            .toList());
  }
}
