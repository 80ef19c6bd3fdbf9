package org.wearout.steps.timescale;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Parallel;
import org.wearout.core.timescale.EmpiricalTimeScale;
import org.wearout.core.timescale.ParametricTimeScale;
import org.wearout.core.timescale.ScaleMethod;
import org.wearout.core.timescale.ScaleRequest;
import org.wearout.core.timescale.ScaleResiduals;
import org.wearout.core.timescale.UsagePaths;
import org.wearout.core.timescale.UsageScale;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Setup;
import org.wearout.steps.Step;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.OutcomeColumns;
import org.wearout.steps.input.Rows;
import org.wearout.steps.input.Sample;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Option;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Schema;
import org.wearout.steps.warning.WarningCode;

/** The Time-Scale Estimator step. */
@AutoService(Step.class)
public final class TimeScaleEstimator implements Step {
  private static final Port COEFFICIENTS =
      CoefficientTable.PORT.described(
          "Weights of usage",
          "One row per usage measure. The estimate is eta, its weight in the scale, which on the linear scale depends on the units of age and usage. The share does not: it is the part of the wear that the measure causes at the fleet's rate of use. age_per_usage is the age that one unit of usage is worth, and is missing where it has no bound.");
  private static final Port AGES =
      Port.table(
              "ages",
              "Ages on the scale",
              "The units used, with scale_entry and scale_age (the ages at which a unit used at the fleet's rate would be as worn), expected_failures (the generalised residual), and each measure's rate of use, which the model needs. Give this table to the Survival Predictor.")
          .extending(Ports.TABLE);
  private static final Port CURVE =
      Port.table(
          "scores",
          "Score curve",
          "For each usage measure, how well each share from 0 to 1 agrees with the data: the rank score, a chi-square, or the coefficient of variation.");
  private static final Port CHART =
      Ports.CHART.described(
          "Score curve",
          "How well each share of usage in the wear agrees with the data. A narrow shaded range means that the data tell age and usage apart well. With several measures, the last panels show the joint region of two shares.");
  private static final Port RESIDUALS =
      Port.chart(
          "residual-chart",
          "Generalised residuals",
          "Each unit's age on the scale against its rate of use, and against the trend, unevenness and mix of its use where those vary. If the line slopes or bends clearly, this scale does not capture the wear. The dots alone can slope, as lightly used units have not yet had time to fail.");
  private static final List<String> AGE_COLUMNS =
      List.of("scale_entry", "scale_age", "expected_failures");

  @Override
  public String name() {
    return "Time-Scale Estimator";
  }

  @Override
  public String purpose() {
    return "Finds whether units wear by age or by use, and how much use is worth how much age.";
  }

  @Override
  public String help() {
    return """
        Finds the mix of age and usage (kilometres, running hours, starts) on which lightly and heavily used units live \
        equally long, and states it plainly: "10,000 km ages a unit as much as 1.2 years". It can only do so if the units \
        are used at different rates.

        Give each unit's total usage, or connect a table of meter readings. Readings are better wherever a unit's rate of \
        use changes over its life. Units that still work and units that came under watch late are allowed for.

        To forecast, connect the model and the table of ages to the Survival Predictor. Each unit is taken to go on at its \
        average rate of use so far; change the rate column to ask what other use would do.""";
  }

  @Override
  public List<String> keywords() {
    return List.of("usage", "mileage", "odometer", "age or use", "Weibull");
  }

  @Override
  public List<Port> inputs() {
    return List.of(Ports.TABLE, TimeScaleOptions.READINGS);
  }

  @Override
  public List<Port> outputs() {
    return List.of(Ports.MODEL, COEFFICIENTS, AGES, CURVE, Ports.SUMMARY, CHART, RESIDUALS);
  }

  @Override
  public List<Port> mainOutputs() {
    return List.of(Ports.MODEL, COEFFICIENTS, Ports.SUMMARY, CHART);
  }

  @Override
  public List<Option<?>> options() {
    return TimeScaleOptions.ALL;
  }

