package org.wearout.steps.renewal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.Limits;
import org.wearout.core.recurrent.ProcessFit;
import org.wearout.steps.plan.RenewalWords;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.regression.Effects;
import org.wearout.steps.regression.JointEffects;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;

/** The closing part of the report: what drives failures, and what the plan assumes. */
final class RenewalBasis {
  private RenewalBasis() {}

  static void write(RenewalPlan plan, Report report) {
    report
        .heading("What drives failures")
        .paragraph("Each effect holds with the others equal.")
        .bullets(drivers(plan));
    ProcessFit fit = plan.fit();
    CovariateData units = plan.estate().covariates();
    new JointEffects(
            units,
            DoubleStream.generate(() -> 1).limit(units.rows()).toArray(),
            fit.predictor(),
            fit.coefficients(),
            plan.level())
        .report(report, "the failures");
    report.heading("What the plan rests on").bullets(assumptions(plan));
    report.heading("The numbers in full");
  }

  private static List<String> drivers(RenewalPlan plan) {
    ProcessFit fit = plan.fit();
    List<String> drivers = new ArrayList<>();
    if (ProcessFit.has(fit.age())) {
      Limits limits = fit.age().limits(plan.level());
      drivers.add(
          limits.lower() <= 0 && limits.upper() >= 0
              ? "Age alone shows no clear effect, so it is a poor guide to what will fail."
              : "Age matters: a unit twice as old fails "
                  + Words.number(Math.pow(2, fit.age().estimate()), 2)
                  + " times as often.");
    }
    double variance = fit.frailtyVariance();
    if (!plan.failsOnce()) {
      drivers.add(
          variance == 0
              ? "A unit's own record says nothing lasting beyond its age and kind."
              : "A unit's own record matters: one that has failed once goes on to fail "
                  + Words.number(1 + variance, 2)
                  + " times as often as a similar one that has not.");
    }
    if (ProcessFit.has(fit.recent())) {
      drivers.add(
          "In the year after a failure, a unit fails "
              + Words.number(Math.exp(fit.recent().estimate()), 2)
              + " times as often as it otherwise would.");
    }
    if (ProcessFit.has(fit.trend())) {
      double change = Math.expm1(fit.trend().estimate());
      drivers.add(
          "Apart from ageing, failures have "
              + (change > 0 ? "risen" : "fallen")
              + " by "
              + RenewalWords.share(Math.abs(change))
              + " a year. The forecast lets this fade, so that it comes to "
              + RenewalWords.share(Math.abs(plan.vantage().forecast().network().trendInAll() - 1))
              + " more in all.");
    }
    double shift = Math.expm1(plan.vantage().forecast().network().shift());
    if (shift != 0) {
      drivers.add(
          "The whole network's rate wanders, and has lately been "
              + RenewalWords.share(Math.abs(shift))
              + (shift > 0 ? " above" : " below")
              + " what all the years together suggest. The forecast starts from there.");
    }
    if (fit.years().variance() > 0) {
      drivers.add(
          "Good and bad years move the count by about "
              + RenewalWords.share(Math.sqrt(fit.years().variance()))
              + " either way, beyond chance.");
    }
    drivers.addAll(
        Effects.sentences(fit.design().coding(), fit.coefficients(), "the failures", plan.level()));
    return drivers;
  }

  private static List<String> assumptions(RenewalPlan plan) {
    Estate estate = plan.estate();
    int left = estate.register().exclusions().count();
    List<String> notes = new ArrayList<>();
    notes.add(
        "It learns from "
            + Words.count(estate.history().total(), "failure")
            + " of "
            + Words.count(estate.rows().length, "unit")
            + ", recorded from "
            + estate.register().window().words()
            + "."
            + (left == 0
                ? ""
                : " It neither ranks nor forecasts the " + Words.count(left, "unit") + " left out.")
            + " Units added in future are not counted.");
    if (plan.renews()) {
      List<String> changes = plan.settings().get(PlannerOptions.RENEW_AS);
      notes.add(
          "All renewals are made at the start. A new unit has age 0 and a clean record, and is otherwise like the old one"
              + (changes.isEmpty() ? "." : " but for " + String.join(", ", changes) + "."));
    }
    notes.add(
        plan.failsOnce()
            ? "A failure ends a unit's service."
            : "A repair returns a unit to service as old as it was.");
    if (plan.vantage().forecast().isTempered()) {
      notes.add(
          "In earlier years of the log, the top of the ranking failed less than the model expected. Its forecast is toned down to match, with the order and the total kept.");
    }
    if (!plan.has(RegisterOptions.REMOVED)) {
      notes.add(
          "No removal dates were given. If units replaced in the past are missing from the register, old units look sounder than they are.");
    }
    return notes;
  }
}
