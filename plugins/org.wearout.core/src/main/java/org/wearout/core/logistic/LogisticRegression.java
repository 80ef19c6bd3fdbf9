package org.wearout.core.logistic;

import java.util.Arrays;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Blocks;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Newton;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Fits the log odds of a yes-or-no outcome as an intercept plus the design's columns.
 *
 * <p>With p = 1 / (1 + exp(-b0 - x'b)), it maximises the sum of w log p over the rows with a yes
 * and w log(1 - p) over the others. The covariance is the inverse of the information, sum w p (1 -
 * p) x x': McCullagh and Nelder (1989), Generalized Linear Models.
 */
public final class LogisticRegression {
  private final double[][] columns;
  private final boolean[] outcome;
  private final double[] weight;
  private final Progress progress;

  private LogisticRegression(
      double[][] columns, boolean[] outcome, double[] weight, Progress progress) {
    this.columns = columns;
    this.outcome = outcome;
    this.weight = weight;
    this.progress = progress;
  }

  /** The maximum-likelihood fit. A weight counts identical rows, and may be 0. */
  public static LogisticFit fit(
      DesignMatrix design, boolean[] outcome, double[] weight, Progress progress) {
    int n = design.rows();
    if (outcome.length != n || weight.length != n) {
      throw new IllegalArgumentException("The arrays differ in length");
    }
    double yes = 0;
    double no = 0;
    for (int i = 0; i < n; i++) {
      if (!(weight[i] >= 0 && Double.isFinite(weight[i]))) {
        throw new IllegalArgumentException("Row " + i + " has an impossible weight");
      }
      yes += outcome[i] ? weight[i] : 0;
      no += outcome[i] ? 0 : weight[i];
    }
    if (!(yes + no > 0)) {
      throw new RefusalException("There are no rows, so there is nothing to fit.");
    }
    boolean mixed = yes > 0 && no > 0;
    double[] start = new double[1 + design.width()];
    start[0] = mixed ? Math.log(yes / no) : 0;
    LogisticRegression model = new LogisticRegression(design.columns(), outcome, weight, progress);
    Newton.Maximum found = Newton.maximise(model::evaluate, start, progress);
    double[] fitted = new double[n];
    if (mixed) {
      Blocks.linear(design.columns(), found.point()[0], found.point(), 1, 0, n, fitted);
      Arrays.setAll(fitted, i -> chance(fitted[i]));
    } else {
      Arrays.fill(fitted, yes > 0 ? 1 : 0);
    }
    LinearPredictor.Estimate estimate =
        LinearPredictor.estimate(
            design, true, found.point(), found.covariance(), found.unsettled());
    return new LogisticFit(
        estimate.predictor(),
        estimate.coefficients(),
        fitted,
        mixed ? found.value() : 0,
        mixed ? -yes * Math.log1p(no / yes) - no * Math.log1p(yes / no) : 0,
        design.width(),
        found.converged());
  }

  /** The chance that has the given log odds. */
  public static double chance(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  private Evaluation evaluate(double[] point) {
    int p = point.length;
    return Evaluation.ofSums(
        Parallel.sum(outcome.length, Evaluation.sumsLength(p), progress, () -> new Block(point)),
        p);
  }

  private final class Block implements Parallel.BlockSum {
    private final int size = Math.min(Parallel.BLOCK, outcome.length);
    private final double[] logOdds = new double[size];
    private final double[] score = new double[size];
    private final double[] information = new double[size];
    private final double[] point;

    Block(double[] point) {
      this.point = point;
    }

    @Override
    public void add(int from, int to, double[] sums) {
      int p = point.length;
      int matrix = 1 + p;
      Blocks.linear(columns, point[0], point, 1, from, to, logOdds);
      for (int i = 0; i < to - from; i++) {
        // In terms of the outcome that was seen, so that neither tail loses digits.
        double sign = outcome[from + i] ? 1 : -1;
        double seen = sign * logOdds[i];
        double odds = Math.exp(-Math.abs(seen));
        double larger = 1 / (1 + odds);
        double w = weight[from + i];
        score[i] = w * sign * (seen > 0 ? odds * larger : larger);
        information[i] = w * odds * larger * larger;
        sums[0] += w * (Math.min(seen, 0) - Math.log1p(odds));
        sums[1] += score[i];
        sums[matrix] += information[i];
      }
      Blocks.addProducts(columns, from, to, score, sums, 2);
      for (int j = 0; j < columns.length; j++) {
        sums[matrix + (1 + j) * p] += Blocks.dot(columns[j], from, information, 0, to - from);
      }
      Blocks.addCrossProducts(columns, from, to, information, logOdds, sums, matrix + p + 1, p);
    }
  }
}
