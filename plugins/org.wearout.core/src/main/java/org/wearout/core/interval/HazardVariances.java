package org.wearout.core.interval;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The variance of the baseline hazard between two ages, for fixed slopes. It is exact for a
 * baseline of up to {@link #MOST_BLOCKS} positive steps. More are cut into that many blocks, and
 * part of a block has its share of the block's variance.
 *
 * @param anchors the counts of steps at which blocks end, ascending from 0
 * @param covariance that of the cumulative hazards at the anchors
 */
public record HazardVariances(int[] anchors, double[][] covariance) {
  public static final int MOST_BLOCKS = 200;

  public HazardVariances {
    boolean ascending = anchors.length > 0 && anchors[0] == 0;
    for (int a = 1; a < anchors.length; a++) {
      ascending &= anchors[a] > anchors[a - 1];
    }
    if (!ascending) {
      throw new IllegalArgumentException("The anchors must ascend from 0");
    }
    Matrices.requireSquare(covariance, anchors.length);
  }

  static HazardVariances of(StepInformation information, int steps, Progress progress) {
    int blocks = Math.min(steps, MOST_BLOCKS);
    int[] anchors =
        IntStream.rangeClosed(0, blocks)
            .map(b -> (int) ((long) b * steps / Math.max(1, blocks)))
            .toArray();
    List<double[]> rows =
        Parallel.map(
            anchors.length,
            progress,
            a -> {
              double[] upTo = new double[steps];
              Arrays.fill(upTo, 0, anchors[a], 1);
              return Order.take(
                  KnotSums.cumulative(information.solve(upTo, 1e-8, progress)), anchors);
            });
    return new HazardVariances(anchors, rows.toArray(double[][]::new));
  }

  HazardVariances times(double factor) {
    return new HazardVariances(
        anchors,
        Arrays.stream(covariance)
            .map(row -> Arrays.stream(row).map(v -> v * factor).toArray())
            .toArray(double[][]::new));
  }

  /** The variance of {@code hazard[to] - hazard[from]}, which is above 0. */
  double between(int from, int to, double[] hazard) {
    int a = Arrays.binarySearch(anchors, from);
    int b = Arrays.binarySearch(anchors, to);
    a = a < 0 ? -a - 2 : a;
    b = b < 0 ? -b - 2 : b - 1;
    double first =
        (hazard[Math.min(to, anchors[a + 1])] - hazard[from])
            / (hazard[anchors[a + 1]] - hazard[anchors[a]]);
    if (a == b) {
      return first * shared(a, a + 1, a, a + 1);
    }
    double last = (hazard[to] - hazard[anchors[b]]) / (hazard[anchors[b + 1]] - hazard[anchors[b]]);
    return first
            * (shared(a, a + 1, a, a + 1)
                + 2 * shared(a, a + 1, a + 1, b)
                + 2 * last * shared(a, a + 1, b, b + 1))
        + shared(a + 1, b, a + 1, b)
        + last * (shared(b, b + 1, b, b + 1) + 2 * shared(a + 1, b, b, b + 1));
  }

  /** The covariance of the hazards between anchors a and b, and between anchors c and d. */
  private double shared(int a, int b, int c, int d) {
    return covariance[b][d] - covariance[b][c] - covariance[a][d] + covariance[a][c];
  }
}
