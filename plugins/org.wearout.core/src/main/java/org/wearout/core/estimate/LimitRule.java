package org.wearout.core.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Normal;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.ThresholdProfile;
import org.wearout.core.profile.Differences;
import org.wearout.core.profile.Profile;
import org.wearout.core.run.Progress;

/**
 * Gives one limit for a function of the parameters.
 *
 * <p>Wald's limits and those of the likelihood ratio are as in Meeker and Escobar (1998),
 * Statistical Methods for Reliability Data. The chi-square bound under a known Weibull shape is
 * that of Nelson (1985), Journal of Quality Technology 17.
 */
@FunctionalInterface
interface LimitRule {
  /**
   * The value below which the truth lies with the given confidence, such as 0.025 or 0.975. It is
   * infinite if the data set no bound.
   */
  double limit(Quantity quantity, ToDoubleFunction<double[]> reading, double below);

  static LimitRule wald(double[] parameters, double[][] covariance) {
    double[] errors = new double[parameters.length];
    Arrays.setAll(errors, j -> Math.sqrt(covariance[j][j]));
    return (quantity, reading, below) -> {
      double[] gradient = Differences.gradient(reading, parameters, errors);
      return reading.applyAsDouble(parameters)
          + Normal.quantile(below) * Math.sqrt(Matrices.quadratic(covariance, gradient));
    };
  }

  static LimitRule likelihoodRatio(Profile profile) {
    return (quantity, reading, below) -> profile.limit(reading, Normal.quantile(below));
  }

  /** A threshold has a bound at 0 and a false rise at the first failure, so it goes by slices. */
  static LimitRule acrossThresholds(LifeFit fit, Progress progress) {
    ThresholdProfile thresholds = new ThresholdProfile(fit.sample(), progress);
    double height = fit.logLikelihood();
    Map<Float, List<ThresholdProfile.Slice>> slices = new ConcurrentHashMap<>();
    return (quantity, reading, below) -> {
      double root = Normal.quantile(below);
      double floor = height - root * root / 2;
      double sign = Math.signum(root + Double.MIN_VALUE);
      double farthest = Double.NEGATIVE_INFINITY;
      for (ThresholdProfile.Slice slice :
          slices.computeIfAbsent(
              (float) Math.abs(root), key -> thresholds.above(fit.parameters()[2], floor))) {
        double[] top = slice.parameters();
        double own = reading.applyAsDouble(top);
        double left = sign * Math.sqrt(2 * Math.max(0, slice.logLikelihood() - floor));
        double limit =
            Double.isInfinite(own)
                ? own
                : new Profile(slice.surface(), top)
                    .limit(p -> reading.applyAsDouble(new double[] {p[0], p[1], top[2]}), left);
        farthest = Math.max(farthest, sign * limit);
      }
      return sign * farthest;
    };
  }

  /** Every quantity rises or falls with eta, and 2 (sum of age^beta) / eta^beta is chi-square. */
  static LimitRule chiSquare(LifeFit fit) {
    double[] top = fit.parameters();
    double scale = Math.exp(top[1]);
    double failures = fit.sample().failures();
    return (quantity, reading, below) -> {
      double rise =
          reading.applyAsDouble(new double[] {top[0] + scale, top[1]}) - reading.applyAsDouble(top);
      double shorter = rise < 0 ? 1 - below : below;
      double shape = shorter <= 0.5 ? failures + 1 : failures;
      if (shape == 0) {
        return rise * Double.POSITIVE_INFINITY;
      }
      double expected =
          LifeFamily.GAMMA
              .life(new double[] {Math.log(shape), Math.log(shape)})
              .quantile(1 - shorter);
      double shift = scale * Math.log((failures > 0 ? failures : 1) / expected);
      return reading.applyAsDouble(new double[] {top[0] + shift, top[1]});
    };
  }

  static LimitRule simulated(LifeFit fit, Profile profile, Calibration calibration) {
    return (quantity, reading, below) -> {
      double estimate = reading.applyAsDouble(fit.parameters());
      return switch (quantity.kind()) {
        case SCALE -> profile.limit(reading, calibration.ofScale(below));
        case AGE -> {
          double score = (estimate - fit.parameters()[0]) / Math.exp(fit.parameters()[1]);
          yield profile.limit(reading, calibration.ofAge(score, below));
        }
        case SCORE -> {
          // The limit is the height whose own limit of age is the given age.
          double limit = estimate;
          double root = Double.NaN;
          for (int turn = 0; turn < 8 && Double.isFinite(limit); turn++) {
            double next = -calibration.ofAge(limit, 1 - below);
            if (Math.abs(next - root) < 1e-3) {
              break;
            }
            root = turn < 2 ? next : 0.5 * (root + next);
            limit = profile.limit(reading, root);
          }
          yield limit;
        }
        case OTHER -> profile.limit(reading, Normal.quantile(below));
      };
    };
  }
}
