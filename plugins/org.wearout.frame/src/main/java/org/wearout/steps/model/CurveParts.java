package org.wearout.steps.model;

import static org.wearout.steps.model.Forms.FLAG;
import static org.wearout.steps.model.Forms.FLAGS;
import static org.wearout.steps.model.Forms.NUMBER;
import static org.wearout.steps.model.Forms.NUMBERS;
import static org.wearout.steps.model.Forms.ROWS;
import static org.wearout.steps.model.Forms.WHOLES;
import static org.wearout.steps.model.Forms.choice;
import static org.wearout.steps.model.Forms.list;

import org.wearout.core.curve.GroupCurves;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.kernel.CovariateKernel;
import org.wearout.core.kernel.FailureOdds;
import org.wearout.core.kernel.KernelMethod;
import org.wearout.core.kernel.KernelModel;
import org.wearout.core.kernel.KernelSample;
import org.wearout.core.smooth.LocalLinearModel;
import org.wearout.core.smooth.Pivots;
import org.wearout.core.smooth.SmoothCurve;

/** How the models without a formula are stored: step, smooth and kernel curves. */
final class CurveParts {
  static final Part<StepCurve> STEPS =
      new Part<>(
          "Step curve",
          StepCurve.class,
          f -> {
            var start =
                f.add("start", NUMBER, StepCurve::start, "It is for units that outlive this age");
            var end = f.add("end", NUMBER, StepCurve::end, "The last age watched");
            var times = f.add("times", NUMBERS, StepCurve::times, "The ages at which it steps");
            var survival =
                f.add("survival", NUMBERS, StepCurve::survival, "Its value from each on");
            var logError =
                f.add(
                    "logError", NUMBERS, StepCurve::logError, "The standard error of log survival");
            var independent =
                f.add(
                    "independent",
                    FLAG,
                    StepCurve::independent,
                    "Whether the steps are uncorrelated");
            var footing = SharedParts.footing(f, StepCurve::footing, times);
            return in ->
                new StepCurve(
                    in.get(start),
                    in.get(end),
                    in.get(times),
                    in.get(survival),
                    in.get(logError),
                    in.get(independent),
                    footing.apply(in));
          });

  static final Part<GroupCurves.Group> GROUP =
      new Part<>(
          "Group curve",
          GroupCurves.Group.class,
          f -> {
            var steps = f.add("steps", STEPS, GroupCurves.Group::steps, "Its survival");
            var riskScore =
                f.add(
                    "riskScore",
                    NUMBER,
                    GroupCurves.Group::riskScore,
                    "Higher for a group that fails sooner");
            var doubt =
                f.add(
                    "doubt",
                    SharedParts.DOUBT,
                    GroupCurves.Group::doubt,
                    "The gravest doubt of the fit");
            return in -> new GroupCurves.Group(in.get(steps), in.get(riskScore), in.get(doubt));
          });

  static final Part<GroupCurves> GROUPS =
      new Part<>(
          "Survival curves",
          GroupCurves.class,
          f -> {
            var coding =
                f.add(
                    "coding",
                    SharedParts.CODING,
                    GroupCurves::coding,
                    "The grouping column, or none");
            var ages =
                f.add("ages", SharedParts.AGES, GroupCurves::ages, "The ages seen in training");
            var groups = f.add("groups", list(GROUP), GroupCurves::groups, "One for each level");
            return in -> new GroupCurves(in.get(coding), in.get(ages), in.get(groups));
          });

  static final Part<Pivots> PIVOTS =
      new Part<>(
          "Pivots",
          Pivots.class,
          f -> {
            var ages = f.add("ages", NUMBERS, Pivots::ages, "Baseline ages");
            var terms =
                f.add(
                    "terms",
                    ROWS,
                    Pivots::terms,
                    "At each, the terms of the unit whose survival does not move with the slopes");
            return in -> new Pivots(in.get(ages), in.get(terms));
          });

  static final Part<SmoothCurve> SMOOTH =
      new Part<>(
          "Smooth curve",
          SmoothCurve.class,
          f -> {
            var start =
                f.add("start", NUMBER, SmoothCurve::start, "It is for units that outlive this age");
            var ages =
                f.add("ages", NUMBERS, SmoothCurve::ages, "Points between which it runs straight");
            var survival = f.add("survival", NUMBERS, SmoothCurve::survival, "Its value at each");
            var error = f.add("error", NUMBERS, SmoothCurve::error, "The standard error of that");
            return in ->
                new SmoothCurve(in.get(start), in.get(ages), in.get(survival), in.get(error));
          });

