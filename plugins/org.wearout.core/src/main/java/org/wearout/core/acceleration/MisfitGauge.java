package org.wearout.core.acceleration;

import java.util.Arrays;
import java.util.Optional;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.run.Progress;

/**
 * Measures how residuals depart from 0 along the stress: level by level, smoothed, or both.
 *
 * @param byLevel the design with one location per level, if the levels are few and it adds
 *     something
 * @param obstacle why lack of fit cannot be tested; then there is nothing to measure
 */
record MisfitGauge(
    StressLevels levels,
    Optional<DesignMatrix> byLevel,
    Optional<StressSmoother> smoother,
    AccelerationResult.Obstacle obstacle) {
  private static final int MOST_LEVELS = 12;
  private static final int ALWAYS_BY_LEVEL = 5;
  private static final int MOST_DRAWN_POINTS = 50;

  /** The failures needed beyond one per parameter of the location. */
  private static final int SPARE_FAILURES = 3;

  /**
   * The statistics of one sample; NaN for those not measured.
   *
   * @param between the sum of squares between levels, over the variance
   * @param profile the mean or smoothed residual at each of {@link #points}
   */
  record Reading(double between, double distance, double standardised, double[] profile) {}

  static MisfitGauge of(StressedUnits units, AccelerationRequest request, Progress progress) {
    StressLevels levels = units.levels();
    int count = levels.count();
    if (count < 3) {
      return blocked(levels, AccelerationResult.Obstacle.TWO_LEVELS);
    }
    boolean few = count <= ALWAYS_BY_LEVEL || (count <= MOST_LEVELS && units.size() >= 2 * count);
    DesignMatrix widest = count <= MOST_LEVELS ? units.designByLevel(progress) : units.design();
    if (count <= MOST_LEVELS && widest.width() == units.design().width()) {
      return blocked(levels, AccelerationResult.Obstacle.CONFOUNDED);
    }
    if (units.lives().failures() < (few ? widest : units.design()).width() + 1 + SPARE_FAILURES) {
      return blocked(levels, AccelerationResult.Obstacle.FEW_FAILURES);
    }
    boolean intervals = units.lifetimes().hasIntervals();
    if (intervals && !few) {
      return blocked(levels, AccelerationResult.Obstacle.INTERVALS);
    }
    Optional<StressSmoother> smoother = Optional.empty();
    if (!few || (request.bandwidth().isPresent() && !intervals)) {
      double bandwidth =
          request.bandwidth().orElseGet(() -> StressSmoother.automaticBandwidth(units.stress()));
      smoother =
          Optional.of(StressSmoother.of(units.stress(), bandwidth, request.trim()))
              .filter(StressSmoother::covers);
    }
    return !few && smoother.isEmpty()
        ? blocked(levels, AccelerationResult.Obstacle.EMPTY_MIDDLE)
        : new MisfitGauge(
            levels,
            few ? Optional.of(widest) : Optional.empty(),
            smoother,
            AccelerationResult.Obstacle.NONE);
  }

  static MisfitGauge blocked(StressLevels levels, AccelerationResult.Obstacle obstacle) {
    return new MisfitGauge(levels, Optional.empty(), Optional.empty(), obstacle);
  }

  /** The gauge for a sample of cases, which only the smoother can read. */
  MisfitGauge counted(double[] counts) {
    return new MisfitGauge(
        levels, Optional.empty(), smoother.map(s -> s.counted(counts)), obstacle);
  }

  /** The stresses of a reading's profile. */
  double[] points() {
    return byLevel.isPresent()
        ? levels.values()
        : smoother.map(s -> thinned(s.points())).orElse(new double[0]);
  }

  Reading read(double[] residuals, double variance) {
    double between = Double.NaN;
    double distance = Double.NaN;
    double standardised = Double.NaN;
    double[] profile = {};
    if (smoother.isPresent()) {
      double[] smooth = smoother.get().smooth(residuals);
      distance = smoother.get().distance(smooth);
      standardised = smoother.get().standardised(distance, variance);
      profile = thinned(smooth);
    }
    if (byLevel.isPresent()) {
      profile = levels.means(residuals);
      between = 0;
      for (int k = 0; k < profile.length; k++) {
        between += levels.units(k) * profile[k] * profile[k] / variance;
      }
    }
    return new Reading(between, distance, standardised, profile);
  }

  private static double[] thinned(double[] values) {
    double[] kept = new double[Math.min(values.length, MOST_DRAWN_POINTS)];
    Arrays.setAll(kept, g -> values[g * (values.length - 1) / (kept.length - 1)]);
    return kept;
  }
}
