package org.wearout.core.interval;

import java.util.Arrays;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;

/**
 * The information matrix of hazard steps, never formed: a sum of one constant block for each range
 * of knots in which something failed. Systems are solved by conjugate gradients, at a cost linear
 * in the ranges.
 */
final class StepInformation {
  /**
   * The share of the diagonal added to it, so that steps which the data cannot tell apart stay
   * solvable.
   */
  private static final double DAMPING = 1e-11;

  private static final int MAX_ITERATIONS = 2000;

  private final double[] single;
  private final int[] from;
  private final int[] to;
  private final double[] curvature;
  private final double[] rowSums;
  private final double[] ground;

  /** Takes a diagonal, and ranges of two knots or more. */
  private StepInformation(double[] single, int[] from, int[] to, double[] curvature) {
    this.single = single;
    this.from = from;
    this.to = to;
    this.curvature = curvature;
    int size = single.length;
    KnotSums sums = new KnotSums(size);
    ground = new double[size + 1];
    for (int e = 0; e < from.length; e++) {
      sums.add(from[e], to[e], curvature[e] * (to[e] - from[e]));
      ground[from[e]] += curvature[e];
      ground[to[e]] += curvature[e];
    }
    rowSums = sums.totals();
    for (int k = size - 1; k >= 0; k--) {
      rowSums[k] = Math.max(0, rowSums[k]) + single[k];
      ground[k] += single[k] * (ground[k + 1] / (single[k] + ground[k + 1]));
    }
  }

  /**
   * The information of the kept knots.
   *
   * @param typical a positive curvature for each knot, of the size that its step would have
   */
  static StepInformation of(
      int[] from, int[] to, double[] curvature, double[] typical, int[] kept) {
    double[] diagonal = KnotSums.of(typical.length, from, to, curvature);
    Arrays.setAll(diagonal, k -> Math.max(1e-290, DAMPING * (Math.abs(diagonal[k]) + typical[k])));
    return compress(diagonal, from, to, curvature, kept);
  }

  /** The information of some of these knots. */
  StepInformation keep(int[] kept) {
    return kept.length == single.length ? this : compress(single, from, to, curvature, kept);
  }

  private static StepInformation compress(
      double[] diagonal, int[] from, int[] to, double[] curvature, int[] kept) {
    int[] before = new int[diagonal.length + 1];
    for (int k : kept) {
      before[k + 1] = 1;
    }
    for (int k = 0; k < diagonal.length; k++) {
      before[k + 1] += before[k];
    }
    double[] single = Order.take(diagonal, kept);
    int[] starts = new int[from.length];
    int[] ends = new int[from.length];
    double[] merged = new double[from.length];
    int[] latest = new int[kept.length + 1];
    int count = 0;
    for (int e = 0; e < from.length; e++) {
      int a = before[from[e]];
      int b = before[to[e]];
      if (b == a + 1) {
        single[a] += curvature[e];
      } else if (b > a) {
        // Ranges come in order of their ends, so an equal one is the latest with this start.
        if (starts[latest[a]] != a || ends[latest[a]] != b) {
          starts[count] = a;
          ends[count] = b;
          latest[a] = count++;
        }
        merged[latest[a]] += curvature[e];
      }
    }
    return new StepInformation(
        single,
        Arrays.copyOf(starts, count),
        Arrays.copyOf(ends, count),
        Arrays.copyOf(merged, count));
  }

  double[] times(double[] vector) {
    double[] product = new double[vector.length];
    multiply(vector, product, new double[vector.length + 1], new double[vector.length + 1]);
    return product;
  }

  private void multiply(double[] vector, double[] product, double[] sums, double[] change) {
    sums[0] = 0;
    for (int k = 0; k < vector.length; k++) {
      sums[k + 1] = sums[k] + vector[k];
    }
    Arrays.fill(change, 0);
    for (int e = 0; e < from.length; e++) {
      double value = curvature[e] * (sums[to[e]] - sums[from[e]]);
      change[to[e]] += value;
      change[from[e]] -= value;
    }
    double running = 0;
    for (int k = vector.length - 1; k >= 0; k--) {
      running += change[k + 1];
      product[k] = running + single[k] * vector[k];
    }
  }

  /**
   * The sum of two rough inverses. In cumulative hazards the matrix is a graph's Laplacian, whose
   * three middle diagonals capture quick changes; its row sums in steps capture slow ones.
   */
  private void precondition(double[] residual, double[] out, double[] load) {
    int size = residual.length;
    double carried = 0;
    for (int k = size - 1; k >= 0; k--) {
      load[k] = residual[k] + carried;
      carried = load[k] * (single[k] / (single[k] + ground[k + 1])) - residual[k];
    }
    double level = 0;
    for (int k = 0; k < size; k++) {
      double step = (load[k] - ground[k + 1] * level) / (single[k] + ground[k + 1]);
      level += step;
      out[k] = step + residual[k] / rowSums[k];
    }
  }

  /** The inverse times a vector, to a relative tolerance. */
  double[] solve(double[] vector, double tolerance, Progress progress) {
    int size = vector.length;
    double[] solution = new double[size];
    if (from.length == 0) {
      Arrays.setAll(solution, k -> vector[k] / single[k]);
      return solution;
    }
    double[] residual = vector.clone();
    double[] direction = new double[size];
    double[] work = new double[size];
    double[] sums = new double[size + 1];
    double[] change = new double[size + 1];
    precondition(residual, direction, sums);
    double left = Matrices.dot(residual, direction);
    double gained = 0;
    for (int i = 0; i < MAX_ITERATIONS && left > tolerance * tolerance * gained; i++) {
      progress.check();
      multiply(direction, work, sums, change);
      double bend = Matrices.dot(direction, work);
      if (!(bend > 0)) {
        break;
      }
      double share = left / bend;
      gained += share * left;
      for (int k = 0; k < size; k++) {
        solution[k] += share * direction[k];
        residual[k] -= share * work[k];
      }
      precondition(residual, work, sums);
      double next = Matrices.dot(residual, work);
      for (int k = 0; k < size; k++) {
        direction[k] = work[k] + next / left * direction[k];
      }
      left = next;
    }
    return solution;
  }
}
