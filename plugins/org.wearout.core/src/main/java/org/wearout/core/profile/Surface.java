package org.wearout.core.profile;

import java.util.Arrays;
import java.util.function.Function;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.Matrices;

/**
 * A log-likelihood, up to a constant, over points in the coordinates that suit a search: of order
 * 1, and concave where that can be had. The usual parameters are those that a fit reports.
 */
public interface Surface extends Function<double[], Evaluation> {
  /** The usual parameters at a point. They may include fixed ones. */
  double[] usual(double[] point);

  /** The point that has these usual parameters. */
  double[] point(double[] usual);

  /** For each coordinate, a change over which the distribution changes markedly. */
  double[] scales(double[] point);

  /** The covariance of the usual parameters, from that of a point. */
  default double[][] usualCovariance(double[] point, double[][] covariance) {
    double[][] map = new double[usual(point).length][];
    Arrays.setAll(map, j -> Differences.gradient(at -> usual(at)[j], point, scales(point)));
    return Matrices.sandwich(map, covariance);
  }
}
