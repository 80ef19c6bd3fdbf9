package org.wearout.core.fit;

import java.util.Arrays;
import org.wearout.core.design.Blocks;

/**
 * Products of the small matrices that a fit leaves behind. Unlike a library's, they may be empty.
 */
public final class Matrices {
  private Matrices() {}

  public static double dot(double[] a, double[] b) {
    return Blocks.dot(a, 0, b, 0, a.length);
  }

  public static double[] times(double[][] matrix, double[] vector) {
    double[] result = new double[matrix.length];
    for (int j = 0; j < result.length; j++) {
      result[j] = dot(matrix[j], vector);
    }
    return result;
  }

  /** The variance of a linear function: v' C v. */
  public static double quadratic(double[][] covariance, double[] vector) {
    double sum = 0;
    for (int j = 0; j < vector.length; j++) {
      sum += vector[j] * dot(covariance[j], vector);
    }
    return sum;
  }

  /** The covariance after a linear map: J C J'. */
  public static double[][] sandwich(double[][] map, double[][] covariance) {
    double[][] result = new double[map.length][];
    Arrays.setAll(result, j -> times(map, times(covariance, map[j])));
    return result;
  }

  /** Checks that a stored matrix is square, of the given size. */
  public static void requireSquare(double[][] matrix, int size) {
    if (matrix.length != size || Arrays.stream(matrix).anyMatch(row -> row.length != size)) {
      throw new IllegalArgumentException("A matrix should have " + size + " rows and columns");
    }
  }
}
