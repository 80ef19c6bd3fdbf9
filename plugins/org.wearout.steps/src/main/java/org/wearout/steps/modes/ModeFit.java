package org.wearout.steps.modes;

import java.util.List;
import java.util.Optional;
import org.wearout.core.RefusalException;
import org.wearout.core.estimate.EstimatedLife;
import org.wearout.core.estimate.FittedLife;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeSample;
import org.wearout.core.life.Ranking;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.life.Distribution;
import org.wearout.steps.life.DistributionDoubts;
import org.wearout.steps.life.Estimate;
import org.wearout.steps.life.LifeQuestions;
import org.wearout.steps.life.LimitChoice;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** One mode's distribution in one group, with the other modes' failures as suspensions. */
record ModeFit(
    String name,
    int index,
    Lifetimes lifetimes,
    FittedLife fitted,
    EstimatedLife life,
    List<Estimate> estimates) {

  /** Empty if the mode never struck. */
  static Optional<ModeFit> of(
      Call call, String group, String name, int index, Lifetimes lifetimes) {
    LifeSample sample = LifeSample.of(lifetimes);
    String subject =
        " for the mode " + Words.quote(name) + (group.isEmpty() ? "" : " in " + Words.quote(group));
    if (sample.failures() == 0) {
      call.warn(
          WarningCode.NO_FAILURES,
          "No unit failed" + subject + ", so that mode is left out of the group's system life.");
      return Optional.empty();
    }
    Progress quiet = call.progress().silent();
    Optional<LifeFamily> named = call.get(FailureModes.DISTRIBUTION).family();
    Ranking ranking = Ranking.of(List.of(sample), Distribution.SIMPLE, quiet);
    Optional<Ranking.Entry> wanted =
        (named.isPresent() ? ranking.entry(named.get()) : ranking.preferred())
            .filter(
                entry -> entry.fitted() && sample.failures() >= entry.fits().get(0).estimated());
    Ranking.Entry chosen =
        wanted
            .or(() -> ranking.entry(LifeFamily.EXPONENTIAL).filter(Ranking.Entry::fitted))
            .orElseThrow(
                () ->
                    new RefusalException(
                        "No distribution can be fitted" + subject + ". Look for extreme ages."));
    if (wanted.isEmpty()) {
      call.warn(
          WarningCode.ASSUMPTION_UNCHECKED,
          "A constant failure rate is assumed"
              + subject
              + ", since "
              + (sample.failures() < 2
                  ? "one failure shows no shape"
                  : Distribution.noMaximum(named.orElse(LifeFamily.WEIBULL)))
              + ". If that mode is wear, life beyond the ages watched is overstated.");
    }
    LifeFit fit = chosen.fits().get(0);
    DistributionDoubts.warn(
        call,
        lifetimes,
        fit,
        wanted.flatMap(entry -> DistributionDoubts.better(ranking, entry)),
        subject);
    FittedLife fitted = LimitChoice.apply(call, fit, fit.parameters(), subject);
    EstimatedLife life = EstimatedLife.of(fitted, quiet);
    List<Estimate> estimates =
        LifeQuestions.of(call).all(group, fitted, life, lifetimes.ages(), quiet);
    return Optional.of(new ModeFit(name, index, lifetimes, fitted, life, estimates));
  }

  double failures() {
    return fitted.fit().sample().failures();
  }
}
