package org.wearout.steps.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wearout.core.curve.CurveDoubt;
import org.wearout.core.curve.Dikta;
import org.wearout.core.curve.StepCurve;
import org.wearout.core.curve.StepEstimate;
import org.wearout.core.curve.TurnbullSteps;
import org.wearout.core.curve.Watch;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.logistic.LogisticFit;
import org.wearout.steps.Call;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.report.Words;
import org.wearout.steps.survival.SurvivalTable;
import org.wearout.steps.survival.WatchChecks;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.warning.WarningCode;

/**
 * One group's curve, by the chosen method.
 *
 * @param subject how a sentence names the curve
 * @param logistic the logistic model of Dikta's estimator; otherwise empty
 * @param check the product-limit curve, where another is to be held against it
 * @param logLikelihood that of Turnbull's estimator; otherwise NaN
 */
record GroupFit(
    String name,
    String subject,
    Watch watch,
    StepEstimate estimate,
    CurveDoubt doubt,
    List<Coefficient> logistic,
    Optional<StepCurve> check,
    double logLikelihood) {
  /** A fall of Turnbull's curve that is worth a warning when it may or may not have come. */
  private static final double LARGE_FALL = 0.05;

  static GroupFit plain(
      Call call, String name, String subject, Watch watch, StepEstimate estimate) {
    CurveDoubt doubt = WatchChecks.warn(call::warn, subject, watch, estimate);
    return new GroupFit(
        name, subject, watch, estimate, doubt, List.of(), Optional.empty(), Double.NaN);
  }

  static GroupFit turnbull(Call call, String name, String subject, Watch watch, Lifetimes whole) {
    TurnbullSteps fit = TurnbullSteps.fit(watch, whole, call.progress().silent());
    if (!fit.converged()) {
      call.warn(
          WarningCode.NOT_CONVERGED,
          "The search for "
              + subject
              + " stopped before it reached the most likely curve, so it may be wrong. Compare it with a parametric AFT Regression.");
    }
    StepCurve curve = fit.estimate().curve();
    Arrays.stream(call.get(SurvivalTable.TIMES))
        .filter(age -> fit.undecidedFall(age) > LARGE_FALL)
        .findFirst()
        .ifPresent(
            age -> {
              double most = curve.survivalAt(age);
              call.warn(
                  WarningCode.WEAKLY_DETERMINED,
                  "At age "
                      + Numbers.text(age)
                      + ", any value of "
                      + subject
                      + " from "
                      + Words.percent(most - fit.undecidedFall(age))
                      + " to "
                      + Words.percent(most)
                      + " fits the data equally well, as no inspection tells them apart. The table gives the highest.");
            });
    CurveDoubt doubt = WatchChecks.warn(call::warn, subject, watch, fit.estimate());
    return new GroupFit(
        name,
        subject,
        watch,
        fit.estimate(),
        doubt,
        List.of(),
        Optional.empty(),
        fit.logLikelihood());
  }

  static GroupFit dikta(
      Call call, String name, String subject, Watch watch, CovariateData covariates) {
    LifetimeColumns columns = LifetimeColumns.of(call);
    Dikta dikta =
        Dikta.fit(
            watch,
            covariates,
            columns.intervals() ? columns.lower() : columns.exit(),
            call.get(CurveOptions.LOG_EXIT) ? Covariate.Kind.LOG : Covariate.Kind.NUMERIC,
            call.progress().silent());
    LogisticFit logistic = dikta.logistic();
    Lifetimes units = watch.lifetimes();
    // Where every unit failed each chance is 1, and there is no model to report.
    boolean censored = units.failures() < units.units();
    if (censored) {
      CoefficientTable.warn(
          call,
          logistic.predictor().coding(),
          logistic.coefficients(),
          Math.min(units.failures(), units.units() - units.failures()));
      if (!logistic.converged()) {
        call.warn(
            WarningCode.NOT_CONVERGED,
            "The logistic model of "
                + subject
                + " stopped short of its best fit, so the curve may be wrong. Try fewer covariates.");
      }
    }
    CurveDoubt doubt = WatchChecks.warn(call::warn, subject, watch, dikta.estimate());
    StepCurve check = StepEstimate.productLimit(watch).curve();
    OptionalDouble parts = check.firstDeparture(dikta.estimate().curve()::survivalAt);
    if (parts.isPresent()) {
      double age = parts.getAsDouble();
      call.warn(
          WarningCode.POOR_FIT,
          "Dikta's logistic model does not fit: at age "
              + Words.number(age)
              + ", "
              + subject
              + " gives "
              + Words.percent(dikta.estimate().curve().survivalAt(age))
              + " where the product-limit curve gives "
              + Words.percent(check.survivalAt(age))
              + ". Use the product-limit method, or change "
              + CurveOptions.LOG_EXIT.cite()
              + " or the covariates.");
      doubt = CurveDoubt.MISFIT;
    }
    return new GroupFit(
        name,
        subject,
        watch,
        dikta.estimate(),
        doubt,
        censored ? logistic.coefficients() : List.of(),
        Optional.of(check),
        Double.NaN);
  }

  StepCurve curve() {
    return estimate.curve();
  }
}
