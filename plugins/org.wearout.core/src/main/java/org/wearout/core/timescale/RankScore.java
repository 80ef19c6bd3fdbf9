package org.wearout.core.timescale;

import java.util.Arrays;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.run.Progress;

/**
 * The rank score U (10) and its variance V (13) of Duchesne and Lawless (2002), Semiparametric
 * inference methods for general time scale models, with late entry and case weights.
 *
 * <p>Units are at risk by their age on the scale. U sums, over the failures, the failed unit's
 * {@link RankWeight} less the mean of those at risk, and V sums the covariance of those at risk. V
 * is the variance of U itself, where the paper prints V / n.
 */
public final class RankScore {
  /**
   * A measure whose weight has less variance than this in a risk set, given the others, says
   * nothing.
   */
  private static final double NO_VARIANCE = 1e-12;

  private final ScaleSample sample;
  private final PathPieces pieces;
  private final double failures;

  public RankScore(ScaleSample sample, RankWeight weight) {
    this.sample = sample;
    this.pieces = PathPieces.of(sample, weight);
    this.failures = sample.lifetimes().failures();
  }

  /** The chi-square U' inverse(V) U, with a degree of freedom for each measure. */
  public static double statistic(double[] standardised) {
    return Arrays.stream(standardised).filter(z -> !Double.isNaN(z)).map(z -> z * z).sum();
  }

  /**
   * Each measure's score given those before it, over its standard deviation; NaN if it has none. It
   * is positive when the failures call for more weight on the measure.
   */
  public double[] standardised(double[] weights, Progress progress) {
    double[] running = sample.running(weights);
    return sweep(
        running, (piece, measure) -> pieces.marks().scoreWeight(piece, measure, running), progress);
  }

  /**
   * The largest normal deviate of the tests that units fail while used less than is usual for them.
   * No scale predicts that, but a wait for repair causes it. It needs the current rate as the
   * weight.
   */
  double slowdown(double[] weights, Progress progress) {
    return Arrays.stream(sweep(sample.running(weights), pieces.marks()::slowness, progress))
        .filter(z -> z > 0)
        .max()
        .orElse(0);
  }

  private interface PieceValue {
    double of(int piece, int measure);
  }

  private double[] sweep(double[] running, PieceValue value, Progress progress) {
    progress.check();
    int q = sample.measures();
    RiskSets sets = RiskSets.of(onScale(running));
    double[] units = sets.lifetimes().weight();
    double[] atRisk = sets.atRisk(units);
    double[] failing = sets.failing(units);
    double[] score = new double[q];
    double[][] variance = new double[q][q];
    double[][] values = new double[q][units.length];
    double[][] means = new double[q][];
    double[] terms = new double[units.length];
    for (int k = 0; k < q; k++) {
      progress.check();
      for (int p = 0; p < terms.length; p++) {
        values[k][p] = value.of(p, k);
        terms[p] = units[p] * values[k][p];
      }
      means[k] = sets.atRisk(terms);
      double[] seen = sets.failing(terms);
      for (int t = 0; t < atRisk.length; t++) {
        means[k][t] /= atRisk[t];
        score[k] += seen[t] - failing[t] * means[k][t];
      }
      for (int j = 0; j <= k; j++) {
        for (int p = 0; p < terms.length; p++) {
          terms[p] = units[p] * values[k][p] * values[j][p];
        }
        double[] products = sets.atRisk(terms);
        for (int t = 0; t < atRisk.length; t++) {
          variance[k][j] += failing[t] * (products[t] / atRisk[t] - means[k][t] * means[j][t]);
        }
      }
    }
    return eliminate(score, variance);
  }

  private double[] eliminate(double[] score, double[][] variance) {
    double[] z = new double[score.length];
    for (int k = 0; k < z.length; k++) {
      boolean varies = variance[k][k] > NO_VARIANCE * failures;
      z[k] = varies ? score[k] / Math.sqrt(variance[k][k]) : Double.NaN;
      for (int j = k + 1; varies && j < z.length; j++) {
        double slope = variance[j][k] / variance[k][k];
        score[j] -= slope * score[k];
        for (int m = k + 1; m <= j; m++) {
          variance[j][m] -= slope * variance[m][k];
        }
      }
    }
    return z;
  }

  /** Each piece as a unit of its own that enters where the one before left. */
  private Lifetimes onScale(double[] weights) {
    Lifetimes lifetimes = sample.lifetimes();
    double[] entry = new double[pieces.count()];
    double[] exit = new double[entry.length];
    double[] upper = new double[entry.length];
    double[] units = new double[entry.length];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    for (int i = 0; i < lifetimes.size(); i++) {
      double age = sample.entries().age(i, weights);
      for (int p = pieces.first()[i]; p < pieces.first()[i + 1]; p++) {
        entry[p] = age;
        age = Math.max(pieces.ends().age(p, weights), Math.nextUp(age));
        exit[p] = age;
        units[p] = lifetimes.weight()[i];
      }
      if (lifetimes.failed(i)) {
        upper[pieces.first()[i + 1] - 1] = age;
      }
    }
    return Lifetimes.of(entry, exit, upper, units);
  }
}
