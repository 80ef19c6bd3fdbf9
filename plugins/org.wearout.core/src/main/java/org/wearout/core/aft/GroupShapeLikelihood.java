package org.wearout.core.aft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Newton;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * The Weibull log-likelihood of z = a (y - b0 - x'b), with parameters b0, b, and log a for each
 * group. It sums the groups' {@link AftLikelihood}s at a (b0, b, 1), by the chain rule.
 */
final class GroupShapeLikelihood implements Function<double[], Evaluation> {
  private final List<AftLikelihood> parts = new ArrayList<>();
  private final int[][] rows;
  private final double[] weight;

  /** The number of parameters that the groups share. */
  private final int shared;

  GroupShapeLikelihood(LogTimes times, double[][] columns, int[][] rows, Progress progress) {
    this.rows = rows;
    weight = times.weight();
    shared = 1 + columns.length;
    for (int[] own : rows) {
      double[][] taken =
          Arrays.stream(columns).map(column -> Order.take(column, own)).toArray(double[][]::new);
      parts.add(new AftLikelihood(times.select(own), taken, LifeDistribution.WEIBULL, progress));
    }
  }

  private double[] pointOf(int group, double[] point) {
    double slope = Math.exp(point[shared + group]);
    double[] own = new double[shared + 1];
    Arrays.setAll(own, j -> j < shared ? slope * point[j] : slope);
    return own;
  }

  @Override
  public Evaluation apply(double[] point) {
    double value = 0;
    double[] gradient = new double[point.length];
    double[][] information = new double[point.length][point.length];
    for (int g = 0; g < rows.length; g++) {
      double[] own = pointOf(g, point);
      Evaluation part = parts.get(g).apply(own);
      if (!Double.isFinite(part.value())) {
        return Evaluation.OUTSIDE;
      }
      double slope = own[shared];
      double[] along = Matrices.times(part.information(), own);
      int at = shared + g;
      value += part.value();
      gradient[at] = Matrices.dot(own, part.gradient());
      information[at][at] = Matrices.dot(own, along) - gradient[at];
      for (int j = 0; j < shared; j++) {
        gradient[j] += slope * part.gradient()[j];
        information[at][j] = slope * (along[j] - part.gradient()[j]);
        information[j][at] = information[at][j];
        for (int k = 0; k < shared; k++) {
          information[j][k] += slope * slope * part.information()[j][k];
        }
      }
    }
    return new Evaluation(value, gradient, information);
  }

  /** The rows' scores at a maximum, group after group. */
  ScoreResiduals scores(Newton.Maximum found) {
    int[] order = Arrays.stream(rows).flatMapToInt(IntStream::of).toArray();
    return new ScoreResiduals(
        found.covariance(), Order.take(weight, order), at -> order[at], () -> new Block(found));
  }

  private final class Block implements ScoreResiduals.Block {
    private final Newton.Maximum found;
    private final double[][] scratch =
        new double[shared + 1][Math.min(Parallel.BLOCK, weight.length)];

    Block(Newton.Maximum found) {
      this.found = found;
    }

    @Override
    public void fill(int from, int to, double[][] scores) {
      for (double[] score : scores) {
        Arrays.fill(score, 0);
      }
      int start = 0;
      for (int g = 0; g < rows.length; g++) {
        int first = Math.max(from, start);
        int end = Math.min(to, start + rows[g].length);
        if (first < end) {
          double[] own = pointOf(g, found.point());
          Newton.Maximum there =
              new Newton.Maximum(own, found.value(), found.covariance(), own, List.of(), 0, true);
          parts.get(g).scores(there).blocks().get().fill(first - start, end - start, scratch);
          for (int j = 0; j <= shared; j++) {
            for (int i = first; i < end; i++) {
              scores[shared + g][i - from] += own[j] * scratch[j][i - first];
              if (j < shared) {
                scores[j][i - from] = own[shared] * scratch[j][i - first];
              }
            }
          }
        }
        start += rows[g].length;
      }
    }
  }
}
