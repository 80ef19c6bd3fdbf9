package org.wearout.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The inverse of an information matrix. One that is not positive definite is made so, by taking the
 * size of its eigenvalues, and the directions at fault are kept.
 *
 * @param ridges directions of no or negative curvature, each with largest element 1 in size
 */
public record Curvature(double[][] inverse, List<double[]> ridges) {
  /** For the matrix scaled to a unit diagonal. */
  private static final double FLAT = 1e-10;

  private static final double LEAST_EIGENVALUE = 1e-14;

  public static Curvature of(double[][] information) {
    int p = information.length;
    if (p == 0) {
      return new Curvature(information, List.of());
    }
    Curvature pair = p == 2 ? ofPair(information) : null;
    if (pair != null) {
      return pair;
    }
    double[] unit = new double[p];
    Arrays.setAll(unit, j -> unit(information[j][j]));
    RealMatrix scaled = new Array2DRowRealMatrix(rescaled(information, unit), false);
    try {
      RealMatrix inverse = new CholeskyDecomposition(scaled, 0, FLAT).getSolver().getInverse();
      return new Curvature(rescaled(inverse.getData(), unit), List.of());
    } catch (NonPositiveDefiniteMatrixException e) {
      return repaired(new EigenDecomposition(scaled), unit);
    }
  }

  private static double unit(double diagonal) {
    return Math.abs(diagonal) > 1e-200 ? 1 / Math.sqrt(Math.abs(diagonal)) : 1;
  }

  /**
   * Two parameters, which profile limits invert by the thousand, by the Cholesky factor (first, 0;
   * cross, second) written out. Null unless the matrix is positive definite.
   */
  private static @Nullable Curvature ofPair(double[][] information) {
    double u = unit(information[0][0]);
    double v = unit(information[1][1]);
    double corner = information[0][0] * u * u;
    double first = Math.sqrt(corner);
    double cross = information[1][0] * v * u * (1 / first);
    double rest = information[1][1] * v * v - cross * cross;
    if (!(corner > FLAT && rest > FLAT)) {
      return null;
    }
    double second = Math.sqrt(rest);
    double mixed = (0 - 1 / first * cross) / second / second;
    double both = mixed * v * u;
    return new Curvature(
        new double[][] {
          {(1 / first - mixed * cross) / first * u * u, both}, {both, 1 / second / second * v * v}
        },
        List.of());
  }

  private static Curvature repaired(EigenDecomposition eigen, double[] unit) {
    int p = unit.length;
    double[][] inverse = new double[p][p];
    List<double[]> ridges = new ArrayList<>();
    for (int e = 0; e < p; e++) {
      double value = eigen.getRealEigenvalue(e);
      double[] vector = eigen.getEigenvector(e).toArray();
      double size = Math.max(LEAST_EIGENVALUE, Math.abs(value));
      for (int j = 0; j < p; j++) {
        for (int k = 0; k <= j; k++) {
          inverse[j][k] += vector[j] * vector[k] / size;
        }
      }
      if (value <= FLAT) {
        Arrays.setAll(vector, j -> vector[j] * unit[j]);
        double largest = Arrays.stream(vector).map(Math::abs).max().orElse(1);
        ridges.add(Arrays.stream(vector).map(v -> v / largest).toArray());
      }
    }
    return new Curvature(rescaled(inverse, unit), List.copyOf(ridges));
  }

  /** Reads the lower triangle, so that the result is symmetric to the bit. */
  private static double[][] rescaled(double[][] matrix, double[] unit) {
    double[][] result = new double[unit.length][unit.length];
    for (int j = 0; j < unit.length; j++) {
      for (int k = 0; k <= j; k++) {
        result[j][k] = matrix[j][k] * unit[j] * unit[k];
        result[k][j] = result[j][k];
      }
    }
    return result;
  }

  /** The inverse times a vector. */
  public double[] solve(double[] vector) {
    return Matrices.times(inverse, vector);
  }
}
