package org.wearout.core.timescale;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.wearout.core.fit.Curvature;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;

/**
 * The coefficient of variation of the failed units' ages on a scale. Survivors take no part.
 *
 * <p>Its minimum is the estimate of Kordonsky and Gertsbakh (1993), European Journal of Operational
 * Research 65, as Duchesne and Lawless (2002) describe it.
 */
public final class FailureVariation {
  private final ScaleSample sample;
  private final int[] failed;
  private final double[] counts;
  private final double total;

  /** On the linear scale, the ages on each pure scale; otherwise empty. */
  private final double[][] pure;

  public FailureVariation(ScaleSample sample) {
    this.sample = sample;
    Lifetimes lifetimes = sample.lifetimes();
    failed = lifetimes.failedRows();
    counts = Order.take(lifetimes.weight(), failed);
    total = lifetimes.failures();
    int size = sample.measures() + 1;
    pure = new double[sample.form() == ScaleForm.LINEAR ? size : 0][];
    Arrays.setAll(pure, j -> ages(ShareSearch.corner(size, j)));
  }

  private double[] ages(double[] weights) {
    return Arrays.stream(failed).mapToDouble(i -> sample.exits().age(i, weights)).toArray();
  }

  /** How many units each failed row stands for. */
  double[] counts() {
    return counts;
  }

  /**
   * The standard deviation, with divisor n - 1, over the mean. On the linear scale a weight may be
   * negative.
   */
  public double cv(double[] weights) {
    return cvOf(squared(counts).applyAsDouble(weights) * total);
  }

  /** The coefficient of variation at a value of {@link #objective}. */
  double cvOf(double objective) {
    return Math.sqrt(objective / (total - 1));
  }

  /** The squared coefficient times the number of units, with the rows counted so often. */
  ToDoubleFunction<double[]> objective(double[] times) {
    ToDoubleFunction<double[]> squared = squared(times);
    return weights -> {
      double value = total * squared.applyAsDouble(weights);
      return Double.isNaN(value) ? Double.MAX_VALUE : value;
    };
  }

  private ToDoubleFunction<double[]> squared(double[] times) {
    if (pure.length > 0) {
      double[] means = means(times);
      double[][] covariance = covariance(times, means);
      return weights ->
          Math.max(0, Matrices.quadratic(covariance, weights))
              / Math.pow(Matrices.dot(means, weights), 2);
    }
    double count = Arrays.stream(times).sum();
    return weights -> {
      double origin = sample.exits().age(failed[0], weights);
      double sum = 0;
      double squares = 0;
      for (int i = 0; i < failed.length; i++) {
        if (times[i] > 0) {
          double offset = sample.exits().age(failed[i], weights) - origin;
          sum += times[i] * offset;
          squares += times[i] * offset * offset;
        }
      }
      return Math.max(0, squares / count - Math.pow(sum / count, 2))
          / Math.pow(origin + sum / count, 2);
    };
  }

  private double[] means(double[] times) {
    double count = Arrays.stream(times).sum();
    return Arrays.stream(pure).mapToDouble(ages -> Matrices.dot(ages, times) / count).toArray();
  }

  private double[][] covariance(double[] times, double[] means) {
    double count = Arrays.stream(times).sum();
    double[][] covariance = new double[pure.length][pure.length];
    for (int j = 0; j < pure.length; j++) {
      for (int k = 0; k <= j; k++) {
        double sum = 0;
        for (int i = 0; i < times.length; i++) {
          sum += times[i] * (pure[j][i] - means[j]) * (pure[k][i] - means[k]);
        }
        covariance[j][k] = sum / count;
        covariance[k][j] = sum / count;
      }
    }
    return covariance;
  }

  /**
   * The best weights of a linear scale if they may be negative: the inverse covariance times the
   * means. Otherwise NaN.
   */
  public double[] unconstrained() {
    double[] none = new double[sample.measures() + 1];
    Arrays.fill(none, Double.NaN);
    if (pure.length == 0) {
      return none;
    }
    double[] means = means(counts);
    Curvature curvature = Curvature.of(covariance(counts, means));
    double[] direction = curvature.solve(means);
    double sum = Arrays.stream(direction).sum();
    return curvature.ridges().isEmpty()
        ? Arrays.stream(direction).map(weight -> weight / sum).toArray()
        : none;
  }
}
