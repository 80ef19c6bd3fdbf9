package org.wearout.core.design;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The inner loops of a regression over a block of rows. Columns are indexed by row, from {@code
 * from}; per-row scratch arrays are indexed from 0.
 */
public final class Blocks {
  /** Columns are taken three at a time, so that a value once loaded is used several times. */
  private static final int TILE = 3;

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
    int j = 0;
    for (; j + TILE <= columns.length; j += TILE) {
      double[] a = columns[j];
      double[] b = columns[j + 1];
      double[] c = columns[j + 2];
      double slopeA = slopes[offset + j];
      double slopeB = slopes[offset + j + 1];
      double slopeC = slopes[offset + j + 2];
      for (int i = 0; i < count; i++) {
        out[i] = out[i] + slopeA * a[from + i] + slopeB * b[from + i] + slopeC * c[from + i];
      }
    }
    for (; j < columns.length; j++) {
      double[] column = columns[j];
      double slope = slopes[offset + j];
      for (int i = 0; i < count; i++) {
        out[i] += slope * column[from + i];
      }
    }
  }

  /** Replaces each value by its distance from a centre, over a scale. */
  public static void standardise(double[] column, int from, int to, double centre, double scale) {
    for (int i = from; i < to; i++) {
      column[i] = (column[i] - centre) / scale;
    }
  }

  /** Sets {@code out} to a column times {@code value}. */
  public static void multiply(double[] column, int from, double[] value, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = value[i] * column[from + i];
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
    for (int j = addTiles(columns, from, count, weight, sums, at, stride);
        j < columns.length;
        j++) {
      multiply(columns[j], from, weight, count, scratch);
      for (int k = 0; k <= j; k++) {
        sums[at + j * stride + k] += dot(columns[k], from, scratch, 0, count);
      }
    }
  }

  /** The same for the first rows of the columns, with no weights. */
  public static void addCrossProducts(double[][] columns, int count, double[] sums, int stride) {
    for (int j = addTiles(columns, 0, count, null, sums, 0, stride); j < columns.length; j++) {
      for (int k = 0; k <= j; k++) {
        sums[j * stride + k] += dot(columns[k], 0, columns[j], 0, count);
      }
    }
  }

  /** Adds the products among the columns that fill whole tiles, and returns how many those are. */
  private static int addTiles(
      double[][] columns,
      int from,
      int count,
      double @Nullable [] weight,
      double[] sums,
      int at,
      int stride) {
    int j = 0;
    for (; j + TILE <= columns.length; j += TILE) {
      for (int k = 0; k < j; k += TILE) {
        addSquare(columns, j, k, from, count, weight, sums, at + j * stride + k, stride);
      }
      addTriangle(columns, j, from, count, weight, sums, at + j * stride + j, stride);
    }
    return j;
  }

  /** The nine weighted products of the columns from j with those from k. */
  private static void addSquare(
      double[][] columns,
      int j,
      int k,
      int from,
      int count,
      double @Nullable [] weight,
      double[] sums,
      int at,
      int stride) {
    double[] a = columns[j];
    double[] b = columns[j + 1];
    double[] c = columns[j + 2];
    double[] x = columns[k];
    double[] y = columns[k + 1];
    double[] z = columns[k + 2];
    double ax = 0;
    double ay = 0;
    double az = 0;
    double bx = 0;
    double by = 0;
    double bz = 0;
    double cx = 0;
    double cy = 0;
    double cz = 0;
    for (int i = 0; i < count; i++) {
      double w = weight == null ? 1 : weight[i];
      double wa = w * a[from + i];
      double wb = w * b[from + i];
      double wc = w * c[from + i];
      ax += wa * x[from + i];
      ay += wa * y[from + i];
      az += wa * z[from + i];
      bx += wb * x[from + i];
      by += wb * y[from + i];
      bz += wb * z[from + i];
      cx += wc * x[from + i];
      cy += wc * y[from + i];
      cz += wc * z[from + i];
    }
    sums[at] += ax;
    sums[at + 1] += ay;
    sums[at + 2] += az;
    sums[at + stride] += bx;
    sums[at + stride + 1] += by;
    sums[at + stride + 2] += bz;
    sums[at + 2 * stride] += cx;
    sums[at + 2 * stride + 1] += cy;
    sums[at + 2 * stride + 2] += cz;
  }

  /** The six weighted products among the columns from j. */
  private static void addTriangle(
      double[][] columns,
      int j,
      int from,
      int count,
      double @Nullable [] weight,
      double[] sums,
      int at,
      int stride) {
    double[] a = columns[j];
    double[] b = columns[j + 1];
    double[] c = columns[j + 2];
    double aa = 0;
    double ba = 0;
    double bb = 0;
    double ca = 0;
    double cb = 0;
    double cc = 0;
    for (int i = 0; i < count; i++) {
      double w = weight == null ? 1 : weight[i];
      double wa = w * a[from + i];
      double wb = w * b[from + i];
      double wc = w * c[from + i];
      aa += wa * a[from + i];
      ba += wb * a[from + i];
      bb += wb * b[from + i];
      ca += wc * a[from + i];
      cb += wc * b[from + i];
      cc += wc * c[from + i];
    }
    sums[at] += aa;
    sums[at + stride] += ba;
    sums[at + stride + 1] += bb;
    sums[at + 2 * stride] += ca;
    sums[at + 2 * stride + 1] += cb;
    sums[at + 2 * stride + 2] += cc;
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
