package org.wearout.steps.aft;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.GroupShapeModel;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.estimate.ProfiledAft;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Limits;
import org.wearout.core.history.CumulativeModel;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.core.lifetimes.Units;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.core.semiparametric.Ageing;
import org.wearout.core.semiparametric.RankEstimator;
import org.wearout.core.semiparametric.RankWeight;
import org.wearout.core.semiparametric.SemiparametricAft;
import org.wearout.core.semiparametric.StuteEstimator;
import org.wearout.core.semiparametric.StuteFit;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.Sample;
import org.wearout.steps.input.TermOptions;
import org.wearout.steps.life.LimitChoice;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Effects;
import org.wearout.steps.regression.FitChecks;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.regression.JointEffects;
import org.wearout.steps.report.Report;
import org.wearout.steps.table.Layout;

/** The AFT Regression step. */
@AutoService(Step.class)
public final class AftRegression implements Step {
  static final Option<AftMethod> METHOD =
      Options.choice(
              "method",
              "Method",
              "A distribution of life, or a method that assumes none. Among the distributions, prefer the lower aic in the summary. The other methods need exact failure ages.",
              AftMethod.WEIBULL)
          .in("Model");

  static final Option<LimitChoice> LIMITS =
      LimitChoice.option(List.of(LimitChoice.WALD, LimitChoice.LIKELIHOOD_RATIO), LimitChoice.WALD)
          .described(
              "Limits",
              "How the limits of the coefficients and of the model's predictions are found. For likelihood-ratio limits the model keeps its training rows.")
          .when(
              METHOD,
              Stream.of(AftMethod.values()).filter(AftMethod::parametric).toArray(Choice[]::new));
  private static final Option<StuteErrors> ERRORS =
      Options.choice(
              "errors",
              "Standard errors",
              "How the uncertainty of the Stute estimate is measured.",
              StuteErrors.BOOTSTRAP)
          .in(Inference.LEVEL.section())
          .when(METHOD, AftMethod.STUTE);
  private static final Option<Integer> REPLICATES =
      Inference.replicates(1000).when(METHOD, AftMethod.STUTE).when(ERRORS, StuteErrors.BOOTSTRAP);
  private static final Port CHART =
      Ports.CHART.described(
          "Fit against the data",
          "The fitted survival curve beside step curves taken from the data. Where they part, the model does not fit.");

  private static final Layout<Run> SUMMARY =
      Layout.<Run>of()
          .and(Sample.COUNTS, Run::sample)
          .text("method", run -> run.method().id())
          .number("log_likelihood", run -> run.fit().figure(AftFit::logLikelihood))
          .number("null_log_likelihood", run -> run.fit().figure(AftFit::nullLogLikelihood))
          .number("aic", run -> run.fit().figure(AftFit::aic))
          .number("scale", run -> run.fit().figure(AftFit::scale))
          .number("log_scale_std_error", run -> run.fit().figure(fit -> fit.logScale().stdError()))
          .number(
              "shape",
              run ->
                  run.method() == AftMethod.LOGNORMAL
                      ? Double.NaN
                      : 1 / run.fit().figure(AftFit::scale))
          .number("weight_sum", run -> run.fit().weightSum())
          .number("objective", run -> run.fit().objective())
          .number("p_value", run -> run.fit().covariateTest().pValue())
          .flag("converged", run -> run.fit().converged());

  private record Run(
      Sample sample, AftMethod method, AftOutcome fit, Optional<ShapeByGroup> shapes) {}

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
        two ages. Connect its model to the Survival Predictor to forecast.

