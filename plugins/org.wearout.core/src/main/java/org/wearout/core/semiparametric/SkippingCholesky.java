package org.wearout.core.semiparametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wearout.core.design.Blocks;
import org.wearout.core.fit.Matrices;

/** A Cholesky factorisation that passes over each column that the earlier ones explain. */
final class SkippingCholesky {
  private final double[][] matrix;
  private final double[][] factor;
  private final int[] kept;

  /**
   * @param matrix only its lower triangle is read
   * @param floor a column is kept if the earlier ones leave more than this of its diagonal
   */
  SkippingCholesky(double[][] matrix, double floor) {
    this.matrix = matrix;
    factor = new double[matrix.length][matrix.length];
    int[] columns = new int[matrix.length];
    int rank = 0;
    for (int j = 0; j < matrix.length; j++) {
      double[] row = factor[rank];
      double left = matrix[j][j];
      for (int k = 0; k < rank; k++) {
        row[k] = (matrix[j][columns[k]] - Blocks.dot(row, 0, factor[k], 0, k)) / factor[k][k];
        left -= row[k] * row[k];
      }
      if (left > floor) {
        row[rank] = Math.sqrt(left);
        columns[rank++] = j;
      }
    }
    kept = Arrays.copyOf(columns, rank);
  }

  int rank() {
    return kept.length;
  }

  /** The columns that were not passed over, ascending. */
  int[] kept() {
    return kept;
  }

  /** A column of the matrix. */
  double[] column(int j) {
    double[] column = new double[matrix.length];
    Arrays.setAll(column, k -> matrix[Math.max(j, k)][Math.min(j, k)]);
    return column;
  }

  /** Solves the kept columns' equations; the other unknowns are 0. */
  double[] solve(double[] right) {
    return backward(forward(right));
  }

  /** The vector's quadratic form in the inverse of the kept columns. */
  double inverseForm(double[] vector) {
    double[] white = forward(vector);
    return Matrices.dot(white, white);
  }

  /** Rows K, one per kept column, for which K M K' is the identity. */
  double[][] whitening() {
    double[][] rows = new double[rank()][];
    for (int k = 0; k < rank(); k++) {
      double[] unit = new double[rank()];
      unit[k] = 1;
      rows[k] = backward(unit);
    }
    return rows;
  }

  /** For each column passed over, a direction that the matrix maps to 0. */
  List<double[]> nullDirections() {
    List<double[]> directions = new ArrayList<>();
    for (int j = 0; j < matrix.length; j++) {
      if (Arrays.binarySearch(kept, j) < 0) {
        double[] column = new double[matrix.length];
        for (int k : kept) {
          column[k] = -matrix[Math.max(j, k)][Math.min(j, k)];
        }
        double[] direction = solve(column);
        direction[j] = 1;
        directions.add(direction);
      }
    }
    return directions;
  }

  private double[] forward(double[] right) {
    double[] result = new double[rank()];
    for (int k = 0; k < rank(); k++) {
      result[k] = (right[kept[k]] - Blocks.dot(factor[k], 0, result, 0, k)) / factor[k][k];
    }
    return result;
  }

  private double[] backward(double[] right) {
    double[] result = new double[matrix.length];
    for (int k = rank() - 1; k >= 0; k--) {
      double sum = right[k];
      for (int later = k + 1; later < rank(); later++) {
        sum -= factor[later][k] * result[kept[later]];
      }
      result[kept[k]] = sum / factor[k][k];
    }
    return result;
  }
}
