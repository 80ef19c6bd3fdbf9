package org.wearout.core.rate;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wearout.core.design.Blocks;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.Matrices;
import org.wearout.core.fit.Newton;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/** The Poisson log-likelihood of an intercept and slopes, less its constant. */
final class PoissonLikelihood implements Function<double[], Evaluation> {
  private final FailureCounts counts;
  private final double[][] columns;
  private final double logRate;
  private final Progress progress;

  /** The intercept is taken from the overall log rate, so that 0 is the fit without covariates. */
  PoissonLikelihood(FailureCounts counts, DesignMatrix design, Progress progress) {
    this.counts = counts;
    this.progress = progress;
    double[] ones = new double[counts.size()];
    Arrays.fill(ones, 1);
    columns =
        Stream.concat(Stream.of(ones), Arrays.stream(design.columns())).toArray(double[][]::new);
    double longest = Arrays.stream(counts.logExposure()).max().orElse(0);
    double exposure =
        Matrices.dot(
            Arrays.stream(counts.logExposure()).map(v -> Math.exp(v - longest)).toArray(),
            counts.weight());
    logRate = Math.log(counts.failures() / exposure) - longest;
  }

  double logRate() {
    return logRate;
  }

  @Override
  public Evaluation apply(double[] point) {
    return sum(point);
  }

  /** The rows' scores at a maximum, from their expected counts there. */
  ScoreResiduals scores(Newton.Maximum found, double[] expected) {
    ScoreResiduals.Block block =
        (from, to, scores) -> {
          for (int j = 0; j < columns.length; j++) {
            for (int i = from; i < to; i++) {
              scores[j][i - from] = columns[j][i] * (counts.count()[i] - expected[i]);
            }
          }
        };
    return new ScoreResiduals(found.covariance(), counts.weight(), row -> row, () -> block);
  }

  /** Each row's expected count. */
  double[] expected(double[] point) {
    double[] expected = new double[counts.size()];
    Blocks.linear(columns, logRate, point, 0, 0, expected.length, expected);
    Arrays.setAll(expected, i -> Math.exp(expected[i] + counts.logExposure()[i]));
    return expected;
  }

  private Evaluation sum(double[] point) {
    int p = columns.length;
    return Evaluation.ofSums(
        Parallel.sum(
            counts.size(),
            Evaluation.sumsLength(p),
            progress,
            () -> {
              double[] linear = new double[Parallel.BLOCK];
              double[] score = new double[Parallel.BLOCK];
              double[] spread = new double[Parallel.BLOCK];
              return (from, to, sums) -> {
                Blocks.linear(columns, logRate, point, 0, from, to, linear);
                for (int i = from; i < to; i++) {
                  double log = linear[i - from] + counts.logExposure()[i];
                  double mean = Math.exp(log);
                  double gap = counts.count()[i] - mean;
                  sums[0] += counts.weight()[i] * (counts.count()[i] * log - mean);
                  score[i - from] = counts.weight()[i] * gap;
                  spread[i - from] = counts.weight()[i] * mean;
                }
                Blocks.addProducts(columns, from, to, score, sums, 1);
                Blocks.addCrossProducts(columns, from, to, spread, linear, sums, 1 + p, p);
              };
            }),
        p);
  }
}