        Start with the Weibull and look at the chart. If no distribution follows the data, the log-rank method gives the \
        time ratios without assuming one, but its model cannot predict beyond the ages watched.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "Weibull",
        "lognormal",
        "log-logistic",
        "exponential",
        "accelerated failure time",
        "Gehan",
        "Stute");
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
            List.of(METHOD, ShapeByGroup.OPTION, AftHistory.OPTION),
            LifetimeOptions.ANY,
            TermOptions.WITH_COVARIATES,
            List.of(LIMITS, ERRORS, REPLICATES, Inference.LEVEL, Inference.SEED)));
  }

  @Override
  public Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of(
        "parametric-aft",
        ParametricAft.class,
        "semiparametric-aft",
        SemiparametricAft.class,
        "profiled-aft",
        ProfiledAft.class,
        "shape-by-group",
        GroupShapeModel.class,
        "cumulative-aft",
        CumulativeModel.Parametric.class,
        "cumulative-rank-aft",
        CumulativeModel.Ranked.class);
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    AftHistory.check(setup);
    plan.model(Ports.MODEL, ShapeByGroup.check(setup, Sample.check(setup)))
        .table(CoefficientTable.PORT, coefficients(setup))
        .table(Ports.SUMMARY, summary(setup));
  }

  private static Layout<Run> summary(Setup setup) {
    return ShapeByGroup.asked(setup)
        ? SUMMARY.and(ShapeByGroup.TEST, run -> run.shapes().orElseThrow().fit().oneShape())
        : SUMMARY;
  }

  private static Layout<Coefficient> coefficients(Setup setup) {
    return CoefficientTable.layout("time_ratio", setup.get(Inference.LEVEL));
  }

  @Override
  public void run(Call call, Result result) {
    AftMethod method = call.get(METHOD);
    Set<LifetimeColumns.Need> needs =
        EnumSet.of(
            LifetimeColumns.Need.POSITIVE,
            LifetimeColumns.Need.FAILURES,
            LifetimeColumns.Need.BY_UNIT);
    if (!method.parametric()) {
      needs.add(LifetimeColumns.Need.EXACT);
    }
    Sample sample =
        Sample.read(
                call,
                needs,
                List.of(call.get(ShapeByGroup.OPTION)),
                rows -> ShapeGroups.screen(call, rows))
            .withUsableReferences(call);
    Optional<ShapeByGroup> shapes =
        ShapeByGroup.asked(call)
            ? Optional.of(ShapeByGroup.fit(call, sample, sample.errors()))
            : Optional.empty();
    boolean cumulative = call.get(AftHistory.OPTION) == AftHistory.CUMULATIVE;
    AftOutcome fit =
        cumulative
            ? CumulativeFindings.fit(call, method, sample)
            : shapes.map(ShapeByGroup::outcome).orElseGet(() -> fit(call, method, sample));
    double level = call.get(Inference.LEVEL);
    Function<Coefficient, Limits> limits =
        AftLimits.ofCoefficients(fit.model(), level, call.progress());
    result
        .model(
            Ports.MODEL,
            cumulative
                ? CumulativeFindings.model(fit.model())
                : shapes.<SurvivalModel>map(ShapeByGroup::model).orElse(fit.model()))
        .table(
            CoefficientTable.PORT,
            CoefficientTable.layout("time_ratio", limits).frame(fit.coefficients()))
        .table(Ports.SUMMARY, summary(call).row(new Run(sample, method, fit, shapes)));
    if (call.wants(CHART)) {
      result.chart(
          CHART,
          shapes
              .map(own -> own.chart(call.progress()))
              .orElseGet(
                  () ->
                      AftChart.of(
                          cumulative
                              ? CumulativeFindings.equivalent(call, sample, fit.model())
                              : sample,
                          fit.model(),
                          method.label(),
                          call.progress())));
    }
    Report report = result.report().routine(sample.sentence());
    List<String> effects =
        Effects.sentences(
            sample.covariates().coding(), fit.coefficients(), "the life", level, limits);
    if (!effects.isEmpty() && fit.converged()) {
      report
          .heading("What affects life")
          .paragraph("With the other covariates held equal:")
          .bullets(effects);
    }
    fit.findings().forEach(report::paragraph);
    shapes.ifPresent(own -> own.report(report, level));
    if (fit.converged()) {
      JointEffects.of(sample, fit.model().predictor(), fit.coefficients(), level)
          .report(report, "the life");
    }
  }

  private static AftOutcome fit(Call call, AftMethod method, Sample sample) {
    Progress progress = call.progress().part(0.2, 0.9);
    if (method.parametric()) {
      return ParametricFindings.fit(call, method, sample, progress);
    }
    DesignMatrix design = sample.design(call.progress());
    Sample units = sample.effective();
    Lifetimes lifetimes = units.lifetimes();
    Ageing ageing = new Ageing(sample.units(), Optional.empty());
    if (method == AftMethod.STUTE) {
      sample
          .units()
          .ifPresent(
              known ->
                  AftHistory.requireWholeLives(
                      call, sample, UnitOrder.of(known, lifetimes.entry())));
    }
    AftOutcome outcome =
        method == AftMethod.STUTE
            ? SemiparametricFindings.of(
                call,
                stute(call, lifetimes, design, sample.units(), progress),
                () ->
                    RankEstimator.fit(
                        lifetimes, design, RankWeight.LOG_RANK, ageing, progress.silent()),
                units)
            : SemiparametricFindings.of(
                call,
                RankEstimator.fit(
                    lifetimes, design, RankWeight.valueOf(method.name()), ageing, progress),
                units);
    FitChecks.search(
            units,
            design,
            outcome.coefficients(),
            (left, rest) -> {
              Optional<Units> kept = sample.units().map(known -> known.select(rest.rows()));
              return method == AftMethod.STUTE
                  ? stute(call, left, rest.design(), kept, progress.silent()).coefficients()
                  : RankEstimator.fit(
                          left,
                          rest.design(),
                          RankWeight.valueOf(method.name()),
                          new Ageing(kept, Optional.empty()),
                          progress.silent())
                      .coefficients();
            })
        .byCovariates(progress.silent())
        .ifPresent(
            found -> FitChecks.warnOfInfluence(call, found, sample.rows(), sample.covariates()));
    return outcome;
  }

  private static StuteFit stute(
      Call call,
      Lifetimes lifetimes,
      DesignMatrix design,
      Optional<Units> units,
      Progress progress) {
    StuteEstimator estimator = new StuteEstimator(lifetimes, design);
    if (units.isPresent()) {
      UnitOrder order = UnitOrder.of(units.get(), lifetimes.entry());
      return call.get(ERRORS) == StuteErrors.JACKKNIFE
          ? estimator.jackknife(order, progress)
          : estimator.bootstrap(order, call.get(REPLICATES), call.get(Inference.SEED), progress);
    }
    return call.get(ERRORS) == StuteErrors.JACKKNIFE
        ? estimator.jackknife(progress)
        : estimator.bootstrap(call.get(REPLICATES), call.get(Inference.SEED), progress);
  }
}