  @Override
  public Map<String, Class<? extends SurvivalModel>> modelKinds() {
    return Map.of(
        "empirical-time-scale",
        EmpiricalTimeScale.class,
        "parametric-time-scale",
        ParametricTimeScale.class);
  }

  @Override
  public void plan(Setup setup, Plan plan) {
    OutcomeColumns.refuse(
        OutcomeColumns.built(setup.schema(Ports.TABLE)), setup, TimeScaleOptions.USAGE);
    Sample.check(setup);
    UsageColumns usage = UsageColumns.of(setup);
    long needed =
        (long) Math.ceil(2 * usage.measures().size() / (1 - setup.get(Inference.LEVEL)) - 1e-6);
    if (setup.get(TimeScaleOptions.METHOD) == TimeScaleOptions.Estimator.MIN_CV
        && setup.get(TimeScaleOptions.REPLICATES) < needed) {
      throw new RefusalException(
          TimeScaleOptions.REPLICATES.cite()
              + " must be at least "
              + needed
              + " for limits and tests at this "
              + Inference.LEVEL.cite()
              + ".");
    }
    plan.table(COEFFICIENTS, ScaleTables.COEFFICIENTS)
        .table(AGES, new Schema(addedFields(usage)))
        .table(CURVE, ScaleTables.CURVE)
        .table(Ports.SUMMARY, ScaleTables.summarySchema())
        .model(Ports.MODEL, new ModelSpec(modelColumns(setup, usage)));
  }

  /** The rate of a power path is its usage at age 1. */
  private static List<Field> addedFields(UsageColumns usage) {
    return Stream.concat(
            AGE_COLUMNS.stream(), usage.measures().stream().map(name -> name + "_rate"))
        .map(name -> new Field(name, ColumnType.NUMBER))
        .toList();
  }

  /** The rates under the names that they get beside the input's columns, then the exponents. */
  private static List<String> modelColumns(Setup setup, UsageColumns usage) {
    List<String> names =
        Schema.unique(addedFields(usage), setup.schema(Ports.TABLE).names()).names();
    return Stream.concat(names.stream().skip(AGE_COLUMNS.size()), usage.exponents().stream())
        .toList();
  }

