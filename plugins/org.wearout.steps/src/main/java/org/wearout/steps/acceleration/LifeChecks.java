package org.wearout.steps.acceleration;

import java.util.Optional;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.DistributionCheck;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Influence;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.FitChecks;

/** Checks the lives of a test against the fitted distribution, as the law's own tests do not. */
final class LifeChecks {
  private LifeChecks() {}

  static void warn(Call call, LawRun run) {
    Optional<LifeDistribution> baseline = LawOptions.request(call).baseline();
    Sample sample = run.sample();
    Sample asRegression = run.asRegression();
    Lifetimes levelled = asRegression.lifetimes();
    Progress progress = call.progress().silent();
    DesignMatrix design = asRegression.design(progress);
    // With no distribution named, the fit is by least squares, for which the lognormal stands in.
    ScoreResiduals.Scored<AftFit> scored =
        AftEstimator.scored(
            levelled,
            design,
            baseline.orElse(LifeDistribution.LOGNORMAL),
            StandardErrors.MODEL,
            progress);
    Optional<Influence> influence =
        FitChecks.influence(asRegression, design, scored, StandardErrors.MODEL, progress);
    if (influence.isPresent()) {
      FitChecks.warnOfInfluence(
          call, influence.get(), sample.rows(), run.withFirst(run.units().name(), run.stresses()));
    } else if (baseline.isPresent() && !run.rejected() && run.result().better().isEmpty()) {
      DistributionCheck.of(levelled, design, scored.fit().model(), progress)
          .ifPresent(
              misfit ->
                  FitChecks.warnOfMisfit(
                      call,
                      misfit,
                      call.get(LawOptions.METHOD).label(),
                      "Try another distribution, or the unspecified baseline, under "
                          + LawOptions.METHOD.cite()
                          + "."));
    }
  }
}
