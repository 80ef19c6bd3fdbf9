package org.wearout.steps.aft;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Departure;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.steps.Call;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.CoefficientTable;
import org.wearout.steps.regression.Departures;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** What a parametric fit has to tell its reader. */
final class ParametricFindings {
  /** Above this error of the log scale, the 95% limits of the scale are a factor of 50 apart. */
  private static final double VAGUE_SCALE = 1;

  /** A step below this share of the mean time under watch is not worth a second fit. */
  private static final double COARSE_STEP = 0.01;

  /** In standard errors. */
  private static final double NOTABLE_SHIFT = 0.5;

  private ParametricFindings() {}

  static AftOutcome of(Call call, AftFit fit, Sample sample) {
    warn(call, fit, sample);
    boolean shaped = fit.model().distribution() == LifeDistribution.WEIBULL && fit.model().sound();
    return new AftOutcome(
        fit.model(),
        fit.coefficients(),
        fit.covariateTest(),
        fit.converged(),
        Optional.of(fit),
        Double.NaN,
        Double.NaN,
        shaped ? List.of(shape(fit, call.get(Inference.LEVEL))) : List.of());
  }

  /** Warns if the failure ages look rounded, and moving them back half a step moves an estimate. */
  static void warnOfRounding(
      Call call, AftFit fit, Lifetimes lifetimes, Function<Lifetimes, AftFit> refit) {
    Optional<RoundedAges> rounded =
        RoundedAges.find(lifetimes).filter(ages -> ages.shareOfWatch() > COARSE_STEP);
    if (rounded.isEmpty() || !fit.model().sound()) {
      return;
    }
    List<Coefficient> before = estimates(fit);
    List<Coefficient> after = estimates(refit.apply(rounded.get().middles()));
    if (IntStream.range(0, before.size())
        .anyMatch(
            j ->
                Math.abs(after.get(j).estimate() - before.get(j).estimate())
                    > NOTABLE_SHIFT * before.get(j).stdError())) {
      call.warn(
          WarningCode.COARSE_AGES,
          "The failure ages come in steps of "
              + Words.number(rounded.get().step())
              + ", as with whole years. If they are rounded, that moves an estimate by more than half its standard error."
              + " Give them as intervals instead, as the Interval Builder does.");
    }
  }

  static void warnOfDepartures(Call call, List<Departure> departures) {
    if (!departures.isEmpty()) {
      call.warn(
          WarningCode.EFFECT_VARIES,
          "The model assumes that covariates only multiply life, but the scale (the spread of lives) changes with "
              + Departures.named(departures)
              + ". Either no single time ratio describes the effect, or this distribution does not fit; predictions can be far off. Try another distribution, or fit the groups separately.");
    }
  }

  private static List<Coefficient> estimates(AftFit fit) {
    return Stream.concat(fit.coefficients().stream(), Stream.of(fit.logScale())).toList();
  }

  private static void warn(Call call, AftFit fit, Sample sample) {
    CoefficientTable.warn(
        call, sample.covariates().coding(), fit.coefficients(), sample.lifetimes().failures());
    if (fit.logScale().status() == Coefficient.Status.NOT_FINITE) {
      call.warn(
          WarningCode.NO_FINITE_ESTIMATE,
          "There is no finite estimate for the scale (the spread of lives): it runs to 0 or to infinity, or the data"
              + " fit a whole range of values equally well. Do not predict from this model. Try the exponential method,"
              + " fewer covariates, or more failures at different ages.");
    } else if (!fit.converged()) {
      call.warn(
          WarningCode.NOT_CONVERGED,
          "The fit stopped before it reached the maximum of the likelihood, so its numbers may be wrong."
              + " Try another method or fewer covariates.");
    } else if (fit.logScale().stdError() > VAGUE_SCALE) {
      call.warn(
          WarningCode.WEAKLY_DETERMINED,
          "The data say very little about the scale (the spread of lives), so predictions at other ages are unreliable.");
    }
  }

  private static String shape(AftFit fit, double level) {
    Limits shape = fit.logScale().limits(level).map(logScale -> Math.exp(-logScale));
    String trend =
        shape.lower() > 1
            ? "the failure rate rises with age, so units wear out."
            : shape.upper() < 1
                ? "the failure rate falls with age, so failures come early."
                : "the data do not show the failure rate changing with age.";
    return "The Weibull shape is "
        + Words.number(1 / fit.scale())
        + " ("
        + Words.percent(level)
        + " limits "
        + Words.number(shape.lower())
        + " to "
        + Words.number(shape.upper())
        + "): "
        + trend;
  }
}
