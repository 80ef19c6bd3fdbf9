package org.wearout.core.estimate;

import java.util.Arrays;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeSample;

/** How limits are found. */
public enum LimitMethod {
  /** Normal limits for a quantity's reading, from the observed information. */
  WALD,
  /** Where twice the fall of the profile likelihood is the chi-square quantile. */
  LIKELIHOOD_RATIO,
  /** Likelihood-ratio limits whose fall on each side is found by {@link Calibration}. */
  SIMULATED,
  /** For a known shape and r failures: chi-square with 2r + 2 degrees below, and 2r above. */
  CHI_SQUARE;

  /** Up to so many failures, the likelihood ratio's own limits are lopsided enough to calibrate. */
  public static final int FEW_FAILURES = 50;

  /** From so many failures on, Wald's limits are as good. */
  public static final int MANY_FAILURES = 1000;

  /** The cheapest method that keeps its level for a fit. */
  public static LimitMethod suitedTo(LifeFit fit) {
    double failures = fit.sample().failures();
    if (CHI_SQUARE.serves(fit)) {
      return CHI_SQUARE;
    }
    if (failures <= FEW_FAILURES && SIMULATED.serves(fit)) {
      return SIMULATED;
    }
    return failures < MANY_FAILURES ? LIKELIHOOD_RATIO : WALD;
  }

  /** Whether this method can give limits for a fit. */
  public boolean serves(LifeFit fit) {
    LifeSample sample = fit.sample();
    boolean exact = sample.spans().size() == 0;
    return switch (this) {
      case CHI_SQUARE -> fit.knownShape() && exact;
      case SIMULATED ->
          fit.family().straight()
              && exact
              && sample.failures() > 0
              && sample.failures() < MANY_FAILURES
              && Arrays.stream(sample.exact().counts()).allMatch(n -> n == Math.rint(n));
      default -> sample.failures() > 0;
    };
  }
}
