package org.wearout.core.fit;

import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.wearout.core.run.Parallel;

/**
 * Each row's derivatives of the log-likelihood at its maximum, for one unit of weight and with any
 * baseline profiled out. They are computed by blocks, so that no table of them is held.
 *
 * @param inverse the inverse of the information, in the same parameters
 * @param weight that of each row, in the order in which the blocks give the rows
 * @param inputRow the input's row at each place of that order
 * @param blocks gives each thread a block of its own
 */
public record ScoreResiduals(
    double[][] inverse, double[] weight, IntUnaryOperator inputRow, Supplier<Block> blocks) {
  /** Computes the scores of at most {@link Parallel#BLOCK} rows. */
  @FunctionalInterface
  public interface Block {
    /** Sets {@code scores[parameter][row - from]}. */
    void fill(int from, int to, double[][] scores);
  }

  /** A fit with its score residuals. */
  public record Scored<F>(F fit, ScoreResiduals scores) {}

  double[][] scratch() {
    return new double[inverse.length][Math.min(Parallel.BLOCK, weight.length)];
  }
}
