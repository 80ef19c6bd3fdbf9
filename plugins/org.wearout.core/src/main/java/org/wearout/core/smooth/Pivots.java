package org.wearout.core.smooth;

import java.util.Arrays;
import org.wearout.core.curve.StepEstimate;
import org.wearout.core.curve.Watch;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * For each baseline age, the unit whose survival there does not move when the slopes do. Its terms
 * are the mean of those of the failures so far, each weighted by its share of the cumulative
 * hazard. A unit's curve gains error from the slopes by its distance from that pivot.
 *
 * @param terms the pivot's terms at each age
 */
public record Pivots(double[] ages, double[][] terms) {
  private static final int MOST_AGES = 50;

  /** Fewer failures than this give too rough a mean. */
  private static final int LEAST_FAILURES = 10;

  public Pivots {
    if (ages.length == 0 || terms.length != ages.length) {
      throw new IllegalArgumentException("The pivots do not fit their ages");
    }
    for (int k = 0; k < ages.length; k++) {
      if (!(ages[k] > (k == 0 ? 0 : ages[k - 1])) || terms[k].length != terms[0].length) {
        throw new IllegalArgumentException("Pivot " + k + " is impossible");
      }
    }
  }

  /**
   * From a watch on the baseline scale, its step estimate, and the covariates of all the original
   * rows.
   */
  public static Pivots of(
      Watch watch, StepEstimate estimate, CovariateData covariates, Progress progress) {
    Lifetimes units = watch.lifetimes();
    double[] times = estimate.curve().times();
    double all = units.failures();
    double stride = Math.max(LEAST_FAILURES, all / MOST_AGES);
    int[] stage = new int[times.length];
    double[] ages = new double[MOST_AGES + 2];
    int stages = 0;
    double counted = 0;
    for (int k = 0; k < times.length; k++) {
      stage[k] = stages;
      ages[stages] = times[k];
      counted += estimate.failures()[k];
      if (counted >= stride || k == times.length - 1) {
        stages++;
        counted = 0;
      }
    }
    int width = covariates.coding().termCount();
    double[][] sums = new double[stages][width];
    double[] hazard = new double[stages];
    for (int i = 0; i < units.size() && width > 0; i++) {
      if (i % Parallel.BLOCK == 0) {
        progress.check();
      }
      if (units.failed(i)) {
        int k = Ties.countUpTo(times, units.lower()[i]) - 1;
        double share = units.weight()[i] / estimate.atRisk()[k];
        double[] own = covariates.coding().expand(covariates.row(watch.rows()[i]));
        hazard[stage[k]] += share;
        for (int t = 0; t < width; t++) {
          sums[stage[k]][t] += share * own[t];
        }
      }
    }
    for (int s = 1; s < stages; s++) {
      hazard[s] += hazard[s - 1];
    }
    double[][] terms = new double[stages][width];
    for (int t = 0; t < width; t++) {
      double sum = 0;
      for (int s = 0; s < stages; s++) {
        sum += sums[s][t];
        terms[s][t] = sum / hazard[s];
      }
    }
    return new Pivots(Arrays.copyOf(ages, stages), terms);
  }

  /**
   * The standard error of the log time ratio between a unit with the given terms and the pivot at
   * an age.
   */
  double error(double[] own, double age, LinearPredictor predictor) {
    int passed = Ties.countUpTo(ages, age);
    int before = Math.max(0, passed - 1);
    int after = Math.min(ages.length - 1, passed);
    double part = before == after ? 0 : (age - ages[before]) / (ages[after] - ages[before]);
    double[] distance = new double[predictor.parameters().length];
    for (int t = 0; t < own.length; t++) {
      distance[1 + t] = own[t] - terms[before][t] - part * (terms[after][t] - terms[before][t]);
    }
    return Math.sqrt(Math.max(0, Matrices.quadratic(predictor.covariance(), distance)));
  }
}
