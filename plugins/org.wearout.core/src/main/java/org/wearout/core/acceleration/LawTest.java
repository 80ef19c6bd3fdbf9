package org.wearout.core.acceleration;

import java.util.Arrays;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Ties;

/**
 * One test, of the law's slope or of its fit. What a test does not have is NaN.
 *
 * @param estimate the slope that a test of the slope starts from
 * @param replicates how many resamples could be used
 */
public record LawTest(
    Kind kind,
    double estimate,
    Limits limits,
    double statistic,
    double degrees,
    double pValue,
    double replicates) {
  /** The tests of the slope, those of all slopes together, then those of lack of fit. */
  public enum Kind {
    WALD,
    LIKELIHOOD_RATIO,
    EXACT_F,
    BOOTSTRAP_NAIVE,
    BOOTSTRAP_NORMAL,
    BOOTSTRAP_BASIC,
    LEAST_SQUARES,
    STUDENTISED_MODEL_BASED,
    STUDENTISED_CASES,
    JOINT_F,
    JOINT_LIKELIHOOD_RATIO,
    JOINT_MODEL_BASED,
    LEVELS_LIKELIHOOD_RATIO,
    LEVELS_F,
    LEVELS_PARAMETRIC,
    LEVELS_MODEL_BASED,
    L2_NORMAL_PARAMETRIC,
    L2_Q_PARAMETRIC,
    L2_T_PARAMETRIC,
    L2_NORMAL_LEAST_SQUARES,
    L2_Q_MODEL_BASED,
    L2_T_MODEL_BASED,
    L2_Q_CASES,
    L2_T_CASES;

    public boolean resamplesCases() {
      return this == STUDENTISED_CASES || this == L2_Q_CASES || this == L2_T_CASES;
    }

    /** Whether it tests the law's slope and the covariates' together. The best of them is first. */
    public boolean joint() {
      return this == JOINT_F || this == JOINT_LIKELIHOOD_RATIO || this == JOINT_MODEL_BASED;
    }

    public boolean ofFit() {
      return compareTo(LEVELS_LIKELIHOOD_RATIO) >= 0;
    }
  }

  /** A test of the slope by its normal limit. */
  static LawTest wald(Kind kind, double estimate, double error, AccelerationRequest request) {
    double z = (estimate - request.nullSlope()) / error;
    return new LawTest(
        kind,
        estimate,
        Limits.wald(estimate, error, request.level()),
        z,
        Double.NaN,
        Normal.twoSided(z),
        Double.NaN);
  }

  /**
   * A test of the slope from resampled values of it: the limits are their order statistics (R + 1)
   * α/2 from each end, and the p-value is the least α at which those exclude the null slope.
   */
  static LawTest percentile(
      Kind kind, double estimate, double[] slopes, AccelerationRequest request) {
    long below = Arrays.stream(slopes).filter(slope -> slope <= request.nullSlope()).count();
    double p =
        Math.min(1, 2.0 * (1 + Math.min(below, slopes.length - below)) / (slopes.length + 1));
    return new LawTest(
        kind,
        estimate,
        central(slopes, request.level()),
        Double.NaN,
        Double.NaN,
        slopes.length == 0 ? Double.NaN : p,
        slopes.length);
  }

  /** The limits of the central share of resampled values; none if they are too few. */
  static Limits central(double[] values, double level) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int k = (int) ((sorted.length + 1) * (1 - level) / 2 + 1e-9);
    return k < 1 ? Limits.NONE : new Limits(sorted[k - 1], sorted[sorted.length - k]);
  }

  /** A test of fit by a limiting distribution. */
  static LawTest limiting(Kind kind, double statistic, double degrees, double pValue) {
    return new LawTest(kind, Double.NaN, Limits.NONE, statistic, degrees, pValue, Double.NaN);
  }

  /** A test of fit by the rank of its statistic among resampled ones. */
  static LawTest ranked(Kind kind, double statistic, double[] resampled) {
    long beyond = Arrays.stream(resampled).filter(value -> !Ties.before(value, statistic)).count();
    boolean known = resampled.length > 0 && !Double.isNaN(statistic);
    return new LawTest(
        kind,
        Double.NaN,
        Limits.NONE,
        statistic,
        Double.NaN,
        known ? (beyond + 1.0) / (resampled.length + 1) : Double.NaN,
        resampled.length);
  }

  /** Whether the test rejects at one minus a confidence level. */
  public boolean rejects(double level) {
    return pValue <= 1 - level + 1e-12;
  }
}
