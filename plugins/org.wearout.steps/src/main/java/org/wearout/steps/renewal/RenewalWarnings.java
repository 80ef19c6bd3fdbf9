package org.wearout.steps.renewal;

import java.util.Arrays;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.recurrent.ProcessFit;
import org.wearout.core.recurrent.RepeatedFailures;
import org.wearout.steps.Call;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** What could make a plan mislead. */
final class RenewalWarnings {
  /** A backtest on fewer failures says little. */
  private static final int FEW_LATER = 30;

  /**
   * Above this error of the shape, the 95% limits for the effect of doubling the age are a factor
   * of 15 apart.
   */
  private static final double VAGUE_AGE = 1;

  /** Where this many repeats are due, having none is no chance. */
  private static final double TELLING_REPEATS = 6;

  /** A forecast that is too high by this share is worth a warning. */
  private static final double TELLING_EXCESS = 0.03;

  private RenewalWarnings() {}

  static void warn(Call call, RenewalPlan plan) {
    ProcessFit fit = plan.fit();
    FailureHistory history = plan.estate().history();
    CoefficientTable.warn(call, fit.design().coding(), fit.coefficients(), history.total());
    if (fit.coefficients().stream()
        .anyMatch(term -> term.status() == Coefficient.Status.NOT_FINITE)) {
      call.warn(
          WarningCode.NO_FAILURES,
          "Units of a kind that has never failed are forecast never to fail, and the limits do not allow for that being wrong.");
    }
    if (!fit.converged()
        || plan.backtest().filter(test -> !test.vantage().fit().converged()).isPresent()) {
      call.warn(
          WarningCode.NOT_CONVERGED,
          "A fit stopped before it reached the maximum of the likelihood, so its numbers may be wrong. Try fewer covariates.");
    }
    if (!ProcessFit.has(fit.age())) {
      call.warn(
          WarningCode.NO_FINITE_ESTIMATE,
          "The effect of age has no finite estimate, so the plan takes the failure rate to be the same at every age.");
    }
    if (fit.age().stdError() > VAGUE_AGE) {
      call.warn(
          WarningCode.WEAKLY_DETERMINED,
          "The records say little about the effect of age, so the forecasts of later years and of new units are unreliable.");
    }
    if (!fit.years().estimated()) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "The log is too short to show how much one year differs from another. The limits leave that out, and may be too narrow.");
    }
    warnOfScrapping(call, plan);
    if (!plan.failsOnce() && missingRepeats(plan.vantage().data()) >= TELLING_REPEATS) {
      call.warn(
          WarningCode.REPAIR_ASSUMED,
          "No unit fails twice, though many would if they were repaired and kept in service, as the planner assumes. If a failed unit is scrapped, give that date under "
              + RegisterOptions.REMOVED.cite()
              + ". If the log holds first failures only, use the LTRC Builder and a regression.");
    }
    history.warnOfBunching(call);
    if (call.get(PlannerOptions.TREND) == PlannerOptions.TermUse.ON
        && !ProcessFit.has(fit.trend())) {
      call.warn(
          WarningCode.TERM_LEFT_OUT, "The calendar trend has no finite estimate, and is left out.");
    }
    if (call.get(PlannerOptions.RECENT) == PlannerOptions.TermUse.ON
        && !ProcessFit.has(fit.recent())) {
      call.warn(
          WarningCode.TERM_LEFT_OUT,
          "The raised risk after a failure is left out: "
              + (plan.failsOnce()
                  ? "a failure ends a unit's service."
                  : plan.vantage().dated()
                      ? "it has no finite estimate."
                      : "too many failures are known only by their year."));
    }
    warnOfPlan(call, plan);
  }

  private static void warnOfPlan(Call call, RenewalPlan plan) {
    ProcessFit fit = plan.fit();
    int horizon = call.get(PlannerOptions.HORIZON);
    int seen = fit.years().expected().length;
    boolean trend = ProcessFit.has(fit.trend());
    if (horizon > (trend ? seen / 2.0 : seen)) {
      call.warn(
          WarningCode.EXTRAPOLATION,
          "The forecast runs "
              + Words.count(horizon, "year")
              + " ahead on "
              + Words.count(seen, "year")
              + " of records"
              + (trend ? ", and continues their trend" : "")
              + ". Its later years are less sure than the limits say.");
    }
    if (call.get(PlannerOptions.BUDGET) > 0 && !plan.renews()) {
      call.warn(
          WarningCode.PLAN_DOUBTFUL,
          "No unit fits within " + PlannerOptions.BUDGET.cite() + ", so nothing is renewed.");
    }
    if (plan.groups().get(0).avoided() < 0) {
      call.warn(
          WarningCode.PLAN_DOUBTFUL,
          "The model expects the new units to fail more often than those that they replace. If they will be of a better kind, say so under "
              + PlannerOptions.RENEW_AS.cite()
              + ".");
    }
    plan.backtest().ifPresent(test -> warn(call, test));
  }

  private static void warnOfScrapping(Call call, RenewalPlan plan) {
    double share = plan.vantage().scrapping().share();
    if (plan.failsOnce()) {
      call.warn(
          WarningCode.REPAIR_ASSUMED,
          (call.connected(RegisterOptions.FAILURES)
                  ? "Failed units are removed, so a failure is taken to end a unit's service."
                  : "With no failure log, a failure is taken to end a unit's service, and failed units are not ranked. If they are repaired, connect a log.")
              + " The forecast counts at most one failure for each unit now in service, and none for the units that will replace failed ones.");
      return;
    }
    double expected = plan.total().expected();
    double first = Arrays.stream(plan.ranking().outlook().chance()).sum();
    if (share * (expected - first) > TELLING_EXCESS * expected) {
      call.warn(
          WarningCode.REPAIR_ASSUMED,
          "The unit was removed after "
              + RenewalWords.share(share)
              + " of the failures, but the forecast keeps every unit in service to fail again, so it is too high."
              + " Of its "
              + RenewalWords.failures(expected)
              + " failures, "
              + RenewalWords.failures(first)
              + " are a unit's first from now on. To forecast those alone, use the LTRC Builder, a regression and the Survival Predictor.");
    }
  }

  /** If no unit fails twice, the repeats that the overall failure rate would give; otherwise 0. */
  private static double missingRepeats(RepeatedFailures data) {
    double watched = 0;
    double afterFailure = 0;
    for (int unit = 0; unit < data.size(); unit++) {
      if (data.count(unit) > 1) {
        return 0;
      }
      watched += data.exit()[unit] - data.entry()[unit];
      afterFailure +=
          data.count(unit) == 0 ? 0 : data.exit()[unit] - data.ages()[data.starts()[unit]];
    }
    return afterFailure * data.ages().length / watched;
  }

  private static void warn(Call call, Backtest test) {
    Backtest.Line total = test.total();
    if (total.actual() < FEW_LATER) {
      call.warn(
          WarningCode.FEW_FAILURES,
          "The backtest has only "
              + Words.count(total.actual(), "failure")
              + " to judge by, so its shares owe much to chance. Set "
              + PlannerOptions.BACKTEST_FROM.cite()
              + " earlier.");
    }
    if (!total.held()) {
      call.warn(
          WarningCode.BACKTEST_MISSED,
          "The backtest forecast "
              + RenewalWords.range(total.limits())
              + " failures, but there were "
              + Words.number(total.actual())
              + ". Something changed that the earlier records did not show, so treat the forecast count with caution.");
    }
  }
}
