package org.wearout.steps.acceleration;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.acceleration.AccelerationLaw;
import org.wearout.core.acceleration.AccelerationModel;
import org.wearout.core.acceleration.AccelerationRequest;
import org.wearout.core.acceleration.AccelerationResult;
import org.wearout.core.acceleration.StressedUnits;
import org.wearout.core.acceleration.SuspectedReadOuts;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.life.CommonShape;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.OutcomeColumns;
import org.wearout.steps.input.Rows;
import org.wearout.steps.input.Sample;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Layout;

/** The Acceleration Test step. */
@AutoService(Step.class)
public final class AccelerationTest implements Step {
  static final Port CHART =
      Ports.CHART.described(
          "The law against the data",
          "Life against stress with the fitted law and, if the law can be tested, the data's departure from it inside the envelope of resamples. A survivor counts in a mean with the life that the fit expects of it.");
  static final Port HISTOGRAM =
      Port.chart(
          "histogram",
          "Histogram of the statistic",
          "The statistic of lack of fit in tests simulated under the law, beside the value from the data.");
  private static final Port TABLE =
      Ports.TABLE.described(
          "Life test",
          "One row per unit, with its stress, its age at failure or at the end of the test, and whether it failed. A failure found at a read-out has a lower and an upper age instead.");

  private record Checked(LawRun run, Optional<CommonShape> shape) {}

  private static final Layout<Checked> SUMMARY =
      Layout.<Checked>of()
          .and(LawTables.SUMMARY, Checked::run)
          .number(
              "shape_p_value", all -> all.shape().map(s -> s.test().pValue()).orElse(Double.NaN));

  @Override
  public String name() {
    return "Acceleration Test";
  }

  @Override
  public String purpose() {
    return "Gives the life in service from an accelerated test, and checks whether its law fits.";
  }

  @Override
  public String help() {
    return """
        In an accelerated life test, units run hotter or harder than in service, and a law carries their lives back to the stress in use. \
        This fits such a law, gives the life in use with its limits, tests its slope, and tests whether it has the right shape. A small p_value in the summary says that it has not.

        The test of the shape is chosen to suit the data. With few stress levels it compares the law with a separate life for each level; \
        with many, with a smoothed curve. Either is judged against simulated tests that stop their units as the real one did. \
        It needs three levels or more; otherwise p_value is missing and a warning says why.

        If failures are found at periodic read-outs, give each as a lower and an upper age: the read-out before, and the one that found it.

        For a step-stress test, give a row for each step of each unit, with its entry and exit age, and choose the unit id.

        A second stress or a batch goes under the covariates, and its value in service under "Covariates in use". Connect the model to the Survival Predictor to forecast at any stress.""";
  }

  @Override
  public List<String> keywords() {
    return List.of(
        "Arrhenius", "inverse power law", "accelerated life test", "ALT", "stress", "Weibull");
  }

  @Override
  public List<Port> inputs() {
    return List.of(TABLE);
  }

  @Override
  public List<Port> outputs() {
    return List.of(
        Ports.MODEL,
        LawTables.TESTS,
        LawTables.FACTORS,
        CoefficientTable.PORT,
        Ports.SUMMARY,
        CHART,
        HISTOGRAM,
        UseLife.PORT,
        UseCharts.PROBABILITY,
        UseCharts.LIFE,
        SlopeHistogram.CHART);
  }

  @Override
  public List<Port> mainOutputs() {
    return List.of(Ports.MODEL, Ports.SUMMARY, UseLife.PORT, UseCharts.PROBABILITY);
  }

  @Override
  public List<Option<?>> options() {
    return LawOptions.ALL;
  }

