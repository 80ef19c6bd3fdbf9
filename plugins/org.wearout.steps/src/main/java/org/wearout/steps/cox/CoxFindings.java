package org.wearout.steps.cox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.wearout.core.cox.CoxBaseline;
import org.wearout.core.cox.CoxDiagnostics;
import org.wearout.core.cox.CoxFit;
import org.wearout.core.cox.CoxModel;
import org.wearout.core.cox.ProportionalityTest;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Influence;
import org.wearout.core.lifetimes.AgeZero;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.input.CovariateOptions;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Effects;
import org.wearout.steps.regression.FitChecks;
import org.wearout.steps.regression.JointEffects;
import org.wearout.steps.report.Report;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** What a Cox fit has to tell its reader. */
final class CoxFindings {
  /** The p-value below which an effect is said to change with age. */
  static final double SIGNIFICANT = 0.05;

  private static final int NAMED = 10;

  /** Among more rows, a rank in age cannot decide a slope; only a remote covariate can. */
  private static final int MOST_ROWS_FOR_SCORES = 100_000;

  private CoxFindings() {}

  static void warnOfInfluence(
      Call call,
      CoxFit fit,
      Sample sample,
      DesignMatrix design,
      BiFunction<Lifetimes, Influence.Rest, List<Coefficient>> refit) {
    Influence.Search search = FitChecks.search(sample, design, fit.coefficients(), refit);
    Progress progress = call.progress().silent();
    Optional<Influence> found =
        design.rows() > MOST_ROWS_FOR_SCORES
            ? search.byCovariates(progress)
            : search.byCovariatesAndScores(fit.diagnostics()::scores, progress);
    found.ifPresent(
        influence ->
            FitChecks.warnOfInfluence(call, influence, sample.rows(), sample.covariates()));
  }

  static void warnOfFit(Call call, CoxFit fit, Sample sample) {
    CoefficientTable.warn(
        call,
        sample.covariates().coding(),
        fit.coefficients().stream().filter(c -> !fit.uninformative().contains(c.term())).toList(),
        sample.effective().lifetimes().failures());
    if (call.get(CoxOptions.TIES) == CoxOptions.TiedFailures.BRESLOW
        && RoundedAges.find(sample.lifetimes()).filter(RoundedAges::matters).isPresent()) {
      call.warn(
          WarningCode.COARSE_AGES,
          "The failure ages come in coarse steps, as with whole years, and Breslow's rule then draws hazard ratios towards 1. Set "
              + CoxOptions.TIES.cite()
              + " to \"efron\".");
    }
    if (!fit.uninformative().isEmpty()) {
      call.warn(
          WarningCode.TERM_LEFT_OUT,
          "Left out of the fit as collinear with age, the strata or the terms before, since units at risk together never differ in them alone: "
              + Words.list(fit.uninformative(), 30)
              + ".");
    }
    if (!fit.model().sound()) {
      call.warn(
          WarningCode.NOT_CONVERGED,
          "The fit stopped before it reached a maximum of the likelihood, so its numbers may be wrong. Look for a covariate"
              + " that has extreme values or was made from the outcome.");
    }
  }

  static void warnOfAssumption(Call call, CoxFit fit, ProportionalityTest test) {
    double p = test.global().pValue();
    if (p < SIGNIFICANT) {
      List<String> changing = changing(fit, test);
      call.warn(
          WarningCode.EFFECT_VARIES,
          "The effects change with age, against the model's assumption of proportional hazards (Schoenfeld test, "
              + Words.pValue(p)
              + (changing.isEmpty() ? "" : "; most of all " + Words.list(changing, NAMED))
              + "). The hazard ratios are averages over the ages. If the Schoenfeld chart shows a change that matters, put that column (grouped, if it holds numbers) under "
              + CoxOptions.STRATA.cite()
              + ", or try AFT Regression.");
    } else if (Double.isNaN(p) && !test.terms().isEmpty()) {
      call.warn(
          WarningCode.ASSUMPTION_UNCHECKED,
          "Proportional hazards cannot be tested: the failures are at too few different ages, as measured by "
              + CoxOptions.TRANSFORM.cite()
              + ".");
    }
  }

  private static List<String> changing(CoxFit fit, ProportionalityTest test) {
    return IntStream.range(0, test.terms().size())
        .filter(t -> test.terms().get(t).pValue() < SIGNIFICANT)
        .mapToObj(t -> fit.diagnostics().terms().get(t).term())
        .toList();
  }

