package org.wearout.steps.life;

import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.aft.DistributionCheck;
import org.wearout.core.life.Life;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeFitter;
import org.wearout.core.life.LifeSample;
import org.wearout.core.life.Ranking;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RoundedAges;
import org.wearout.steps.Call;
import org.wearout.steps.regression.FitChecks;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** The warnings about a distribution that was fitted to one sample. */
public final class DistributionDoubts {
  /** A family whose AICc is higher than another's by this much has next to no support. */
  private static final double BEATEN = 10;

  /** A step below this share of the mean time under watch is not worth a second fit. */
  private static final double COARSE_STEP = 0.01;

  private DistributionDoubts() {}

  /**
   * Checks a fit against its data.
   *
   * @param better a family that fits clearly better, if there is one
   * @param subject see {@link Prose#subject}
   */
  public static void warn(
      Call call, Lifetimes lifetimes, LifeFit fit, Optional<LifeFamily> better, String subject) {
    Life life = fit.life();
    String noun = Distribution.noun(fit.family());
    String advice =
        better
            .map(other -> "The " + Distribution.noun(other) + " distribution fits clearly better.")
            .orElse("Look at the probability plot. The Survival Curve assumes no distribution.");
    Optional<DistributionCheck.Misfit> misfit =
        DistributionCheck.of(
            lifetimes,
            (row, age) -> -life.logSurvival(age),
            !fit.fixedScale(),
            call.progress().silent());
    if (misfit.isPresent()) {
      FitChecks.warnOfMisfit(
          call, misfit.get(), noun, (subject.isEmpty() ? "" : "That is" + subject + ". ") + advice);
    } else if (better.isPresent()) {
      call.warn(
          WarningCode.POOR_FIT,
          "The data" + subject + " speak against the " + noun + " distribution. " + advice);
    }
    double negative = -Math.expm1(life.logSurvival(Double.MIN_NORMAL));
    if (life.reachesBelowZero() && negative > 0.01) {
      call.warn(
          WarningCode.POOR_FIT,
          "The "
              + noun
              + " distribution"
              + subject
              + " puts "
              + Words.percent(negative)
              + " of the lives below 0, so its early B-lives are too short. Take one of positive lives, such as the Weibull.");
    }
    if (fit.family() == LifeFamily.WEIBULL_THRESHOLD && fit.parameters()[2] == 0) {
      call.warn(
          WarningCode.ON_BOUNDARY,
          "The best threshold" + subject + " is 0, which is the plain Weibull distribution.");
    }
    warnOfRounding(call, lifetimes, fit);
  }

  /** The family that the automatic choice would take, if it leaves the chosen one no support. */
  public static Optional<LifeFamily> better(Ranking ranking, Ranking.Entry chosen) {
    return ranking
        .preferred()
        .filter(other -> other.aicc() < chosen.aicc() - BEATEN)
        .map(Ranking.Entry::family);
  }

  private static void warnOfRounding(Call call, Lifetimes lifetimes, LifeFit fit) {
    Optional<RoundedAges> rounded =
        RoundedAges.find(lifetimes).filter(ages -> ages.shareOfWatch() > COARSE_STEP);
    double[] before = fit.parameters();
    rounded
        .flatMap(ages -> new LifeFitter(LifeSample.of(ages.middles()), call.progress()).like(fit))
        .map(LifeFit::parameters)
        .filter(
            after ->
                IntStream.range(0, fit.estimated())
                    .anyMatch(
                        j ->
                            2 * Math.abs(after[j] - before[j]) > Math.sqrt(fit.covariance()[j][j])))
        .ifPresent(
            after ->
                call.warn(
                    WarningCode.COARSE_AGES,
                    "The failure ages come in steps of "
                        + Words.number(rounded.orElseThrow().step())
                        + ". If failures were only noticed at those steps, that moves an estimate by more than half"
                        + " its standard error. Give each failure as an interval instead."));
  }
}
