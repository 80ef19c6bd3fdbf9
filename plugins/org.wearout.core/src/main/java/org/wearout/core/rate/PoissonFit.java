package org.wearout.core.rate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.wearout.core.RefusalException;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Newton;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Progress;

/**
 * A Poisson regression with a log link.
 *
 * <p>A row's count y has the mean m = exposure exp(b0 + x'b), and the estimate maximises the sum of
 * w (y log m - m): McCullagh and Nelder (1989), Generalized Linear Models. Unlike in their
 * quasi-likelihood, a dispersion below 1 never narrows the errors.
 *
 * @param estimate the log of the failures per unit of exposure
 * @param expected each row's expected count
 * @param covariateTest that no covariate matters: by likelihood ratio, divided by the dispersion
 *     for scaled errors, and Wald's for robust ones
 * @param degrees the residual degrees of freedom where the errors are scaled; otherwise 0
 * @param overconfident the terms whose variance is under half of the Poisson one, as a sandwich is
 *     where few rows bear on it
 */
public record PoissonFit(
    LinearPredictor.Estimate estimate,
    double[] expected,
    CountAgreement agreement,
    CountAgreement nullAgreement,
    ChiSquare covariateTest,
    double degrees,
    List<String> overconfident,
    boolean converged) {
  /** What the standard errors assume of the counts' variance. */
  public enum Variance {
    /** It equals the mean. */
    POISSON,
    /** It is the mean times Pearson's dispersion, if that is above 1. */
    SCALED,
    /** Nothing: the sandwich estimate. */
    ROBUST
  }

  public static PoissonFit of(
      FailureCounts counts, DesignMatrix design, Variance variance, Progress progress) {
    return scored(
            counts,
            design,
            variance == Variance.ROBUST ? StandardErrors.ROBUST : StandardErrors.MODEL,
            variance == Variance.SCALED,
            progress)
        .fit();
  }

  /**
   * The fit with errors of a given kind, and its score residuals.
   *
   * @param scaled whether errors from the information are widened by the dispersion
   */
  public static ScoreResiduals.Scored<PoissonFit> scored(
      FailureCounts counts,
      DesignMatrix design,
      StandardErrors errors,
      boolean scaled,
      Progress progress) {
    Variance variance =
        errors.sandwich() ? Variance.ROBUST : scaled ? Variance.SCALED : Variance.POISSON;
    double perUnit = Weights.perUnit(counts.weight());
    if (!(counts.failures() > 0)) {
      throw new RefusalException("No unit failed, so there is nothing to fit.");
    }
    int p = design.width() + 1;
    if (variance != Variance.POISSON
        && (Weights.areCounts(counts.weight()) ? counts.units() : counts.size()) <= p) {
      throw new RefusalException(
          "There are no more rows than terms, so the counts' own spread cannot be judged. Use Poisson errors, or fewer covariates.");
    }
    PoissonLikelihood likelihood = new PoissonLikelihood(counts, design, progress);
    Newton.Maximum found = Newton.maximise(likelihood, new double[p], progress);
    double[] expected = likelihood.expected(found.point());
    CountAgreement agreement = CountAgreement.of(counts, expected, p, progress);
    CountAgreement plain =
        CountAgreement.of(counts, likelihood.expected(new double[p]), 1, progress);
    double scale = variance == Variance.SCALED ? Math.max(1, agreement.dispersion()) : 1;
    ScoreResiduals scores = likelihood.scores(found, expected);
    double[][] covariance =
        Arrays.stream(errors.covariance(found, () -> scores, progress))
            .map(row -> Arrays.stream(row).map(v -> v * scale).toArray())
            .toArray(double[][]::new);
    double[] point = found.point().clone();
    point[0] += likelihood.logRate();
    LinearPredictor.Estimate estimate =
        LinearPredictor.estimate(design, true, point, covariance, found.unsettled());
    ChiSquare test =
        errors.covariateTest(
            ChiSquare.ofLikelihoods(
                agreement.logLikelihood() / scale, plain.logLikelihood() / scale, p - 1),
            estimate.predictor(),
            estimate.coefficients());
    List<Coefficient> table = estimate.coefficients();
    List<String> overconfident =
        IntStream.range(1, p)
            .filter(j -> covariance[j][j] < perUnit * found.covariance()[j][j] / 2)
            .mapToObj(j -> table.get(1 + design.termOf(j - 1)))
            .filter(c -> c.status() == Coefficient.Status.ESTIMATED)
            .map(Coefficient::term)
            .toList();
    double degrees = variance == Variance.SCALED ? counts.units() - p : 0;
    PoissonFit fit =
        new PoissonFit(
            new LinearPredictor.Estimate(
                estimate.predictor(), table.stream().map(c -> c.withDegrees(degrees)).toList()),
            expected,
            agreement,
            plain,
            test,
            degrees,
            overconfident,
            found.converged());
    return new ScoreResiduals.Scored<>(fit, scores);
  }

  /** That of {@link #covariateTest}; an F test where the dispersion is estimated. */
  public double pValue() {
    if (degrees == 0 || covariateTest.degrees() < 1) {
      return covariateTest.pValue();
    }
    return Beta.regularizedBeta(
        degrees / (degrees + covariateTest.statistic()),
        degrees / 2,
        covariateTest.degrees() / 2.0);
  }
}
