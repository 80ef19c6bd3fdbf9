package org.wearout.steps.aft;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.core.semiparametric.BaselineFit;
import org.wearout.core.semiparametric.RankFit;
import org.wearout.core.semiparametric.SemiparametricAft;
import org.wearout.core.semiparametric.StuteFit;
import org.wearout.steps.Call;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Departures;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** What a Stute or a rank fit has to tell its reader. */
final class SemiparametricFindings {
  private static final String STEP_BASELINE =
      "No distribution of life is assumed: the model's curve is a step curve taken from the data. Its predictions"
          + " have no confidence limits, and are missing for ages beyond those watched.";

  private SemiparametricFindings() {}

  /** The rank fit is a second opinion, asked only where the weights give no ground for doubt. */
  static AftOutcome of(Call call, StuteFit fit, Supplier<RankFit> rank, Sample sample) {
    String sum = Words.number(fit.weightSum());
    if (fit.weightSum() < StuteFit.LEAST_WEIGHT_SUM) {
      call.warn(
          WarningCode.METHOD_BIASED,
          "The Stute weights sum to only "
              + sum
              + ", not 1: the failures seen stand for the shortest "
              + Words.percent(fit.weightSum())
              + " of lives, and the rest are ignored. The coefficients can be far off,"
              + " even in sign, and their limits do not show it. Use the log-rank or the Gehan method.");
    }
    if (RoundedAges.find(sample.lifetimes()).filter(RoundedAges::matters).isPresent()) {
      call.warn(
          WarningCode.COARSE_AGES,
          "The failure ages come in coarse steps, as with whole years. If they are rounded, that biases least squares on log age. Give them as intervals, and choose a distribution such as the Weibull.");
    }
    if (fit.lopsided()) {
      call.warn(
          WarningCode.METHOD_BIASED,
          "Failures at ages when very few units were watched take much of the Stute weight, so the coefficients rest"
              + " on those few. Use the log-rank or the Gehan method.");
    }
    SemiparametricAft model = fit.baseline().model();
    Optional<RankFit> second =
        model.doubt() == SemiparametricAft.Doubt.BIASED
            ? Optional.empty()
            : Optional.of(rank.get());
    second.ifPresent(other -> warnOfDepartures(call, other));
    List<String> disputed = second.map(fit::disputedBy).orElse(List.of());
    if (!disputed.isEmpty()) {
      model = model.doubted(SemiparametricAft.Doubt.BIASED);
      call.warn(
          WarningCode.METHOD_BIASED,
          "The log-rank method gives a clearly different estimate for "
              + Words.list(disputed, 30)
              + ". Either some kinds of unit were watched at other ages than the rest, which biases the Stute estimate, or the covariates do not simply multiply life. Prefer the log-rank method, and look at its chart.");
    }
    if (!fit.fragile().isEmpty()) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "There is no standard error for "
              + Words.list(fit.fragile(), 30)
              + ", since too few failures carry the estimate. Merge rare levels or use fewer covariates.");
    }
    warn(call, fit.baseline(), fit.coefficients(), sample);
    return new AftOutcome(
        model,
        fit.coefficients(),
        fit.covariateTest(),
        true,
        Optional.empty(),
        fit.weightSum(),
        Double.NaN,
        List.of(
            "The Stute weights sum to "
                + sum
                + ". The method needs a sum near 1, and the ages at which units enter and"
                + " leave the watch must be unrelated to the covariates. That fails if, say, materials changed over the years.",
            STEP_BASELINE));
  }

  static AftOutcome of(Call call, RankFit fit, Sample sample) {
    switch (fit.root()) {
      case CLEAR -> {}
      case COARSE ->
          call.warn(
              WarningCode.COARSE_AGES,
              "The ages take so few distinct values, as with whole years, that the estimate may be off by more than its limits"
                  + " suggest. If the ages are rounded, give them as intervals and choose a distribution such as the Weibull.");
      case WEAK ->
          call.warn(
              WarningCode.NOT_IDENTIFIED,
              "The rank equation has no clear root: quite different coefficients fit about as well, so those shown have no"
                  + " limits and should not be relied on. Try fewer covariates, or a distribution such as the Weibull.");
      case NONE ->
          call.warn(
              WarningCode.NOT_CONVERGED,
              "The rank equation has no root that the search could find, so the coefficients shown are not estimates and have"
                  + " no limits. Try fewer covariates, or a distribution such as the Weibull.");
    }
    warnOfDepartures(call, fit);
    boolean parted = fit.baseline().model().doubt() == SemiparametricAft.Doubt.UNSETTLED;
    if (!fit.rival().isEmpty()) {
      call.warn(
          WarningCode.NOT_IDENTIFIED,
          "Coefficients far from those shown fit about as well or better, so the rank equation may have a second root:  "
              + Words.list(
                  fit.rival().stream()
                      .map(c -> c.term() + " " + Words.number(c.estimate()))
                      .toList(),
                  30)
              + ". Do not rely on these coefficients. Cox Regression has no such ambiguity.");
    } else if (fit.fading()) {
      call.warn(
          WarningCode.NOT_IDENTIFIED,
          "Most units came under watch late and the failure rate falls steeply at the oldest ages. The rank equation can"
              + " then have several roots, and the one shown may be the wrong one. Compare with Cox Regression.");
    }
    if (parted && fit.root().found() && fit.rival().isEmpty()) {
      call.warn(
          WarningCode.NOT_IDENTIFIED,
          "Some groups of units were never watched at comparable ages, so ranks cannot compare them. Do not predict from"
              + " this model. A distribution such as the Weibull can bridge the gap.");
    }
    warn(call, fit.baseline(), fit.coefficients(), sample);
    return new AftOutcome(
        fit.baseline().model(),
        fit.coefficients(),
        fit.covariateTest(),
        fit.root().found(),
        Optional.empty(),
        Double.NaN,
        fit.objective(),
        List.of(STEP_BASELINE));
  }

  private static void warnOfDepartures(Call call, RankFit fit) {
    if (!fit.departures().isEmpty()) {
      call.warn(
          WarningCode.EFFECT_VARIES,
          "The model assumes that covariates only multiply life, but the effect differs between early and late failures for "
              + Departures.named(fit.departures())
              + ". No single time ratio describes that, so the estimate depends on the method and predictions can be far off. Compare the groups' survival curves, and fit the groups separately.");
    }
  }

  private static void warn(
      Call call, BaselineFit baseline, List<Coefficient> coefficients, Sample sample) {
    CoefficientTable.warn(
        call, sample.covariates().coding(), coefficients, sample.lifetimes().failures());
    if (baseline.thinStart()) {
      call.warn(
          WarningCode.THIN_RISK_SET,
          "Some failures came at ages when very few units were watched, and each lowers the model's curve from there on."
              + " Predicted survival from new and predicted lives may be much too low. The chance that a working unit of a"
              + " well-watched age fails soon is not affected.");
    }
    if (baseline.lateStart()) {
      call.warn(
          WarningCode.LATE_START,
          "No unit was watched while young, so the model's curve counts no early failures. Predicted survival from new"
              + " and predicted lives hold only for units that reached the ages watched.");
    }
  }
}
