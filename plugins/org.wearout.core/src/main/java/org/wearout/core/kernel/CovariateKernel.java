package org.wearout.core.kernel;

import java.util.Arrays;
import java.util.List;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;

/**
 * How a unit's weight falls with its distance, in bandwidths, from a point. Each has the peak 1.
 */
public enum CovariateKernel {
  EPANECHNIKOV(2.21, 1e-12),
  GAUSSIAN(1, Math.exp(-8)),
  CAUCHY(0.7, 1.0 / 101);

  private final double stretch;
  private final double floor;

  CovariateKernel(double stretch, double floor) {
    this.stretch = stretch;
    this.floor = floor;
  }

  /** The bandwidth that smooths about as much as a Gaussian one of 1. */
  double stretch() {
    return stretch;
  }

  /** A unit is a neighbour if its weight is above this: it lies within 1, 4 or 10 bandwidths. */
  double floor() {
    return floor;
  }

  /** The bandwidth under which a covariate has no effect. */
  public static double widest(Covariate covariate) {
    return covariate.kind() == Covariate.Kind.CATEGORICAL ? 1 : Double.POSITIVE_INFINITY;
  }

  /** Sets each unit's weight at a point: the product over the covariates. */
  void weigh(
      Coding coding, double[][] axes, double[] point, double[] bandwidths, double[] weights) {
    List<Covariate> covariates = coding.covariates();
    boolean gaussian = this == GAUSSIAN;
    Arrays.fill(weights, gaussian ? 0 : 1);
    if (gaussian) {
      // One exponential serves all numeric covariates.
      for (int c = 0; c < axes.length; c++) {
        if (covariates.get(c).kind() != Covariate.Kind.CATEGORICAL
            && Double.isFinite(bandwidths[c])) {
          addSquares(axes[c], point[c], 1 / bandwidths[c], weights);
        }
      }
      for (int i = 0; i < weights.length; i++) {
        weights[i] = Math.exp(-0.5 * weights[i]);
      }
    }
    for (int c = 0; c < axes.length; c++) {
      if (!gaussian || covariates.get(c).kind() == Covariate.Kind.CATEGORICAL) {
        multiply(covariates.get(c), axes[c], point[c], bandwidths[c], weights);
      }
    }
  }

  /**
   * Multiplies the weights by one covariate's factor. A category's bandwidth is the weight of its
   * other levels.
   */
  void multiply(Covariate covariate, double[] axis, double at, double bandwidth, double[] weights) {
    if (bandwidth >= widest(covariate)) {
      return;
    }
    double rate = 1 / bandwidth;
    if (covariate.kind() == Covariate.Kind.CATEGORICAL) {
      for (int i = 0; i < weights.length; i++) {
        weights[i] *= Math.max(bandwidth, 1 - Math.abs(axis[i] - at));
      }
    } else if (this == EPANECHNIKOV) {
      for (int i = 0; i < weights.length; i++) {
        double u = (axis[i] - at) * rate;
        weights[i] *= Math.max(0, 1 - u * u);
      }
    } else if (this == CAUCHY) {
      for (int i = 0; i < weights.length; i++) {
        double u = (axis[i] - at) * rate;
        weights[i] /= 1 + u * u;
      }
    } else {
      for (int i = 0; i < weights.length; i++) {
        double u = (axis[i] - at) * rate;
        weights[i] *= Math.exp(-0.5 * u * u);
      }
    }
  }

  private static void addSquares(double[] axis, double at, double rate, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      double u = (axis[i] - at) * rate;
      sums[i] += u * u;
    }
  }
}
