package org.wearout.core.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wearout.core.design.Blocks;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Units;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * How a fit's covariance is found: from its information I, or as the sandwich I⁻¹ M I⁻¹. M sums the
 * squares of the scores of independent units, as R's {@code robust} and {@code cluster} do.
 *
 * <p>A row of weight w and score s adds w s s' to M if the weights are counts, and otherwise w² s
 * s'. A cluster adds the square of its sum of w s. There is no small-sample factor. See White
 * (1982), Econometrica 50, and for Cox's model Lin and Wei (1989), JASA 84.
 */
public final class StandardErrors {
  /** From the information, which takes weights for counts. */
  public static final StandardErrors MODEL = new StandardErrors(false, null);

  /** The sandwich. Whole weights count independent units; with any others, each row is one unit. */
  public static final StandardErrors ROBUST = new StandardErrors(true, null);

  private final boolean sandwich;
  private final int @Nullable [] cluster;

  private StandardErrors(boolean sandwich, int @Nullable [] cluster) {
    this.sandwich = sandwich;
    this.cluster = cluster;
  }

  /** The model's for counts, and otherwise the sandwich. */
  public static StandardErrors usual(double[] weight) {
    return Weights.areCounts(weight) ? MODEL : ROBUST;
  }

  /**
   * The sandwich in which the rows of a cluster are one unit.
   *
   * @param cluster each input row's, numbered from 0
   */
  public static StandardErrors byCluster(int[] cluster) {
    return new StandardErrors(true, cluster);
  }

  /** If so, a likelihood ratio is no test, and {@link #wald} takes its place. */
  public boolean sandwich() {
    return sandwich;
  }

  /** The clusters, if the errors are by cluster. */
  public Optional<Units> units() {
    return Optional.ofNullable(cluster).map(Units::of);
  }

  /** The same kind of errors for some of the rows. */
  public StandardErrors select(int[] rows) {
    int[] all = cluster;
    return all == null ? this : byCluster(Arrays.stream(rows).map(row -> all[row]).toArray());
  }

  /** The covariance at a maximum. The scores are asked for only if they are needed. */
  public double[][] covariance(
      Newton.Maximum found, Supplier<ScoreResiduals> residuals, Progress progress) {
    if (!sandwich || found.point().length == 0) {
      return found.covariance();
    }
    ScoreResiduals scores = residuals.get();
    double[] sums =
        cluster == null ? byRow(scores, progress) : byCluster(scores, cluster, progress);
    double[][] covariance =
        Matrices.sandwich(
            found.covariance(), Evaluation.ofSums(sums, found.point().length).information());
    for (double[] direction : found.unsettled()) {
      if (Arrays.stream(direction).anyMatch(LinearPredictor::moves)) {
        widen(covariance, found.covariance(), direction);
      }
    }
    return covariance;
  }

  /**
   * A sandwich is small where a term runs to infinity, and predictions must still see that it does.
   * So the model's own variance is added along that direction.
   */
  private static void widen(double[][] covariance, double[][] model, double[] direction) {
    double[] moving = Arrays.stream(direction).map(d -> LinearPredictor.moves(d) ? d : 0).toArray();
    double size = Matrices.quadratic(model, moving) / Math.pow(Matrices.dot(moving, moving), 2);
    for (int j = 0; j < moving.length && Double.isFinite(size); j++) {
      for (int k = 0; k < moving.length; k++) {
        covariance[j][k] += size * moving[j] * moving[k];
      }
    }
  }

  private static double[] byRow(ScoreResiduals scores, Progress progress) {
    int p = scores.inverse().length;
    double[] weight = scores.weight();
    boolean counts = Weights.areCounts(weight);
    return Parallel.sum(
        weight.length,
        Evaluation.sumsLength(p),
        progress,
        () -> {
          ScoreResiduals.Block block = scores.blocks().get();
          double[][] own = scores.scratch();
          return (from, to, sums) -> {
            block.fill(from, to, own);
            for (int i = from; i < to; i++) {
              double factor = counts ? Math.sqrt(weight[i]) : weight[i];
              for (double[] score : own) {
                score[i - from] *= factor;
              }
            }
            addSquares(own, to - from, sums);
          };
        });
  }

  private static double[] byCluster(ScoreResiduals scores, int[] cluster, Progress progress) {
    int p = scores.inverse().length;
    double[] weight = scores.weight();
    int clusters = Arrays.stream(cluster).max().orElse(-1) + 1;
    double[][] totals = new double[p][clusters];
    ScoreResiduals.Block block = scores.blocks().get();
    double[][] own = scores.scratch();
    for (int from = 0; from < weight.length; from += Parallel.BLOCK) {
      progress.check();
      int to = Math.min(weight.length, from + Parallel.BLOCK);
      block.fill(from, to, own);
      for (int i = from; i < to; i++) {
        int unit = cluster[scores.inputRow().applyAsInt(i)];
        for (int j = 0; j < p; j++) {
          totals[j][unit] += weight[i] * own[j][i - from];
        }
      }
    }
    double[] sums = new double[Evaluation.sumsLength(p)];
    addSquares(totals, clusters, sums);
    return sums;
  }

  /** Adds the products of the columns where {@link Evaluation#ofSums} reads the information. */
  private static void addSquares(double[][] columns, int count, double[] sums) {
    int p = columns.length;
    double[] products = new double[p * p];
    Blocks.addCrossProducts(columns, count, products, p);
    for (int at = 0; at < products.length; at++) {
      sums[1 + p + at] += products[at];
    }
  }

  /**
   * Wald's test that no covariate matters. It has no statistic if a term has no finite estimate, or
   * there are too few units for the sandwich.
   */
  public static ChiSquare wald(LinearPredictor predictor, List<Coefficient> coefficients) {
    List<Coefficient> slopes =
        coefficients.subList(coefficients.size() - predictor.centres().length, coefficients.size());
    int[] fitted =
        IntStream.range(0, slopes.size())
            .filter(
                t ->
                    slopes.get(t).status() == Coefficient.Status.ESTIMATED
                        || slopes.get(t).status() == Coefficient.Status.NOT_FINITE)
            .map(t -> 1 + t)
            .toArray();
    Curvature precision =
        Curvature.of(
            Arrays.stream(fitted)
                .mapToObj(j -> Order.take(predictor.covariance()[j], fitted))
                .toArray(double[][]::new));
    boolean unbounded = slopes.stream().anyMatch(c -> c.status() == Coefficient.Status.NOT_FINITE);
    return new ChiSquare(
        unbounded || !precision.ridges().isEmpty()
            ? Double.NaN
            : Matrices.quadratic(precision.inverse(), Order.take(predictor.parameters(), fitted)),
        fitted.length);
  }

  /** The test that no covariate matters: by likelihood ratio where that holds, and else Wald's. */
  public ChiSquare covariateTest(
      ChiSquare ratio, LinearPredictor predictor, List<Coefficient> coefficients) {
    return sandwich ? wald(predictor, coefficients) : ratio;
  }
}
