package org.wearout.steps.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Departure;
import org.wearout.core.interval.FarringtonFit;
import org.wearout.core.interval.KnotSelection;
import org.wearout.core.lifetimes.AgeZero;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.steps.Call;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Departures;
import org.wearout.steps.regression.Effects;
import org.wearout.steps.regression.JointEffects;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** What a fit of Farrington's model has to tell its reader. */
final class FarringtonFindings {
  /** Few knots are too few when all knots move a slope by this many standard errors. */
  private static final double COARSE = 0.5;

  private FarringtonFindings() {}

  static void warn(Call call, KnotSelection selection, Sample sample) {
    FarringtonFit fit = selection.fit();
    CoefficientTable.warn(
        call,
        sample.covariates().coding(),
        fit.coefficients(),
        sample.effective().lifetimes().failures());
    if (!fit.converged()) {
      call.warn(
          WarningCode.NOT_CONVERGED,
          "The fit stopped before it reached the maximum of the likelihood, so its numbers may be wrong. Try fewer knots or covariates.");
    }
    if (!selection.complete()) {
      call.warn(
          WarningCode.APPROXIMATION,
          "Forward selection stopped at its limit of "
              + KnotSelection.MOST_ADDED
              + " added knots. Set "
              + KnotRule.OPTION.cite()
              + " to \"all\" for the best fit.");
    }
    if (fit.moved() > 0) {
      call.warn(
          WarningCode.APPROXIMATION,
          "For "
              + Words.count(fit.moved(), "row")
              + " the failure lies between two knots, and counts at the later one. Set "
              + KnotRule.OPTION.cite()
              + " to \"all\" to avoid this.");
    }
    double first = sample.lifetimes().ages().first();
    if (ThinRisk.late(first, 0, fit.knots()[fit.knots().length / 2])) {
      call.warn(
          WarningCode.LATE_START,
          "No unit was watched before age "
              + Words.number(first)
              + ", so survival and lives are those of units that reach that age. Hazard ratios are not affected.");
    }
    double[] premature = fit.prematureEnds();
    if (premature.length > 0) {
      call.warn(
          WarningCode.THIN_RISK_SET,
          "No unit under watch at age "
              + Words.number(premature[0])
              + " outlived it, though others are seen later, so the step there is infinite. Survival from new is left missing from that age on."
              + " The hazard ratios hold, as does the chance of failing for a unit that is past it.");
    } else {
      warnIfThin(call, fit);
    }
  }

  private static void warnIfThin(Call call, FarringtonFit fit) {
    double[] atRisk = fit.atRisk();
    double[] steps = fit.steps();
    int thin = ThinRisk.lastThin(atRisk, k -> steps[k] > 0).orElse(-1);
    if (thin >= 0) {
      call.warn(
          WarningCode.THIN_RISK_SET,
          "The step at age "
              + Words.number(AgeZero.shown(fit.knots()[thin]))
              + " rests on only "
              + Words.count(atRisk[thin], "unit")
              + " under watch, so survival from new is unreliable from there on."
              + " The hazard ratios hold, as does the chance of failing for a unit that is past it.");
    }
  }

  /** Warns of hazard ratios that depend on there being few knots. */
  static void warnIfCoarse(Call call, FarringtonFit fit, FarringtonFit fine) {
    List<String> shifted = new ArrayList<>();
    for (int t = 0; t < fine.coefficients().size(); t++) {
      Coefficient exact = fine.coefficients().get(t);
      if (Math.abs(fit.coefficients().get(t).estimate() - exact.estimate())
          > COARSE * exact.stdError()) {
        shifted.add(exact.term());
      }
    }
    if (!shifted.isEmpty()) {
      call.warn(
          WarningCode.APPROXIMATION,
          "These knots are too few for the data: with all knots, the estimate moves by more than half a standard error for "
              + Words.list(shifted, 10)
              + ". Set "
              + KnotRule.OPTION.cite()
              + " to \"all\".");
    }
  }

  static void warnOfDepartures(Call call, List<Departure> departures) {
    if (!departures.isEmpty()) {
      call.warn(
          WarningCode.EFFECT_VARIES,
          "The effect differs between early and late ages, against the model's assumption of proportional hazards, for "
              + Departures.named(departures)
              + ". Such a hazard ratio is an average over the ages, and predictions can be far off. Look at the chart of proportional hazards, and fit the groups separately if their curves cross or part.");
    }
  }

  static void report(
      Report report,
      FarringtonFit fit,
      Sample sample,
      JointEffects joint,
      double index,
      double level) {
    report.routine(sample.sentence());
    List<String> effects =
        Effects.sentences(
            sample.covariates().coding(), fit.coefficients(), "the failure rate", level);
    if (!effects.isEmpty()) {
      report
          .heading("What affects the failure rate")
          .paragraph("At any age, with the other covariates held equal:")
          .bullets(effects);
    }
    joint.report(report, "the failure rate");
    double[] steps = fit.steps();
    long flat = Arrays.stream(steps).filter(step -> step == 0).count();
    boolean ends =
        Arrays.stream(steps).filter(Double::isInfinite).count() > fit.prematureEnds().length;
    report
        .heading("The baseline and the checks")
        .paragraph(
            "The baseline has "
                + Words.count(steps.length, "knot")
                + (flat == 0
                    ? "."
                    : ", and does not step at " + Words.number((double) flat) + " of them.")
                + (ends
                    ? " Its last step is infinite, because no unit is known to have outlived that age."
                    : ""));
    if (fit.terms() > 0 && !Double.isNaN(index)) {
      report.paragraph(
          "Of two units whose order of failing is known, the model picks the first "
              + Words.percent(index)
              + " of the time (the C-index, on the data that it was fitted to).");
    }
  }
}
