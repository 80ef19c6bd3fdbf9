package org.wearout.core.semiparametric;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.wearout.core.fit.Matrices;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The slope of a rank function near a point, which as a step function has no derivative. It is
 * measured by central differences on the scale of the standard errors, in coordinates z = K U in
 * which U has unit variance.
 *
 * @param whitening K, a row per term that the ranks inform
 * @param slope K (dU/db) K', symmetric; about the identity over a scale: that of log life times the
 *     typical weight of a failure
 * @param inverse that of the slope
 * @param rising whether z rose through 0 along every probe, as it does at a true root
 */
record RankSlope(double[][] whitening, double[][] slope, double[][] inverse, boolean rising) {
  /** How many standard errors a probe goes each way. */
  private static final double REACH = 1.5;

  /** A slope below this share of a Weibull's with the same scale counts as flat. */
  private static final double FLAT = 0.05;

  /** A first guess, which is exact for the log-rank function of Weibull lives. */
  static RankSlope guess(double[][] whitening, double scale) {
    int rank = whitening.length;
    double[][] slope = new double[rank][rank];
    double[][] inverse = new double[rank][rank];
    for (int k = 0; k < rank; k++) {
      slope[k][k] = 1 / scale;
      inverse[k][k] = scale;
    }
    return new RankSlope(whitening, slope, inverse, true);
  }

  RankSlope with(double[][] newWhitening) {
    return new RankSlope(newWhitening, slope, inverse, rising);
  }

  double[] standardised(double[] score) {
    return Matrices.times(whitening, score);
  }

  /** The point moved so that z is expected to change by a multiple of the given vector. */
  double[] moved(double[] point, double[] change, double multiple) {
    double[] white = Matrices.times(inverse, change);
    double[] next = point.clone();
    for (int k = 0; k < white.length; k++) {
      for (int j = 0; j < next.length; j++) {
        next[j] += multiple * white[k] * whitening[k][j];
      }
    }
    return next;
  }

  /** The point moved along one probe by so many standard errors. */
  private double[] probe(double[] point, int direction, double errors) {
    double[] unit = new double[whitening.length];
    unit[direction] = 1;
    return moved(point, unit, errors);
  }

  /** The sandwich covariance of p slopes. */
  double[][] covariance(int p) {
    double[][] covariance = new double[p][p];
    for (int k = 0; k < whitening.length; k++) {
      double[] step = probe(new double[p], k, 1);
      for (int i = 0; i < p; i++) {
        for (int j = 0; j < p; j++) {
          covariance[i][j] += step[i] * step[j];
        }
      }
    }
    return covariance;
  }

  /** The same for another variance of U than the one that the whitening undoes. */
  double[][] covariance(double[][] variance) {
    int p = variance.length;
    double[][] map = new double[p][p];
    for (int k = 0; k < p; k++) {
      double[] score = new double[p];
      score[k] = 1;
      double[] shift = moved(new double[p], standardised(score), 1);
      for (int j = 0; j < p; j++) {
        map[j][k] = shift[j];
      }
    }
    return Matrices.sandwich(map, variance);
  }

  /**
   * The slope measured anew, with probes as long as the errors that this one implies. A signed
   * slope keeps the directions in which the function falls; otherwise they are turned to rise.
   */
  RankSlope measure(
      RankFunction function, double[] point, double scale, boolean signed, Progress progress) {
    int rank = whitening.length;
    List<double[]> z =
        Parallel.map(
            2 * rank,
            progress.silent(),
            task ->
                standardised(
                    function.at(probe(point, task / 2, task % 2 == 0 ? REACH : -REACH)).score()));
    boolean crossed = true;
    double[][] measured = new double[rank][rank];
    for (int k = 0; k < rank; k++) {
      double[] above = z.get(2 * k);
      double[] below = z.get(2 * k + 1);
      crossed &= above[k] > 1e-6 && below[k] < -1e-6;
      for (int i = 0; i < rank; i++) {
        double change = (above[i] - below[i]) / (2 * REACH);
        for (int j = 0; j < rank; j++) {
          measured[i][j] += change * slope[k][j];
        }
      }
    }
    return floored(measured, FLAT / scale, signed, crossed);
  }

  /** The symmetric part, with eigenvalues at least as large as a floor. */
  private RankSlope floored(double[][] measured, double floor, boolean signed, boolean crossed) {
    int rank = measured.length;
    RealMatrix matrix = new Array2DRowRealMatrix(measured, false);
    EigenDecomposition eigen =
        new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
    double[][] raised = new double[rank][rank];
    double[][] inverted = new double[rank][rank];
    boolean steep = true;
    for (int e = 0; e < rank; e++) {
      steep &= (signed ? Math.abs(eigen.getRealEigenvalue(e)) : eigen.getRealEigenvalue(e)) > floor;
      double value = Math.max(floor, Math.abs(eigen.getRealEigenvalue(e)));
      value = signed ? Math.copySign(value, eigen.getRealEigenvalue(e)) : value;
      double[] vector = eigen.getEigenvector(e).toArray();
      for (int i = 0; i < rank; i++) {
        for (int j = 0; j < rank; j++) {
          raised[i][j] += vector[i] * vector[j] * value;
          inverted[i][j] += vector[i] * vector[j] / value;
        }
      }
    }
    return new RankSlope(whitening, raised, inverted, crossed && steep);
  }
}
