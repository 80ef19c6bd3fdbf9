package org.wearout.core.timescale;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Minimises a function of shares that are at least 0 and sum to 1, without derivatives. Its values
 * are of the size of a chi-square.
 */
final class ShareSearch {
  /** The tolerance in the value for an estimate. */
  static final double FINE = 1e-9;

  /** The tolerance in the value where only the value matters. */
  static final double COARSE = 1e-3;

  private static final int MAX_ITERATIONS = 400;

  private final ToDoubleFunction<double[]> function;
  private final double tolerance;
  private double[] best;
  private double least;

  /** Starts at the given shares. */
  ShareSearch(ToDoubleFunction<double[]> function, double[] start, double tolerance) {
    this.function = function;
    this.tolerance = tolerance;
    this.best = start;
    this.least = function.applyAsDouble(start);
  }

  /** All the weight on one of so many shares. */
  static double[] corner(int size, int index) {
    double[] shares = new double[size];
    shares[index] = 1;
    return shares;
  }

  /** Scans a lattice, then refines its best point. */
  static ShareSearch global(ToDoubleFunction<double[]> function, int size) {
    ShareSearch search = new ShareSearch(function, corner(size, 0), FINE);
    int steps = size <= 3 ? 10 : 5;
    search.scan(new int[size], 0, steps, steps);
    search.refine(1.0 / steps);
    // A simplex can stall on a step function, so it starts once more.
    return size > 2 ? search.refine(0.3 / steps) : search;
  }

  double[] shares() {
    return best;
  }

  double value() {
    return least;
  }

  /** Searches around the best point so far, at first within the given distance. */
  ShareSearch refine(double reach) {
    if (best.length == 2) {
      new BrentOptimizer(1e-12, Math.sqrt(tolerance) / 100)
          .optimize(
              MaxEval.unlimited(),
              GoalType.MINIMIZE,
              new UnivariateObjectiveFunction(s -> visit(new double[] {1 - s, s})),
              new SearchInterval(
                  Math.max(0, best[1] - reach), Math.min(1, best[1] + reach), best[1]));
    } else if (best.length > 2) {
      new SimplexOptimizer(new SimpleValueChecker(0, tolerance, MAX_ITERATIONS))
          .optimize(
              MaxEval.unlimited(),
              GoalType.MINIMIZE,
              new ObjectiveFunction(angles -> visit(sharesOf(angles))),
              new InitialGuess(anglesOf(best)),
              new NelderMeadSimplex(best.length - 1, Math.min(reach, 0.3)));
    }
    snap();
    return this;
  }

  private void scan(int[] counts, int index, int left, int steps) {
    if (index == counts.length - 1) {
      counts[index] = left;
      visit(Arrays.stream(counts).mapToDouble(count -> count / (double) steps).toArray());
      return;
    }
    for (counts[index] = left; counts[index] >= 0; counts[index]--) {
      scan(counts, index + 1, left - counts[index], steps);
    }
  }

  private double visit(double[] shares) {
    double value = function.applyAsDouble(shares);
    if (value < least) {
      least = value;
      best = shares;
    }
    return value;
  }

  /** A search only nears a boundary; a share that does as well at 0 is set to 0. */
  private void snap() {
    for (int j = 0; j < best.length; j++) {
      if (best[j] > 0 && best[j] < 0.01) {
        double[] shares = best.clone();
        shares[j] = 0;
        double sum = Arrays.stream(shares).sum();
        Arrays.setAll(shares, k -> shares[k] / sum);
        double value = function.applyAsDouble(shares);
        if (value <= least + tolerance) {
          least = value;
          best = shares;
        }
      }
    }
  }

  /** Squared spherical coordinates, which cover the shares without a constraint. */
  private static double[] sharesOf(double[] angles) {
    double[] shares = new double[angles.length + 1];
    double left = 1;
    for (int j = 0; j < angles.length; j++) {
      double sine = Math.sin(angles[j]);
      shares[j] = left * sine * sine;
      left -= shares[j];
    }
    shares[angles.length] = left;
    return shares;
  }

  private static double[] anglesOf(double[] shares) {
    double[] angles = new double[shares.length - 1];
    double left = 1;
    for (int j = 0; j < angles.length; j++) {
      angles[j] = left > 0 ? Math.asin(Math.sqrt(Math.min(1, shares[j] / left))) : Math.PI / 4;
      left -= shares[j];
    }
    return angles;
  }
}
