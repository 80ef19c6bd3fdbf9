package org.wearout.core.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Evaluation;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Newton;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/**
 * Fits Cox's model to exact and right-censored lifetimes with late entry, weights and strata.
 *
 * <p>The failure rate in stratum s is h_s(t) exp(x'b). The estimate maximises the sum over failures
 * of w (x'b - log S), where S sums w exp(x'b) over the stratum's rows at risk, each on (entry,
 * exit]: Cox (1972), Regression models and life-tables, JRSS B 34. Tied failures share one S, as in
 * Breslow (1974), Biometrics 30, or leave it one by one, as in Efron (1977), JASA 72; see {@link
 * HazardSteps}. Unlike in R, Efron's rule counts a row of whole weight w as w tied units.
 */
public final class CoxEstimator {
  /**
   * A column with less information than this per failure, beyond the earlier columns', has only
   * rounding error.
   */
  private static final double NO_INFORMATION = 1e-10;

  /**
   * A variance above this, both over a term's range and against that at the start, means that
   * nothing holds the term.
   */
  private static final double LOOSE = 1e4;

  private CoxEstimator() {}

  /** A fit with one baseline. */
  public static CoxFit fit(
      Lifetimes lifetimes, DesignMatrix design, CoxTies ties, Progress progress) {
    return fit(lifetimes, design, CovariateData.numeric(lifetimes.size()), ties, progress);
  }

  /** A fit with a baseline for each combination of the levels of some categories. */
  public static CoxFit fit(
      Lifetimes lifetimes,
      DesignMatrix design,
      CovariateData categories,
      CoxTies ties,
      Progress progress) {
    return fit(lifetimes, design, categories, ties, StandardErrors.MODEL, progress);
  }

  /** The same with errors of a given kind. */
  public static CoxFit fit(
      Lifetimes lifetimes,
      DesignMatrix design,
      CovariateData categories,
      CoxTies ties,
      StandardErrors errors,
      Progress progress) {
    double failures = lifetimes.failures();
    if (!(failures > 0)) {
      throw new RefusalException("No unit failed, so there is nothing to fit.");
    }
    CoxStrata strata = CoxStrata.of(categories);
    int[] stratum = new int[lifetimes.size()];
    if (strata.count() > 1) {
      Arrays.setAll(stratum, i -> strata.find(categories.row(i), 0));
    }
    CoxTimeline timeline = CoxTimeline.of(lifetimes, stratum, strata.count(), progress);
    double[][] columns =
        Parallel.map(
                design.width(),
                progress.silent(),
                j -> Order.take(design.columns()[j], timeline.order()))
            .toArray(double[][]::new);

    PartialLikelihood likelihood = new PartialLikelihood(timeline, columns, ties, progress);
    Evaluation plain = likelihood.apply(new double[columns.length]);
    int[] kept = informative(plain.information(), NO_INFORMATION * failures);
    if (kept.length < columns.length) {
      likelihood =
          new PartialLikelihood(
              timeline,
              Arrays.stream(kept).mapToObj(j -> columns[j]).toArray(double[][]::new),
              ties,
              progress);
    }
    Newton.Maximum found = Newton.maximise(likelihood, new double[kept.length], progress);
    // The search may have ended on a step that it did not take.
    Evaluation best = likelihood.apply(found.point());

    DesignMatrix fitted = design.keep(kept);
    PartialLikelihood solved = likelihood;
    LinearPredictor.Estimate estimate =
        LinearPredictor.estimate(
            fitted,
            false,
            found.point(),
            errors.covariance(found, () -> solved.scores(found.covariance()), progress),
            unsettled(
                found,
                fitted,
                Arrays.stream(kept).mapToDouble(j -> plain.information()[j][j]).toArray()));
    List<CoxBaseline> baselines =
        CoxBaselines.of(
            likelihood,
            fitted,
            CoxBaselines.levels(likelihood, lifetimes, stratum, strata.count()),
            errors.units(),
            progress);
    List<String> uninformative =
        IntStream.range(0, columns.length)
            .filter(j -> Arrays.binarySearch(kept, j) < 0)
            .mapToObj(j -> design.coding().terms().get(design.termOf(j)))
            .toList();
    return new CoxFit(
        new CoxModel(estimate.predictor(), strata, baselines, lifetimes.ages(), found.converged()),
        estimate.coefficients(),
        uninformative,
        best.value(),
        plain.value(),
        kept.length,
        new CoxDiagnostics(likelihood, fitted, found.covariance(), estimate.coefficients()));
  }

  /**
   * A term that runs to infinity can empty the risk sets that informed another, which then stops
   * anywhere without drifting.
   */
  private static List<double[]> unsettled(
      Newton.Maximum found, DesignMatrix design, double[] startInformation) {
    List<double[]> directions = new ArrayList<>(found.unsettled());
    if (directions.stream().flatMapToDouble(Arrays::stream).anyMatch(LinearPredictor::moves)) {
      double[] loose = new double[design.width()];
      Arrays.setAll(
          loose,
          j ->
              found.covariance()[j][j]
                          * Math.min(design.span(j) * design.span(j), startInformation[j])
                      > LOOSE
                  ? 1
                  : 0);
      directions.add(loose);
    }
    return directions;
  }

  /** The columns that still have information once the earlier ones are eliminated. */
  private static int[] informative(double[][] information, double least) {
    double[][] left = Arrays.stream(information).map(double[]::clone).toArray(double[][]::new);
    IntStream.Builder kept = IntStream.builder();
    for (int j = 0; j < left.length; j++) {
      if (left[j][j] > least) {
        kept.add(j);
        for (int a = j + 1; a < left.length; a++) {
          for (int b = j + 1; b <= a; b++) {
            left[a][b] -= left[a][j] * left[b][j] / left[j][j];
          }
        }
      }
    }
    return kept.build().toArray();
  }
}
