package org.wearout.core.acceleration;

import java.util.Arrays;
import org.wearout.core.fit.Matrices;

/**
 * The L2 distance from 0 of residuals smoothed over the stress by Nadaraya and Watson's estimator
 * with a normal kernel. Units are binned linearly at a sixteenth of the bandwidth, so one distance
 * costs time in proportion to the units.
 *
 * <p>Q is the integral of the squared smooth. For errors of variance v, n units, the bandwidth b
 * and the density of stress g, let u = 1 / (n b g). Then T = (Q / v - k1 integral of u) / sqrt(2 k2
 * b integral of u^2), with k1 = 1 / (2 sqrt(pi)) and k2 = 1 / (2 sqrt(2 pi)): Liero and Liero
 * (2006), Testing the acceleration function in life time models. Unlike there, the bandwidth is the
 * same in every resample, and g is a kernel estimate.
 */
final class StressSmoother {
  /** The least bandwidth, as a share of the range of stress. */
  static final double LEAST_BANDWIDTH = 0.01;

  private static final double KAPPA_1 = 0.5 / Math.sqrt(Math.PI);
  private static final double KAPPA_2 = 0.5 / Math.sqrt(2 * Math.PI);
  private static final int LEAST_POINTS = 40;

  /**
   * A point with less kernel mass than this many units at its centre lies in a gap, and is left
   * out.
   */
  private static final double LEAST_MASS = 0.5;

  private final double bandwidth;
  private final double step;
  private final double[] position;
  private final double[] points;
  private final double[][] kernel;
  private final double[] weight;
  private final double[] mass;

  private StressSmoother(
      double bandwidth,
      double step,
      double[] position,
      double[] points,
      double[][] kernel,
      double[] weight) {
    this.bandwidth = bandwidth;
    this.step = step;
    this.position = position;
    this.points = points;
    this.kernel = kernel;
    this.weight = weight;
    double[] ones = new double[weight.length];
    Arrays.fill(ones, 1);
    mass = sums(ones);
  }

  /**
   * @param stress ascending
   * @param trim the share of the range left out of the integral at each end
   */
  static StressSmoother of(double[] stress, double bandwidth, double trim) {
    double range = stress[stress.length - 1] - stress[0];
    int cells = (int) Math.max(64, Math.ceil(16 * range / bandwidth));
    double width = (1 - 2 * trim) * range;
    double[] points = new double[(int) Math.max(LEAST_POINTS, Math.ceil(4 * width / bandwidth))];
    double step = width / points.length;
    double[][] kernel = new double[points.length][cells + 2];
    for (int g = 0; g < points.length; g++) {
      double from = trim * range + (g + 0.5) * step;
      points[g] = stress[0] + from;
      Arrays.setAll(
          kernel[g], b -> Math.exp(-0.5 * Math.pow((from - b * range / cells) / bandwidth, 2)));
    }
    double[] ones = new double[stress.length];
    Arrays.fill(ones, 1);
    return new StressSmoother(
        bandwidth,
        step,
        Arrays.stream(stress).map(x -> (x - stress[0]) / range * cells).toArray(),
        points,
        kernel,
        ones);
  }

  /** The normal reference rule, 1.06 SD n^(-1/5). */
  static double automaticBandwidth(double[] stress) {
    double deviation = Math.sqrt(org.apache.commons.math3.stat.StatUtils.variance(stress));
    return Math.max(
        1.06 * deviation * Math.pow(stress.length, -0.2),
        LEAST_BANDWIDTH * (stress[stress.length - 1] - stress[0]));
  }

  /** The same smoother for a sample that holds each unit so many times. */
  StressSmoother counted(double[] counts) {
    return new StressSmoother(bandwidth, step, position, points, kernel, counts);
  }

  double bandwidth() {
    return bandwidth;
  }

  double[] points() {
    return points;
  }

  /** Whether any point of the integral has units near it. */
  boolean covers() {
    return Arrays.stream(mass).anyMatch(value -> value >= LEAST_MASS);
  }

  private double[] sums(double[] values) {
    double[] bins = new double[kernel[0].length];
    for (int i = 0; i < values.length; i++) {
      int bin = (int) position[i];
      double upper = (position[i] - bin) * weight[i] * values[i];
      bins[bin] += weight[i] * values[i] - upper;
      bins[bin + 1] += upper;
    }
    return Matrices.times(kernel, bins);
  }

  /** The smoothed residual at each point; NaN in a gap. */
  double[] smooth(double[] residuals) {
    double[] smooth = sums(residuals);
    Arrays.setAll(smooth, g -> mass[g] >= LEAST_MASS ? smooth[g] / mass[g] : Double.NaN);
    return smooth;
  }

  /** Q: the integral of the square. */
  double distance(double[] smooth) {
    double sum = 0;
    for (double value : smooth) {
      sum += Double.isNaN(value) ? 0 : value * value;
    }
    return sum * step;
  }

  /** T: Q less its limiting mean, over its limiting deviation, for errors of the given variance. */
  double standardised(double distance, double variance) {
    double first = 0;
    double second = 0;
    for (double value : mass) {
      // One over n b g(x), for the kernel estimate g of the density of stress.
      double inverse = value >= LEAST_MASS ? Math.sqrt(2 * Math.PI) / value : 0;
      first += inverse * step;
      second += inverse * inverse * step;
    }
    return (distance / variance - KAPPA_1 * first) / Math.sqrt(2 * KAPPA_2 * bandwidth * second);
  }
}
