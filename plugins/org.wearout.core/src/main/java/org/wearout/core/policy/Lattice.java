package org.wearout.core.policy;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The time to a failure on an even grid. Each cell's chance is shared between its two ends so that
 * its mean is kept.
 *
 * @param failed the chance of failure by each point
 * @param means the mean of that over the cell that ends at each point; 0 at the first
 */
record Lattice(double[] failed, double[] means) {
  private static final int HALVINGS = 30;

  /**
   * From a cumulative hazard. A new unit's may be steep, so its cells take Simpson's rule, and the
   * first many.
   */
  static Lattice of(DoubleUnaryOperator hazard, double step, int cells, boolean fine) {
    DoubleUnaryOperator chance = time -> -Math.expm1(-hazard.applyAsDouble(time));
    double[] failed = new double[cells + 1];
    double[] means = new double[cells + 1];
    for (int n = 1; n <= cells; n++) {
      failed[n] = chance.applyAsDouble(n * step);
      double ends = (failed[n - 1] + failed[n]) / 2;
      means[n] = fine ? (ends + 2 * chance.applyAsDouble((n - 0.5) * step)) / 3 : ends;
    }
    if (fine) {
      means[1] = 0;
      for (int k = 0; k < HALVINGS; k++) {
        double end = Math.scalb(step, -k);
        means[1] +=
            Math.scalb(
                    chance.applyAsDouble(end / 2)
                        + 4 * chance.applyAsDouble(0.75 * end)
                        + chance.applyAsDouble(end),
                    -k)
                / 12;
      }
    }
    return new Lattice(failed, means);
  }

  /** The integral of g(t - s) dF(s) up to the nth point, for a g that is 0 at 0. */
  double fold(double[] g, int n) {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += (means[j + 1] - means[j]) * g[n - j];
    }
    return sum;
  }

  /** The same at every point. */
  double[] fold(double[] g) {
    return IntStream.range(0, g.length).mapToDouble(n -> fold(g, n)).toArray();
  }

  /** Solves the renewal equation g = source + g * dF. */
  double[] renewed(double[] source) {
    double[] g = new double[source.length];
    for (int n = 1; n < g.length; n++) {
      g[n] = (source[n] + fold(g, n)) / (1 - means[1]);
    }
    return g;
  }
}
