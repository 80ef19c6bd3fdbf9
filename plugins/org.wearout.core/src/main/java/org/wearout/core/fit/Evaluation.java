package org.wearout.core.fit;

import java.util.Arrays;

/**
 * A log-likelihood at a point. A value that is not finite marks a point outside its domain.
 *
 * @param information the negative of the second derivatives, symmetric
 */
public record Evaluation(double value, double[] gradient, double[][] information) {
  /** Outside the domain. */
  public static final Evaluation OUTSIDE =
      new Evaluation(Double.NEGATIVE_INFINITY, new double[0], new double[0][]);

  /** The length of the sums that {@link #ofSums} reads for p parameters. */
  public static int sumsLength(int p) {
    return 1 + p + p * p;
  }

  /**
   * Reads the value, the gradient, then the information by rows; only its lower triangle counts.
   */
  public static Evaluation ofSums(double[] sums, int p) {
    double[][] information = new double[p][p];
    for (int j = 0; j < p; j++) {
      for (int k = 0; k <= j; k++) {
        information[j][k] = sums[1 + p + j * p + k];
        information[k][j] = information[j][k];
      }
    }
    return new Evaluation(sums[0], Arrays.copyOfRange(sums, 1, 1 + p), information);
  }

  boolean finite() {
    boolean finite = Double.isFinite(value) && finite(gradient);
    for (double[] row : information) {
      finite &= finite(row);
    }
    return finite;
  }

  private static boolean finite(double[] values) {
    for (double one : values) {
      if (!Double.isFinite(one)) {
        return false;
      }
    }
    return true;
  }
}
