package org.wearout.core.design;

import java.util.Arrays;

/**
 * The inner loops of a regression over a block of rows. Columns are indexed by row, from {@code
 * from}; per-row scratch arrays are indexed from 0.
 */
public final class Blocks {
  private Blocks() {}

  /** Sets {@code out} to start + sum of {@code slopes[offset + j]} times column j. */
  public static void linear(
      double[][] columns,
      double start,
      double[] slopes,
      int offset,
      int from,
      int to,
      double[] out) {
    int count = to - from;
    Arrays.fill(out, 0, count, start);
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      double slope = slopes[offset + j];
      for (int i = 0; i < count; i++) {
        out[i] += slope * column[from + i];
      }
    }
  }

  /** Adds the sum of {@code value} times column j to {@code sums[at + j]}. */
  public static void addProducts(
      double[][] columns, int from, int to, double[] value, double[] sums, int at) {
    for (int j = 0; j < columns.length; j++) {
      sums[at + j] += dot(columns[j], from, value, 0, to - from);
    }
  }

  /**
   * Adds the sum of {@code weight} times columns j and k to {@code sums[at + j * stride + k]}, for
   * k up to j.
   */
  public static void addCrossProducts(
      double[][] columns,
      int from,
      int to,
      double[] weight,
      double[] scratch,
      double[] sums,
      int at,
      int stride) {
    int count = to - from;
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      for (int i = 0; i < count; i++) {
        scratch[i] = weight[i] * column[from + i];
      }
      for (int k = 0; k <= j; k++) {
        sums[at + j * stride + k] += dot(columns[k], from, scratch, 0, count);
      }
    }
  }

  /** A dot product in four running sums, which the processor can add at once. */
  public static double dot(double[] a, int fromA, double[] b, int fromB, int count) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      s0 += a[fromA + i] * b[fromB + i];
      s1 += a[fromA + i + 1] * b[fromB + i + 1];
      s2 += a[fromA + i + 2] * b[fromB + i + 2];
      s3 += a[fromA + i + 3] * b[fromB + i + 3];
    }
    for (; i < count; i++) {
      s0 += a[fromA + i] * b[fromB + i];
    }
    return (s0 + s1) + (s2 + s3);
  }
}
