package org.wearout.core.profile;

import java.util.function.ToDoubleFunction;
import org.wearout.core.fit.Evaluation;

/**
 * Derivatives by central differences: of fourth order, but second for the mixed ones. The function
 * must neither keep nor change the array that it is given.
 */
public final class Differences {
  /** The step, as a share of a coordinate's scale. It balances truncation against rounding. */
  private static final double STEP = 3e-4;

  private Differences() {}

  /** The gradient. A coordinate of scale 0 is fixed, and its derivative is 0. */
  public static double[] gradient(ToDoubleFunction<double[]> f, double[] point, double[] scales) {
    double[] gradient = new double[point.length];
    double[] at = point.clone();
    for (int j = 0; j < point.length; j++) {
      double step = STEP * scales[j];
      gradient[j] = step == 0 ? 0 : slope(around(f, at, j, step), step);
    }
    return gradient;
  }

  /** The value, the gradient and the negative of the second derivatives. */
  public static Evaluation evaluate(ToDoubleFunction<double[]> f, double[] point, double[] scales) {
    double value = f.applyAsDouble(point);
    if (!Double.isFinite(value)) {
      return Evaluation.OUTSIDE;
    }
    int p = point.length;
    double[] at = point.clone();
    double[] gradient = new double[p];
    double[] bend = new double[p];
    double[][] information = new double[p][p];
    for (int j = 0; j < p; j++) {
      double step = STEP * scales[j];
      double[] near = around(f, at, j, step);
      gradient[j] = slope(near, step);
      bend[j] = (near[1] - value) + (near[2] - value);
      double farBend = (near[0] - value) + (near[3] - value);
      information[j][j] = (farBend - 16 * bend[j]) / (12 * step * step);
      for (int k = 0; k < j; k++) {
        double other = STEP * scales[k];
        at[j] = point[j] + step;
        double forward = moved(f, at, k, other);
        at[j] = point[j] - step;
        double both = (forward - value) + (moved(f, at, k, -other) - value);
        at[j] = point[j];
        information[j][k] = (bend[j] + bend[k] - both) / (2 * step * other);
        information[k][j] = information[j][k];
      }
    }
    return new Evaluation(value, gradient, information);
  }

  /** The values two steps and one step back, then one and two forward. */
  private static double[] around(ToDoubleFunction<double[]> f, double[] point, int j, double step) {
    return new double[] {
      moved(f, point, j, -2 * step),
      moved(f, point, j, -step),
      moved(f, point, j, step),
      moved(f, point, j, 2 * step)
    };
  }

  private static double slope(double[] near, double step) {
    return (8 * (near[2] - near[1]) - (near[3] - near[0])) / (12 * step);
  }

  /** The value with one coordinate moved, which is then put back. */
  private static double moved(ToDoubleFunction<double[]> f, double[] point, int j, double step) {
    double before = point[j];
    point[j] += step;
    double value = f.applyAsDouble(point);
    point[j] = before;
    return value;
  }
}