  @Override
  public Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of(
        "parametric-acceleration",
        AccelerationModel.Parametric.class,
        "unspecified-acceleration",
        AccelerationModel.Unspecified.class);
  }

  @Override
  public void validate(Settings settings) {
    OptionalDouble use = settings.get(LawOptions.USE);
    if (use.isPresent() && !LawOptions.law(settings).allows(use.getAsDouble())) {
      throw new RefusalException(LawOptions.USE.cite() + " is " + LawOptions.fault(settings) + ".");
    }
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    String stress = setup.column(LawOptions.STRESS);
    List<String> covariates = Sample.check(setup).covariates();
    if (covariates.contains(stress) || LifetimeColumns.of(setup).names().contains(stress)) {
      throw new RefusalException(
          Words.quote(stress)
              + " is under "
              + LawOptions.STRESS.cite()
              + ", so it cannot also be a covariate or a part of the lifetimes. Choose it once.");
    }
    OutcomeColumns.refuse(OutcomeColumns.of(setup), setup, LawOptions.STRESS);
    UseCondition.check(setup, covariates);
    LifeQuestions.of(setup);
    plan.model(
            Ports.MODEL,
            new ModelSpec(Stream.concat(Stream.of(stress), covariates.stream()).toList()))
        .table(LawTables.TESTS, LawTables.TEST_COLUMNS)
        .table(LawTables.FACTORS, LawTables.FACTOR_COLUMNS)
        .table(CoefficientTable.PORT, coefficients(setup))
        .table(Ports.SUMMARY, SUMMARY)
        .table(UseLife.PORT, Estimate.LAYOUT);
  }

  private static Layout<Coefficient> coefficients(Setup setup) {
    return CoefficientTable.layout("time_ratio", setup.get(Inference.LEVEL));
  }

  @Override
  public void run(Call call, Result result) {
    String stress = call.column(LawOptions.STRESS);
    AccelerationLaw law = LawOptions.law(call.settings());
    Sample sample =
        Sample.read(
                call,
                EnumSet.of(
                    LifetimeColumns.Need.POSITIVE,
                    LifetimeColumns.Need.FAILURES,
                    LifetimeColumns.Need.HISTORIES),
                List.of(stress),
                rows -> screen(call, law, rows))
            .withUsableReferences(call);
    LawRun run =
        sample.units().isPresent()
            ? StepStressRun.of(call, law, sample)
            : constant(call, law, sample);
    LawWarnings.warn(call, run);
    LifeChecks.warn(call, run);
    UseLife use = new UseLife(call, run);
    Conditions conditions = Conditions.of(run, use.condition());
    Optional<CommonShape> shape = ShapeCheck.of(call, run, conditions);
    List<Estimate> estimates = use.estimates(call.progress().silent());
    Optional<Chart> chart = Optional.of(run).filter(r -> call.wants(CHART)).map(LawCharts::law);
    Optional<Chart> histogram =
        Optional.of(run).filter(r -> call.wants(HISTOGRAM)).map(LawCharts::histogram);
    result
        .model(Ports.MODEL, run.model())
        .table(
            LawTables.TESTS,
            LawTables.TEST_COLUMNS.frame(
                Stream.of(true, false)
                    .flatMap(ofFit -> LawTables.rows(run, ofFit).stream())
                    .toList()))
        .table(LawTables.FACTORS, LawTables.FACTOR_COLUMNS.frame(run.factors()))
        .table(CoefficientTable.PORT, coefficients(call).frame(run.result().fit().coefficients()))
        .table(Ports.SUMMARY, SUMMARY.row(new Checked(run, shape)))
        .table(UseLife.PORT, Estimate.LAYOUT.frame(estimates));
    chart.ifPresent(made -> result.chart(CHART, made));
    histogram.ifPresent(made -> result.chart(HISTOGRAM, made));
    LawReport.answer(result.report(), run, estimates, shape);
    if (call.wants(UseCharts.PROBABILITY)) {
      Chart plot = UseCharts.probability(call, run, conditions, use);
      result.chart(UseCharts.PROBABILITY, plot).report().chart(plot, UseCharts.PROBABILITY.help());
    }
    if (call.wants(UseCharts.LIFE)) {
      Chart plot = UseCharts.life(call, run, conditions, use);
      result.chart(UseCharts.LIFE, plot).report().chart(plot, UseCharts.LIFE.help());
    }
    LawReport.evidence(result.report(), run, chart, histogram);
    if (call.wants(SlopeHistogram.CHART)) {
      result.chart(SlopeHistogram.CHART, SlopeHistogram.of(run));
    }
  }

  private static LawRun constant(Call call, AccelerationLaw law, Sample sample) {
    String stress = call.column(LawOptions.STRESS);
    StressedUnits units =
        StressedUnits.of(
            law,
            stress,
            sample.lifetimes(),
            sample.rows().kept(sample.rows().numbers(stress)),
            sample.covariates(),
            call.progress());
    double least = AccelerationResult.leastBandwidth(units);
    if (Ties.before(call.get(LawOptions.BANDWIDTH).orElse(least), least)) {
      throw new RefusalException(
          LawOptions.BANDWIDTH.cite()
              + " must be at least a hundredth of the range of "
              + Words.quote(stress)
              + ", which is "
              + Words.number(least)
              + ". Raise it, or leave it blank.");
    }
    return analyse(call, sample, units);
  }

  /** Where rounding would be blamed on the law, the law is tested only on the likely intervals. */
  private static LawRun analyse(Call call, Sample sample, StressedUnits units) {
    AccelerationRequest request = LawOptions.request(call);
    Optional<SuspectedReadOuts> suspected =
        SuspectedReadOuts.of(units, request, call.progress().part(0.2, 0.6));
    AccelerationResult result =
        AccelerationResult.of(
            units, request, call.progress().part(suspected.isPresent() ? 0.6 : 0.2, 1));
    suspected.ifPresent(
        found ->
            LawWarnings.rounded(
                call, new LawRun(call.settings(), sample, found.units(), found.result())));
    return new LawRun(
        call.settings(),
        sample,
        units,
        suspected.isPresent() && result.misfit().isPresent()
            ? result.untested(AccelerationResult.Obstacle.ROUNDED)
            : result);
  }

  private static void screen(Call call, AccelerationLaw law, Rows rows) {
    String stress = call.get(LawOptions.STRESS);
    double[] values = rows.requireNumbers(stress);
    rows.reject(
        i -> !law.allows(values[i]),
        Words.quote(stress) + " is " + LawOptions.fault(call.settings()));
    String weight = call.get(LifetimeOptions.WEIGHT);
    if (!weight.isEmpty()) {
      double[] counts = rows.numbers(weight);
      rows.reject(
          i -> !Ties.same(counts[i], Math.rint(counts[i])),
          Words.quote(weight) + " is not a whole number of units");
    }
  }
}