  @Override
  public void run(Call call, Result result) {
    UsageColumns columns = UsageColumns.of(call);
    ScaleRun run = fit(call, columns);
    List<double[]> values = new ArrayList<>();
    UsagePaths paths = run.usage().paths();
    Lifetimes lifetimes = run.sample().lifetimes();
    run.indices()
        .forEach(
            k ->
                values.add(
                    IntStream.range(0, paths.units())
                        .mapToDouble(
                            i -> paths.averageRate(i, k, paths.curved() ? 1 : lifetimes.exit(i)))
                        .toArray()));
    Rows rows = run.sample().rows();
    columns.exponents().forEach(name -> values.add(rows.kept(rows.numbers(name))));
    List<String> names = modelColumns(call, columns);
    Coding coding =
        new Coding(
            IntStream.range(0, names.size())
                .mapToObj(
                    c -> Covariate.spanning(names.get(c), Covariate.Kind.NUMERIC, values.get(c)))
                .toList());
    double[] rates = run.indices().mapToDouble(run.usage()::fleetRate).toArray();
    UsageScale untested =
        new UsageScale(run.usage().form(), coding, run.fit().weights(), rates, false);
    LifeCurve steps = EmpiricalTimeScale.of(untested, run.onScale(), lifetimes.ages()).baseline();
    double[] expected = ScaleResiduals.expected(run.onScale(), steps);
    List<ScaleResiduals> residuals =
        Parallel.map(
            paths.measures(),
            call.progress().silent(),
            k -> ScaleResiduals.of(run.usage(), k, run.onScale(), expected));
    boolean fits =
        !run.fit().misfit()
            && !run.fit().slowsDown()
            && residuals.stream().noneMatch(ScaleFindings::uneven);
    UsageScale scale =
        new UsageScale(
            untested.form(),
            coding,
            untested.weights(),
            rates,
            fits && run.conclusion() != ScaleRun.Conclusion.UNIDENTIFIED);
    Optional<ParametricAft> life = run.fit().baseline().map(AftFit::model);
    List<double[]> added =
        new ArrayList<>(
            List.of(
                run.onScale().entry(),
                run.onScale().lower(),
                life.map(
                        model -> ScaleResiduals.expected(run.onScale(), model.curve(new double[0])))
                    .orElse(expected)));
    added.addAll(values);
    List<String> addedNames = new Schema(addedFields(columns)).names();
    ScaleFindings.warn(call, run, residuals);
    ScaleChecks.warn(call, columns, run);
    ScaleFindings.report(result.report(), run, fits);
    result
        .model(
            Ports.MODEL,
            life.isPresent()
                ? new ParametricTimeScale(scale, life.get(), lifetimes.ages())
                : EmpiricalTimeScale.of(scale, run.onScale(), lifetimes.ages())
                    .with(Grain.of(lifetimes)))
        .table(COEFFICIENTS, ScaleTables.coefficients(run))
        .table(
            AGES,
            rows.kept(),
            Frame.of(
                IntStream.range(0, addedNames.size())
                    .mapToObj(c -> NumberColumn.of(addedNames.get(c), added.get(c)))
                    .toArray(Column[]::new)))
        .table(CURVE, ScaleTables.curve(run))
        .table(Ports.SUMMARY, ScaleTables.summary(run));
    if (call.wants(CHART)) {
      result.chart(CHART, ScaleCharts.score(run, call.progress().silent()));
    }
    if (call.wants(RESIDUALS)) {
      result.chart(RESIDUALS, ScaleCharts.residuals(run, residuals, call.progress().silent()));
    }
  }

  private static ScaleRun fit(Call call, UsageColumns columns) {
    List<Supplier<UsagePaths>> paths = new ArrayList<>();
    Sample sample =
        Sample.read(
            call,
            EnumSet.allOf(LifetimeColumns.Need.class),
            columns.names(call),
            rows -> paths.add(columns.screen(call, rows)));
    ScaleRequest request = TimeScaleOptions.request(call);
    if (request.method() == ScaleMethod.MIN_CV) {
      requireComplete(call, sample.lifetimes(), columns.measures().size());
    }
    UsagePaths usage = paths.get(0).get();
    columns.warnOfRates(call, sample.lifetimes(), usage);
    return CoarseAges.fit(call, columns, sample, usage);
  }

  private static void requireComplete(Call call, Lifetimes lifetimes, int measures) {
    long survivors = IntStream.range(0, lifetimes.size()).filter(i -> !lifetimes.failed(i)).count();
    List<String> faults = new ArrayList<>();
    if (survivors > 0) {
      faults.add(Words.count(survivors, "row") + " of units that still work");
    }
    if (lifetimes.truncated() > 0) {
      faults.add(
          Words.count(lifetimes.truncated(), "row") + " of units that came under watch late");
    }
    String limit =
        "The minimum CV method needs every unit watched from new until it fails, but the table has "
            + String.join(" and ", faults)
            + ". ";
    if (!faults.isEmpty() && !call.get(TimeScaleOptions.FAILURES_ONLY)) {
      throw new RefusalException(
          limit
              + "Use the rank method, which allows for them, or set "
              + TimeScaleOptions.FAILURES_ONLY.cite()
              + ".");
    }
    if (lifetimes.size() - survivors < measures + 2 || lifetimes.failures() < measures + 2) {
      throw new RefusalException(
          "The minimum CV method needs at least " + (measures + 2) + " rows of failed units.");
    }
    if (!faults.isEmpty()) {
      call.warn(
          WarningCode.METHOD_BIASED,
          limit
              + "The estimate uses the failures only, as if each had been watched from new, which can bias it badly. The rank method has no such bias.");
    }
  }
}
