package org.wearout.steps.renewal;

import java.util.Arrays;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.recurrent.ProcessChecks;
import org.wearout.core.recurrent.ProcessFit;
import org.wearout.core.recurrent.RepeatedFailures;
import org.wearout.steps.Call;
import org.wearout.steps.plan.RenewalWords;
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

  /** A budget that renews more than this share at once was probably meant as money. */
  private static final double TOO_MUCH = 0.2;

  private RenewalWarnings() {}

  static void warn(Call call, RenewalPlan plan) {
    ProcessFit fit = plan.fit();
    FailureHistory history = plan.estate().history();
    CoefficientTable.warn(call, fit.design().coding(), fit.coefficients(), history.total());
    if (fit.coefficients().stream()
        .anyMatch(term -> term.status() == Coefficient.Status.NOT_FINITE)) {
      call.warn(
          WarningCode.NO_FAILURES,
          "Some kinds of unit have never failed, so their rate has no estimate. The forecast gives such a level of a covariate a low rate, the lower the longer it was watched, and wide limits.");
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
          "The log is too short to show how much one year differs from another. The limits assume what is usual, and may be too narrow.");
    }
    warnOfScrapping(call, plan);
    warnOfMisfit(call, plan);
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
    if (horizon > seen) {
      call.warn(
          WarningCode.EXTRAPOLATION,
          "The forecast runs "
              + Words.count(horizon, "year")
              + " ahead on "
              + Words.count(seen, "year")
              + " of records. Its later years are less sure than the limits say.");
    }
    if (call.get(PlannerOptions.BUDGET) > 0 && !plan.renews()) {
      call.warn(
          WarningCode.PLAN_DOUBTFUL,
          "No unit fits within " + PlannerOptions.BUDGET.cite() + ", so nothing is renewed.");
    }
    double whole = Arrays.stream(plan.ranking().length()).sum();
    if (!plan.has(PlannerOptions.COST) && call.get(PlannerOptions.BUDGET) > TOO_MUCH * whole) {
      call.warn(
          WarningCode.PLAN_DOUBTFUL,
          "With no cost column, "
              + PlannerOptions.BUDGET.cite()
              + (plan.has(PlannerOptions.LENGTH) ? " is a length" : " is a number of units")
              + ", and it renews "
              + RenewalWords.share(plan.ranking().renewedLength() / whole)
              + " of the network. If it is money, choose a column for "
              + PlannerOptions.COST.cite()
              + ", or use Renewal Scenarios, which takes a cost for each length.");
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

  private static void warnOfMisfit(Call call, RenewalPlan plan) {
    ProcessChecks checks = new ProcessChecks(plan.fit(), plan.vantage().data());
    checks
        .age(call.progress().silent())
        .ifPresent(band -> call.warn(WarningCode.POOR_FIT, words(band)));
    if (!plan.failsOnce() && missingRepeats(plan.vantage().data()) < TELLING_REPEATS) {
      checks
          .repair()
          .ifPresent(
              misfit ->
                  call.warn(
                      WarningCode.REPAIR_ASSUMED,
                      "A repair seems to renew the unit: soon after one there were "
                          + words(misfit)
                          + ". The planner takes a repair to leave a unit as old as it was, so it forecasts too many failures and ranks"
                          + " repaired units too high. If the part is replaced, give each part a row of its own, removed on the day that it failed."));
    }
  }

  private static String words(ProcessChecks.Misfit misfit) {
    return Words.count(misfit.seen(), "failure")
        + " where the model expects "
        + RenewalWords.failures(misfit.expected());
  }

  private static String words(ProcessChecks.Band band) {
    boolean early = band.from() == 0 && band.misfit().seen() > band.misfit().expected();
    return "One curve in age does not fit these units: "
        + (Double.isInfinite(band.to())
            ? "above the age of " + Words.number(band.from())
            : "at ages " + Words.number(band.from()) + " to " + Words.number(band.to()))
        + " there were "
        + words(band.misfit())
        + ". Forecasts for such ages, and for later years, are less sure than their limits say. "
        + (early
            ? "Faults of laying hide the wear-out. To see it, leave those failures out of the log."
            : "If units of one era differ from the rest, add the era as a covariate.");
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