  static final Part<LocalLinearModel> LOCAL_LINEAR =
      new Part<>(
          "Local linear model",
          LocalLinearModel.class,
          f -> {
            var predictor =
                f.add(
                    "predictor",
                    SharedParts.PREDICTOR,
                    LocalLinearModel::predictor,
                    "The log time ratio");
            var pivots =
                f.add(
                    "pivots",
                    PIVOTS,
                    LocalLinearModel::pivots,
                    "For the error that the slopes add");
            var baseline =
                f.add("baseline", SMOOTH, LocalLinearModel::baseline, "Survival at the centres");
            var ages =
                f.add(
                    "ages", SharedParts.AGES, LocalLinearModel::ages, "The ages seen in training");
            var doubt =
                f.add(
                    "doubt",
                    SharedParts.DOUBT,
                    LocalLinearModel::doubt,
                    "The gravest doubt of the fit");
            return in ->
                new LocalLinearModel(
                    in.get(predictor),
                    in.get(pivots),
                    in.get(baseline),
                    in.get(ages),
                    in.get(doubt));
          });

  static final Part<FailureOdds> ODDS =
      new Part<>(
          "Failure odds",
          FailureOdds.class,
          f -> {
            var level =
                f.add(
                    "level",
                    NUMBER,
                    FailureOdds::level,
                    "The log odds that an exit is a failure, at the centres");
            var centres =
                f.add(
                    "centres",
                    NUMBERS,
                    FailureOdds::centres,
                    "The means of the terms, then of the exit age");
            var slopes = f.add("slopes", NUMBERS, FailureOdds::slopes, "One for each of those");
            return in -> new FailureOdds(in.get(level), in.get(centres), in.get(slopes));
          });

  static final Part<KernelSample> SAMPLE =
      new Part<>(
          "Kernel sample",
          KernelSample.class,
          f -> {
            var times =
                f.add("times", NUMBERS, KernelSample::times, "The ages at which a curve may step");
            var first =
                f.add(
                    "first",
                    WHOLES,
                    KernelSample::first,
                    "For each unit, the first of those at which it is at risk");
            var end = f.add("end", WHOLES, KernelSample::end, "The first at which it no longer is");
            var entry = f.add("entry", NUMBERS, KernelSample::entry, "Its entry age");
            var exit = f.add("exit", NUMBERS, KernelSample::exit, "Its exit age");
            var failed = f.add("failed", FLAGS, KernelSample::failed, "Whether it failed");
            var weight = f.add("weight", NUMBERS, KernelSample::weight, "Its weight");
            var positions =
                f.add(
                    "positions",
                    ROWS,
                    KernelSample::positions,
                    "For each covariate, the units' values");
            return in ->
                new KernelSample(
                    in.get(times),
                    in.get(first),
                    in.get(end),
                    in.get(entry),
                    in.get(exit),
                    in.get(failed),
                    in.get(weight),
                    in.get(positions));
          });

  static final Part<KernelModel> KERNEL =
      new Part<>(
          "Kernel model",
          KernelModel.class,
          f -> {
            var coding = f.add("coding", SharedParts.CODING, KernelModel::coding, "The covariates");
            var ages =
                f.add("ages", SharedParts.AGES, KernelModel::ages, "The ages seen in training");
            var method =
                f.add(
                    "method",
                    choice(KernelMethod.class, "BERAN IGLESIAS_PEREZ GEBAUER GEBAUER_RECIPROCAL"),
                    KernelModel::method,
                    "The estimator");
            var kernel =
                f.add(
                    "kernel",
                    choice(CovariateKernel.class, "EPANECHNIKOV GAUSSIAN CAUCHY"),
                    KernelModel::kernel,
                    "How weight falls with distance");
            var bandwidths =
                f.add(
                    "bandwidths",
                    NUMBERS,
                    KernelModel::bandwidths,
                    "One for each covariate; for a category, the weight of the other levels");
            var odds =
                f.add("odds", ODDS, KernelModel::odds, "The logistic model that some methods use");
            var start =
                f.add(
                    "start",
                    NUMBER,
                    KernelModel::start,
                    "Curves are for units that work at this age");
            var horizon =
                f.add(
                    "horizon",
                    NUMBER,
                    KernelModel::horizon,
                    "The age up to which a risk score counts lost life");
            var sound =
                f.add(
                    "sound",
                    FLAG,
                    KernelModel::sound,
                    "False if the estimator is biased on these data");
            var thinned =
                f.add(
                    "thinned",
                    FLAG,
                    KernelModel::thinned,
                    "Whether the units stand for a larger sample");
            var sample = f.add("sample", SAMPLE, KernelModel::sample, "The training units");
            return in ->
                new KernelModel(
                    in.get(coding),
                    in.get(ages),
                    in.get(method),
                    in.get(kernel),
                    in.get(bandwidths),
                    in.get(odds),
                    in.get(start),
                    in.get(horizon),
                    in.get(sound),
                    in.get(thinned),
                    in.get(sample));
          });

  private CurveParts() {}
}
