package org.wearout.steps.smooth;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.curve.CurveDoubt;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.curve.StepEstimate;
import org.wearout.core.curve.Watch;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.smooth.BaselineAges;
import org.wearout.core.smooth.LocalLinear;
import org.wearout.core.smooth.LocalLinearModel;
import org.wearout.core.smooth.Pivots;
import org.wearout.core.smooth.SmoothCurve;
import org.wearout.core.smooth.Smoothing;
import org.wearout.core.smooth.SmoothingKernel;
import org.wearout.steps.Call;
import org.wearout.steps.input.CodedRows;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.Rows;
import org.wearout.steps.input.Sample;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.report.Words;
import org.wearout.steps.survival.SurvivalTable;
import org.wearout.steps.survival.WatchChecks;
import org.wearout.steps.table.Frame;
import org.wearout.steps.warning.WarningCode;

/**
 * The smooth curve of a run, and what it was made from.
 *
 * @param adjusted whether a model with covariates converted the ages
 */
record SmoothFit(
    Sample sample,
    boolean adjusted,
    Watch watch,
    StepCurve steps,
    Smoothing smoothing,
    LocalLinear smoother,
    LocalLinearModel model) {
  private static final int ROWS_ASKED_FOR_CAUTIONS = 2000;

  /** A rise, or a step outside [0, 1], that is no rounding error. */
  private static final double VISIBLE = 1e-9;

  static SmoothFit of(Call call) {
    Optional<AcceleratedModel> given = given(call);
    Coding coding = given.map(SurvivalModel::coding).orElse(Coding.NONE);
    double[][] values = new double[coding.covariates().size()][];
    Sample sample =
        Sample.read(
            call,
            EnumSet.of(LifetimeColumns.Need.EXACT, LifetimeColumns.Need.FAILURES),
            coding.names(),
            rows -> screen(rows, coding, values));
    CovariateData covariates =
        new CovariateData(
            coding,
            sample.lifetimes().size(),
            Arrays.stream(values).map(sample.rows()::kept).toArray(double[][]::new));

    SmoothAges ages = SmoothAges.of(call, sample.effective().lifetimes());
    Lifetimes converted = converted(call, given, ages.middles(), covariates);
    boolean adjusted = coding.termCount() > 0;
    String subject = adjusted ? "the baseline curve" : "the curve";

    Watch watch = Watch.of(converted, call.get(SurvivalTable.START));
    WatchChecks.requireFailures(watch);
    StepEstimate estimate = call.get(SmoothOptions.STEPS).value().apply(watch);
    call.progress().report(0.4);
    CurveDoubt doubt = WatchChecks.warn(call::warn, subject, watch, estimate);
    StepCurve steps = estimate.curve();
    Smoothing smoothing = smoothing(call, watch, steps);
    Watch smoothed =
        ages.spread()
            .map(
                spread ->
                    converted(call, given, spread.lifetimes(), covariates.select(spread.rows())))
            .map(units -> Watch.of(units, watch.start()))
            .orElse(watch);
    StepCurve fine =
        ages.spread().isEmpty()
            ? steps
            : call.get(SmoothOptions.STEPS).value().apply(smoothed).curve();
    LocalLinear smoother = LocalLinear.of(smoothed, fine, smoothing, call.progress());
    double[] grid = wellFounded(call, subject, smoother.grid(), steps);
    List<LocalLinear.Value> raw = smoother.at(grid, call.progress().part(0.5, 0.8));
    SmoothCurve curve = SmoothCurve.monotone(watch.start(), grid, raw);

    warnOfRoughness(call, watch, raw, curve);
    OptionalDouble parts = steps.firstDeparture(curve::survivalAt);
    if (parts.isPresent()) {
      double age = parts.getAsDouble();
      call.warn(
          WarningCode.APPROXIMATION,
          "The smoothing distorts "
              + subject
              + ": at age "
              + Words.number(age)
              + " it gives "
              + Words.percent(curve.survivalAt(age))
              + " where the step estimate gives "
              + Words.percent(steps.survivalAt(age))
              + ". Set "
              + SmoothOptions.BANDWIDTH.cite()
              + " below "
              + Words.number(smoothing.bandwidth())
              + (smoothing.logAge()
                  ? ", with " + SmoothOptions.SCALE.cite() + " at log-age."
                  : ", or smooth in log age."));
      doubt = CurveDoubt.MISFIT;
    }
    LocalLinearModel model =
        new LocalLinearModel(
            given.map(AcceleratedModel::predictor).orElse(BaselineAges.NO_EFFECTS),
            Pivots.of(watch, estimate, covariates, call.progress()),
            curve,
            sample.lifetimes().ages(),
            doubt);
    if (given.isPresent() && inheritsDoubt(call, given.get(), model, covariates)) {
      model =
          new LocalLinearModel(
              model.predictor(), model.pivots(), curve, model.ages(), CurveDoubt.INHERITED);
    }
    return new SmoothFit(sample, adjusted, watch, steps, smoothing, smoother, model);
  }

  private static void warnOfRoughness(
      Call call, Watch watch, List<LocalLinear.Value> raw, SmoothCurve curve) {
    if (watch.lifetimes().failures() < WatchChecks.FEW) {
      call.warn(
          WarningCode.FEW_FAILURES,
          "With only "
              + Words.count(watch.lifetimes().failures(), "failure")
              + ", the smooth curve looks surer than it is, and its limits are rough.");
    }
    if (!call.get(SmoothOptions.MONOTONE)
        && IntStream.range(0, raw.size())
            .anyMatch(k -> Math.abs(raw.get(k).survival() - curve.survival()[k]) > VISIBLE)) {
      call.warn(
          WarningCode.METHOD_BIASED,
          "The estimate rises, or leaves the range from 0 to 100%, which survival cannot do. Turn on "
              + SmoothOptions.MONOTONE.cite()
              + ".");
    }
  }

  private static Lifetimes converted(
      Call call, Optional<AcceleratedModel> given, Lifetimes units, CovariateData covariates) {
    return given.map(aft -> BaselineAges.of(units, covariates, aft, call.progress())).orElse(units);
  }

  /** The grid, cut short if only the last one or two units take the curve past its median. */
  private static double[] wellFounded(Call call, String subject, double[] grid, StepCurve steps) {
    double bare = steps.life().bareFrom();
    if (!(bare > grid[0])
        || !Double.isNaN(steps.quantile(0.5))
        || Double.isNaN(steps.life().crossing(0.5))) {
      return grid;
    }
    call.warn(
        WarningCode.THIN_RISK_SET,
        "No median is given for "
            + subject
            + ", which ends at age "
            + Words.number(bare)
            + ": after it, a large step rests on the last one or two units.");
    return Arrays.stream(grid).filter(age -> age <= bare).toArray();
  }

  private static Optional<AcceleratedModel> given(Call call) {
    if (!call.connected(SmoothOptions.MODEL)) {
      return Optional.empty();
    }
    if (call.model(SmoothOptions.MODEL) instanceof AcceleratedModel model) {
      return Optional.of(model);
    }
    throw new RefusalException(
        "The model is of the kind "
            + Words.quote(ModelFile.kind(call.model(SmoothOptions.MODEL)))
            + ", which has no time ratios. Connect a model from AFT Regression, or none.");
  }

  /** Codes every row as the model's training data were, and leaves out those that cannot be. */
  private static void screen(Rows rows, Coding coding, double[][] values) {
    double[][] coded =
        new CodedRows(coding)
            .read(new Frame(rows.size(), coding.names().stream().map(rows::column).toList()));
    for (int c = 0; c < coded.length; c++) {
      Covariate covariate = coding.covariates().get(c);
      String name = covariate.name();
      double[] own = coded[c];
      values[c] = own;
      if (covariate.kind() == Covariate.Kind.CATEGORICAL) {
        if (!covariate.keepsMissing()) {
          rows.dropMissing(name);
        }
        List<String> unseen =
            IntStream.range(0, own.length)
                .filter(i -> Double.isNaN(own[i]) && rows.inUse(i))
                .mapToObj(rows.column(name)::text)
                .distinct()
                .limit(6)
                .toList();
        rows.drop(
            i -> Double.isNaN(own[i]),
            Words.quote(name)
                + " has a level that the model has not seen, "
                + Words.list(unseen, 5));
      } else {
        rows.requireNumbers(name);
        rows.reject(
            i -> Double.isNaN(own[i]), Words.quote(name) + " is 0 or less, so it has no logarithm");
      }
    }
  }

  /**
   * Warns of the given model's cautions, and says whether the smooth model would otherwise lose
   * one.
   */
  private static boolean inheritsDoubt(
      Call call, AcceleratedModel given, LocalLinearModel smooth, CovariateData covariates) {
    boolean lost = false;
    for (int i = 0; i < covariates.rows(); i += covariates.rows() / ROWS_ASKED_FOR_CAUTIONS + 1) {
      double[] values = covariates.row(i);
      Optional<String> caution = given.curve(values).caution();
      if (caution.isPresent()) {
        call.progress().check();
        call.warn(
            WarningCode.MODEL_DOUBTFUL,
            "The connected model has a doubt: "
                + caution.get()
                + ". The smooth curve rests on its time ratios.");
        lost |= smooth.curve(values).caution().isEmpty();
      }
    }
    return lost;
  }

  private static Smoothing smoothing(Call call, Watch watch, StepCurve steps) {
    SmoothingKernel kernel = call.get(SmoothOptions.KERNEL).value();
    boolean logAge = SmoothOptions.logAge(call.settings());
    OptionalDouble given = call.get(SmoothOptions.BANDWIDTH);
    if (given.isPresent()) {
      if (!logAge && given.getAsDouble() > 1e12 * watch.end()) {
        throw new RefusalException(
            SmoothOptions.BANDWIDTH.cite()
                + " is out of all proportion to the ages, which end at "
                + Words.number(watch.end())
                + ". Lower it, or leave it blank.");
      }
      return new Smoothing(kernel, logAge, given.getAsDouble());
    }
    return Smoothing.reference(kernel, logAge, steps, watch.lifetimes().failures())
        .orElseThrow(
            () ->
                new RefusalException(
                    "The step curve falls at one age only, "
                        + Words.number(steps.times()[0], 4)
                        + ", so there is no spread to choose a bandwidth from. "
                        + (steps.times().length > 1
                            ? "Set " + SurvivalTable.START.cite() + " above that age"
                            : "Give " + SmoothOptions.BANDWIDTH.cite())
                        + ", or use the Survival Curve."));
  }
}
