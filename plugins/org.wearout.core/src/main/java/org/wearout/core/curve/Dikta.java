package org.wearout.core.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Matrices;
import org.wearout.core.lifetimes.Grain;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.RiskSets;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.logistic.LogisticFit;
import org.wearout.core.logistic.LogisticRegression;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Dikta's semiparametric curve: the product-limit curve with each unit's failure indicator replaced
 * by its chance of having failed, from a logistic model in its exit age and any covariates.
 *
 * <p>Survival is the product over exit ages of 1 - M / Y, where M sums the chances m of the units
 * that leave and Y are at risk: Dikta (1998), Journal of Statistical Planning and Inference 66,
 * with the logistic model of Gebauer (2015), equations 1.13 and 1.14. Unlike there, Y allows for
 * late entry and weights, tied units make one step, and the curve has a variance. That of its log
 * is the sum of (Q - M^2 / Y) / (Y - M)^2, where Q sums m^2, plus g'Vg, where V is the logistic
 * covariance and g sums m (1 - m) x / (Y - M) over the units that have left.
 */
public record Dikta(StepEstimate estimate, LogisticFit logistic) {
  /**
   * Fits the curve to exact and right-censored lifetimes.
   *
   * @param covariates those of the watch's units
   * @param age the name of the exit age among the logistic model's terms
   * @param ageKind whether the age or its logarithm is the term
   */
  public static Dikta fit(
      Watch watch,
      CovariateData covariates,
      String age,
      Covariate.Kind ageKind,
      Progress progress) {
    Lifetimes units = watch.lifetimes();
    double[] exit = units.lower();
    List<Covariate> terms = new ArrayList<>(covariates.coding().covariates());
    terms.add(0, Covariate.spanning(age, ageKind, exit));
    double[][] values =
        Stream.concat(Stream.of(exit), Arrays.stream(covariates.values())).toArray(double[][]::new);
    CovariateData data = new CovariateData(new Coding(terms), exit.length, values);
    boolean[] failed = new boolean[exit.length];
    for (int i = 0; i < failed.length; i++) {
      failed[i] = units.failed(i);
    }
    LogisticFit logistic =
        LogisticRegression.fit(DesignMatrix.of(data, progress), failed, units.weight(), progress);
    return new Dikta(steps(watch, data, logistic, progress), logistic);
  }

  /**
   * The variance has two uncorrelated parts: that of the exit ages, which is Greenwood's when every
   * chance is 0 or 1, and that of the logistic model, by the delta method.
   */
  private static StepEstimate steps(
      Watch watch, CovariateData data, LogisticFit logistic, Progress progress) {
    Lifetimes units = watch.lifetimes();
    double[] weight = units.weight();
    double[] chance = logistic.fitted();
    RiskSets exits = RiskSets.of(Lifetimes.of(units.entry(), units.lower(), units.lower(), weight));
    progress.check();
    double[] atRisk = exits.atRisk(weight);
    double[] failures = sums(exits, i -> units.failed(i) ? weight[i] : 0);
    double[] first = sums(exits, i -> weight[i] * chance[i]);
    double[] second = sums(exits, i -> weight[i] * chance[i] * chance[i]);
    int steps = atRisk.length;
    double[] left = new double[steps];
    double[] survival = new double[steps];
    double[] hazard = new double[steps];
    for (int k = 0; k < steps; k++) {
      left[k] = Ties.before(first[k], atRisk[k]) ? atRisk[k] - first[k] : 0;
      survival[k] = (k == 0 ? 1 : survival[k - 1]) * (left[k] / atRisk[k]);
      hazard[k] = (k == 0 ? 0 : hazard[k - 1]) + first[k] / atRisk[k];
    }
    double[][] divisors = {left, atRisk};
    double[][] errors = modelVariances(exits, data, logistic, divisors, progress);
    double ofSurvival = 0;
    double ofHazard = 0;
    for (int k = 0; k < steps; k++) {
      ofSurvival += Math.max(0, second[k] - first[k] * first[k] / atRisk[k]) / left[k] / left[k];
      ofHazard += second[k] / atRisk[k] / atRisk[k];
      errors[0][k] = survival[k] > 0 ? Math.sqrt(ofSurvival + errors[0][k]) : Double.NaN;
      errors[1][k] = Math.sqrt(ofHazard + errors[1][k]);
    }
    StepCurve curve =
        StepCurve.of(watch, Grain.of(units), exits.times(), survival, errors[0], false);
    return new StepEstimate(curve, atRisk, failures, hazard, errors[1]);
  }

  private static double[] sums(RiskSets exits, IntToDoubleFunction value) {
    double[] values = new double[exits.lifetimes().size()];
    Arrays.setAll(values, value);
    return exits.failing(values);
  }

  /**
   * For each array of divisors, the variance that the logistic model gives the running sum of
   * chances over them.
   */
  private static double[][] modelVariances(
      RiskSets exits,
      CovariateData data,
      LogisticFit logistic,
      double[][] divisors,
      Progress progress) {
    LinearPredictor predictor = logistic.predictor();
    double[][] gradients = new double[divisors.length][predictor.parameters().length];
    double[][] variances = new double[divisors.length][exits.times().length];
    int[] order = Order.of(exits.lifetimes().lower());
    for (int r = 0; r < order.length; r++) {
      if (r % Parallel.BLOCK == 0) {
        progress.check();
      }
      int i = order[r];
      int k = exits.end()[i] - 1;
      double slope =
          exits.lifetimes().weight()[i] * logistic.fitted()[i] * (1 - logistic.fitted()[i]);
      double[] terms = predictor.gradient(data.row(i));
      boolean lastOfStep = r + 1 == order.length || exits.end()[order[r + 1]] - 1 != k;
      for (int d = 0; d < divisors.length; d++) {
        for (int j = 0; j < terms.length; j++) {
          gradients[d][j] += slope * terms[j] / divisors[d][k];
        }
        if (lastOfStep) {
          variances[d][k] = Math.max(0, Matrices.quadratic(predictor.covariance(), gradients[d]));
        }
      }
    }
    return variances;
  }
}