  static void warnOfBaseline(Call call, CoxModel model, List<CoxDiagnostics.RiskTable> risks) {
    List<String> empty = new ArrayList<>();
    List<String> late = new ArrayList<>();
    List<String> thin = new ArrayList<>();
    for (int s = 0; s < risks.size(); s++) {
      CoxBaseline baseline = model.baselines().get(s);
      String name = model.strata().name(s);
      String where = name.isEmpty() ? "" : " in " + Words.quote(name);
      if (baseline.times().length == 0) {
        empty.add(name);
      }
      double[] times = baseline.times();
      double typical = times.length == 0 ? baseline.ages().last() : times[times.length / 2];
      if (ThinRisk.late(baseline.ages().first(), 0, typical)) {
        late.add(Words.number(baseline.ages().first()) + where);
      }
      ThinRisk.lastThin(risks.get(s).atRisk(), k -> true)
          .ifPresent(last -> thin.add(Words.number(AgeZero.shown(times[last])) + where));
    }
    LifeCurve reference =
        model.curve(
            IntStream.range(0, risks.size())
                .filter(s -> risks.get(s).failures().length > 0)
                .findFirst()
                .orElseThrow(),
            CoxTables.baselineUnit(model.predictor()));
    if (reference.caution().isPresent()) {
      call.warn(
          WarningCode.NO_FINITE_ESTIMATE,
          "The baseline is that of a unit for which the model has no finite estimate, so do not use its table or chart. If a reference"
              + " level has no failures, choose another under "
              + CovariateOptions.REFERENCE.cite()
              + ".");
    }
    if (!empty.isEmpty()) {
      call.warn(
          WarningCode.NO_FAILURES,
          "No unit failed in the strata "
              + Words.list(empty, NAMED)
              + ", so they add nothing to the fit and their survival is given as 100%.");
    }
    if (!late.isEmpty()) {
      call.warn(
          WarningCode.LATE_START,
          "No unit was watched before age "
              + ages(late)
              + ", so survival and lives are those of units that reach that age. Hazard ratios are not affected.");
    }
    if (!thin.isEmpty()) {
      call.warn(
          WarningCode.THIN_RISK_SET,
          "Up to age "
              + ages(thin)
              + ", units failed while fewer than "
              + ThinRisk.FEW
              + " were under watch, so survival at all later ages is"
              + " unsteady. Hazard ratios, and the chance of failing from a later age, are not affected.");
    }
  }

  private static String ages(List<String> ages) {
    return String.join(", ", ages.subList(0, Math.min(NAMED, ages.size())))
        + (ages.size() > NAMED ? " and more" : "");
  }

  static void report(
      Report report,
      CoxFit fit,
      Sample sample,
      JointEffects joint,
      ProportionalityTest test,
      double index,
      double level) {
    int strata = fit.model().strata().count();
    report.routine(
        sample.sentence()
            + (strata > 1 ? " Each of the " + strata + " strata has a baseline of its own." : ""));
    List<String> effects =
        Effects.sentences(
            sample.covariates().coding(), fit.coefficients(), "the failure rate", level);
    if (!effects.isEmpty()) {
      report
          .heading("What affects the failure rate")
          .paragraph("At the same age, and with the other covariates held equal:")
          .bullets(effects);
    }
    if (joint.report(report, "the failure rate")) {
      report.heading("How well it fits");
    } else if (effects.isEmpty()) {
      return;
    }
    if (!Double.isNaN(index)) {
      report.paragraph(
          "Of two units of the same age"
              + (strata > 1 ? " and stratum" : "")
              + ", the model picks the one that fails first "
              + Words.percent(index)
              + " of the time (the C-index, on the data that it was fitted to).");
    }
    double p = test.global().pValue();
    if (!Double.isNaN(p)) {
      List<String> changing = changing(fit, test);
      report.paragraph(
          "The model assumes that each effect is the same at every age. The Schoenfeld test "
              + (p < SIGNIFICANT ? "rejects this (" : "does not reject this (")
              + Words.pValue(p)
              + ")."
              + (changing.isEmpty()
                  ? ""
                  : " Taken one by one, there are signs of a change in "
                      + Words.list(changing, NAMED)
                      + "."));
    }
  }
}
