package org.wearout.core.screening;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;

/**
 * The quadratic form b' inverse(A) b on the terms of a subset of covariates, by Gaussian
 * elimination. Subsets that start alike share that part of the work, so visiting all takes a few
 * operations each.
 */
final class SubsetSweep {
  /** A term with less than this share of its diagonal left adds nothing. */
  private static final double COLLINEAR = 1e-9;

  private static final int CHECK_EVERY = 1 << 10;

  /**
   * The covariates in the order of elimination. The widest go first, since the last are eliminated
   * most often.
   */
  private final int[] order;

  /** The terms of the covariate at each place in that order start here. */
  private final int[] starts;

  private final double[] floors;

  /** At each depth, the lower triangle of what is left of A, with b as a last row. */
  private final double[][][] left;

  private int visited;

  /** Sees one subset. */
  @FunctionalInterface
  interface Visitor {
    void visit(int subset, double value, int rank);
  }

  /** The owners give each term's covariate. */
  SubsetSweep(double[][] matrix, double[] vector, int[] owners, int covariates) {
    int[] widths = new int[covariates];
    Arrays.stream(owners).forEach(c -> widths[c]++);
    order = Order.of(Arrays.stream(widths).mapToDouble(width -> -width).toArray());
    starts = new int[covariates + 1];
    for (int place = 0; place < covariates; place++) {
      starts[place + 1] = starts[place] + widths[order[place]];
    }
    int p = owners.length;
    int[] terms =
        Arrays.stream(order)
            .flatMap(c -> IntStream.range(0, p).filter(t -> owners[t] == c))
            .toArray();
    floors = Arrays.stream(terms).mapToDouble(t -> COLLINEAR * matrix[t][t]).toArray();
    left = new double[covariates + 1][p + 1][p];
    Arrays.setAll(left[0], j -> Order.take(j < p ? matrix[terms[j]] : vector, terms));
  }

  /** Visits every subset, the empty one included. */
  void visitAll(Visitor visitor, Progress progress) {
    descend(
        0,
        0,
        0,
        0,
        -1,
        (subset, value, rank) -> {
          if (visited++ % CHECK_EVERY == 0) {
            progress.check();
          }
          visitor.visit(subset, value, rank);
        });
  }

  /** Visits one subset. */
  void visit(int wanted, Visitor visitor) {
    descend(
        0,
        0,
        0,
        0,
        wanted,
        (subset, value, rank) -> {
          if (subset == wanted) {
            visitor.visit(subset, value, rank);
          }
        });
  }

  /** A wanted subset of -1 stands for all. */
  private void descend(int next, int subset, double value, int rank, int wanted, Visitor visitor) {
    visitor.visit(subset, value, rank);
    int depth = Integer.bitCount(subset);
    int p = floors.length;
    for (int place = next; place < order.length; place++) {
      if (!CovariateSubsets.has(wanted, order[place])) {
        continue;
      }
      double[][] rest = left[depth + 1];
      int from = starts[place];
      for (int j = from; j <= p; j++) {
        System.arraycopy(left[depth][j], from, rest[j], from, Math.min(j + 1, p) - from);
      }
      double gain = 0;
      int added = 0;
      for (int t = from; t < starts[place + 1]; t++) {
        if (rest[t][t] > floors[t]) {
          gain += rest[p][t] * rest[p][t] / rest[t][t];
          added++;
          eliminate(rest, t, p);
        }
      }
      descend(place + 1, subset | 1 << order[place], value + gain, rank + added, wanted, visitor);
      if (wanted != -1) {
        return;
      }
    }
  }

  private static void eliminate(double[][] rest, int pivot, int p) {
    for (int j = pivot + 1; j <= p; j++) {
      double factor = rest[j][pivot] / rest[pivot][pivot];
      for (int k = pivot + 1; k < Math.min(j + 1, p); k++) {
        rest[j][k] -= factor * rest[k][pivot];
      }
    }
  }
}
