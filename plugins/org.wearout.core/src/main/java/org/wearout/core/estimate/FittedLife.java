package org.wearout.core.estimate;

import java.util.Arrays;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeFit;
import org.wearout.core.profile.Profile;
import org.wearout.core.run.Progress;

/**
 * A fit as it is reported and kept.
 *
 * @param parameters those of the fit, or of a rank regression; limits are always the likelihood's
 * @param replicates with the seed, for {@link LimitMethod#SIMULATED}
 */
public record FittedLife(
    LifeFit fit, double[] parameters, LimitMethod method, int replicates, int seed) {
  /** Enough for each tail of 95% limits to be right to a tenth of itself. */
  public static final int REPLICATES = 4000;

  private static final int MOST_REPLICATES = 100_000;

  public FittedLife {
    if (parameters.length != fit.parameters().length
        || !Arrays.stream(parameters).allMatch(Double::isFinite)
        || !method.serves(fit)
        || replicates < 1
        || replicates > MOST_REPLICATES) {
      throw new IllegalArgumentException("The parameters or the limits do not suit the fit");
    }
  }

  /** The maximum likelihood fit, with limits by the given method. */
  public static FittedLife of(LifeFit fit, LimitMethod method) {
    return new FittedLife(fit, fit.parameters(), method, REPLICATES, 1);
  }

  /**
   * A rank regression's line may lie outside the likelihood's limits, which then reach out to it.
   */
  LimitRule rule(Progress progress) {
    LimitRule rule = likelihoodRule(progress);
    if (Arrays.equals(parameters, fit.parameters())) {
      return rule;
    }
    return (quantity, reading, below) -> {
      double limit = rule.limit(quantity, reading, below);
      double own = reading.applyAsDouble(parameters);
      return below < 0.5 ? Math.min(limit, own) : Math.max(limit, own);
    };
  }

  private LimitRule likelihoodRule(Progress progress) {
    return switch (method) {
      case WALD -> LimitRule.wald(fit.parameters(), fit.covariance());
      case CHI_SQUARE -> LimitRule.chiSquare(fit);
      case LIKELIHOOD_RATIO ->
          fit.family() == LifeFamily.WEIBULL_THRESHOLD
              ? LimitRule.acrossThresholds(fit, progress)
              : LimitRule.likelihoodRatio(new Profile(fit.surface(progress), fit.parameters()));
      case SIMULATED ->
          LimitRule.simulated(
              fit,
              new Profile(fit.surface(progress), fit.parameters()),
              new Calibration(fit, replicates, seed, progress));
    };
  }
}
