package org.wearout.steps.aft;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.Sample;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;

/** The AFT Regression step. */
@AutoService(Step.class)
public final class AftRegression implements Step {
  private static final Option<AftMethod> METHOD =
      Options.choice(
              "method",
              "Method",
              "The shape of the distribution of life. To choose, prefer the lower aic in the summary.",
              AftMethod.WEIBULL)
          .in("Model");

  private static final Port CHART =
      Ports.CHART.described(
          "Fit against the data",
          "The fitted survival curve beside a step curve taken from the data. Where the two part, the model does not fit.");

  private static final Layout<Run> SUMMARY =
      Layout.<Run>of()
          .and(Sample.COUNTS, Run::sample)
          .text("method", run -> run.method().id())
          .number("log_likelihood", run -> run.fit().logLikelihood())
          .number("null_log_likelihood", run -> run.fit().nullLogLikelihood())
          .number("aic", run -> run.fit().aic())
          .number("scale", run -> run.fit().scale())
          .number("log_scale_std_error", run -> run.fit().logScale().stdError())
          .number(
              "shape",
              run -> run.method() == AftMethod.LOGNORMAL ? Double.NaN : 1 / run.fit().scale())
          .number("p_value", run -> run.fit().covariateTest().pValue())
          .flag("converged", run -> run.fit().converged());

  private record Run(Sample sample, AftMethod method, AftFit fit) {}

  @Override
  public String name() {
    return "AFT Regression";
  }

  @Override
  public String purpose() {
    return "Finds what shortens or lengthens life, and by how much.";
  }

  @Override
  public String help() {
    return """
        Fits an accelerated failure time (AFT) model, in which each covariate multiplies a unit's life. A time ratio \
        of 2 means twice the life, and 0.5 half of it, with the other covariates held equal.

        It allows for units that still work, units that came under watch late, and failures known only to lie between \
        two ages. Connect its model to the Survival Predictor to forecast.""";
  }

  @Override
  public List<Port> inputs() {
    return List.of(Ports.TABLE);
  }

  @Override
  public List<Port> outputs() {
    return List.of(Ports.MODEL, CoefficientTable.PORT, Ports.SUMMARY, CHART);
  }

  @Override
  public List<Option<?>> options() {
    return Options.join(
        List.of(
            List.of(METHOD),
            LifetimeOptions.ANY,
            CovariateOptions.ALL,
            List.of(Inference.LEVEL, Inference.SEED)));
  }

  @Override
  public Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of("parametric-aft", ParametricAft.class);
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    plan.model(Ports.MODEL, Sample.check(setup))
        .table(CoefficientTable.PORT, coefficients(setup))
        .table(Ports.SUMMARY, SUMMARY);
  }

  private static Layout<Coefficient> coefficients(Setup setup) {
    return CoefficientTable.layout("time_ratio", setup.get(Inference.LEVEL));
  }

  @Override
  public void run(Call call, Result result) {
    AftMethod method = call.get(METHOD);
    Sample sample =
        Sample.read(call, EnumSet.of(LifetimeColumns.Need.POSITIVE, LifetimeColumns.Need.FAILURES));
    DesignMatrix design = DesignMatrix.of(sample.covariates(), call.progress());
    AftFit fit =
        AftEstimator.fit(
            sample.lifetimes(),
            design,
            LifeDistribution.valueOf(method.name()),
            call.progress().part(0.2, 0.9));
    ParametricFindings.warn(call, fit, sample);

    Frame table = coefficients(call).frame(fit.coefficients());
    result
        .model(Ports.MODEL, fit.model())
        .table(CoefficientTable.PORT, table)
        .table(Ports.SUMMARY, SUMMARY.row(new Run(sample, method, fit)))
        .chart(CHART, AftChart.of(sample, fit.model(), method.label(), call.progress()));
    ParametricFindings.report(result.report(), fit, sample, call.get(Inference.LEVEL));
  }
}
