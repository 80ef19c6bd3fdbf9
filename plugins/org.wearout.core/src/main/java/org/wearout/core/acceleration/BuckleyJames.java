package org.wearout.core.acceleration;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;

/**
 * Least squares on log life. A survivor's residual is replaced by the mean of the product-limit
 * distribution of residuals beyond it, and the fit is repeated until it stands still (Buckley and
 * James). With no survivor that is one ordinary fit.
 *
 * <p>The source is Buckley and James (1979), Linear regression with censored data, Biometrika 66.
 */
final class BuckleyJames {
  private static final int MAX_ROUNDS = 1000;

  /** The search ends at a step of this many standard errors of a mean. */
  private static final double TOLERANCE = 1e-3;

  /** Residuals of log life that are closer than this are tied. */
  static final double TIED = 1e-10;

  private final StressedUnits units;
  private final double[] weight;
  private final double[][] columns;
  private final double[][] inverse;

  /**
   * @param residuals with the survivors' completed
   * @param variance their sum of squares over the degrees of freedom
   * @param error the slope's standard error on its column, as if the completed lives had been seen
   */
  record Line(
      double[] location, double[] residuals, double variance, double error, boolean converged) {}

  private BuckleyJames(
      StressedUnits units, double[] weight, double[][] columns, double[][] inverse) {
    this.units = units;
    this.weight = weight;
    this.columns = columns;
    this.inverse = inverse;
  }

  /** For a sample that holds each unit so many times; empty if it does not determine every term. */
  static Optional<BuckleyJames> of(StressedUnits units, double[] counts) {
    int n = units.size();
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    double[][] columns =
        Stream.concat(Stream.<double[]>of(ones), Arrays.stream(units.design().columns()))
            .toArray(double[][]::new);
    double[][] gram = new double[columns.length][];
    Arrays.setAll(gram, j -> products(columns, counts, columns[j]));
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(gram, false), 1e-10 * n).getSolver();
    return solver.isNonSingular()
        ? Optional.of(new BuckleyJames(units, counts, columns, solver.getInverse().getData()))
        : Optional.empty();
  }

  private static double[] products(double[][] columns, double[] weight, double[] values) {
    double[] weighted = new double[values.length];
    Arrays.setAll(weighted, i -> weight[i] * values[i]);
    return Matrices.times(columns, weighted);
  }

  /** The covariance of an ordinary fit whose errors have variance 1. */
  double[][] inverse() {
    return inverse;
  }

  double leverage(int unit) {
    return Matrices.quadratic(
        inverse, Arrays.stream(columns).mapToDouble(column -> column[unit]).toArray());
  }

  /** The residuals as seen, with the survivors' still censored. */
  double[] residuals(LogLives lives, double[] location) {
    double[] residuals = units.fitted(location);
    Arrays.setAll(residuals, i -> lives.value()[i] - residuals[i]);
    return residuals;
  }

  /** The equation jumps, so the steps are halved whenever they turn back. */
  Line fit(LogLives lives, double[] start, Progress progress) {
    boolean censored = lives.failures() < units.size();
    double[] location = start.clone();
    double[] before = new double[start.length];
    double gain = 1;
    for (int round = 1; ; round++) {
      progress.check();
      double[] residuals = residuals(lives, location);
      if (censored) {
        complete(residuals, lives.failed());
      }
      double[] step = Matrices.times(inverse, products(columns, weight, residuals));
      double[] moved = units.fitted(step);
      double squares = 0;
      for (int i = 0; i < residuals.length; i++) {
        residuals[i] -= moved[i];
        squares += weight[i] * residuals[i] * residuals[i];
      }
      double variance = squares / (residuals.length - columns.length);
      location[0] += step[0];
      step[0] = 0;
      gain *= Matrices.dot(step, before) < 0 ? 0.5 : 1;
      for (int j = 1; j < step.length; j++) {
        location[j] += gain * step[j];
      }
      boolean still =
          !censored
              || gain * Math.sqrt(Matrices.dot(step, step))
                  <= TOLERANCE * Math.sqrt(variance / residuals.length);
      if (still || round == MAX_ROUNDS) {
        return new Line(location, residuals, variance, Math.sqrt(variance * inverse[1][1]), still);
      }
      before = step;
    }
  }

  /**
   * From the top down, each survivor passes its weight to the units beyond it. The last keep their
   * own residual.
   */
  private void complete(double[] residuals, boolean[] failed) {
    int[] order = Order.of(residuals);
    double beyond = 0;
    double mean = 0;
    int to = order.length;
    while (to > 0) {
      double value = residuals[order[to - 1]];
      double above = beyond > 0 ? mean : value;
      double failing = 0;
      while (to > 0 && value - residuals[order[to - 1]] < TIED) {
        int i = order[--to];
        beyond += weight[i];
        if (failed[i]) {
          failing += weight[i];
        } else {
          residuals[i] = above;
        }
      }
      mean = failing > 0 ? above + failing / beyond * (value - above) : above;
    }
  }
}
