package org.wearout.steps.rate;

import java.util.Optional;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Units;
import org.wearout.core.rate.FailureCounts;
import org.wearout.core.rate.PoissonFit;
import org.wearout.core.run.Progress;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;

/** How the standard errors of a rate regression are found. */
enum RateErrors implements Choice {
  @Shown(
      label = "Poisson",
      help = "Right if failures are independent and like units share one rate.")
  POISSON,
  @Shown(
      label = "Robust",
      help =
          "Right however much the counts vary, given about a hundred rows or more. Choose it after a warning of overdispersion.")
  ROBUST,
  @Shown(
      label = "Scaled",
      help =
          "Poisson errors widened by the root of the dispersion (quasi-Poisson), with limits and p-values from Student's t. It suits a small table of large counts.")
  SCALED;

  static final Option<RateErrors> OPTION =
      Options.choice(
              "errors",
              "Standard errors",
              "What the errors and limits assume of the counts. The estimates are the same under all.",
              POISSON)
          .in("Uncertainty");

  ScoreResiduals.Scored<PoissonFit> fit(
      FailureCounts counts, DesignMatrix design, Optional<Units> units, Progress progress) {
    return PoissonFit.scored(
        counts,
        design,
        units
            .map(known -> StandardErrors.byCluster(known.ofRows()))
            .orElse(this == ROBUST ? StandardErrors.ROBUST : StandardErrors.MODEL),
        this == SCALED,
        progress);
  }
}
