package org.wearout.core.screening;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.cox.CoxEstimator;
import org.wearout.core.cox.CoxFit;
import org.wearout.core.cox.CoxTies;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;

/**
 * The BIC of a survival regression, with the log of the number of failures as the price of a term.
 * A subset's cost is estimated by the Wald statistic, in the fit of all covariates, of those that
 * it leaves out.
 *
 * <p>Against the fit without covariates, that is k max(2, log d) - LR, for k terms, d failures and
 * the likelihood ratio LR: Volinsky and Raftery (2000), Biometrics 56. The floor of 2, which is the
 * AIC's price, is an addition.
 */
public final class LikelihoodCriterion implements SubsetCriterion {
  private final CovariateData data;
  private final BiFunction<DesignMatrix, Progress, Regression> regress;
  private final double price;

  private record Regression(
      LinearPredictor predictor,
      List<Coefficient> coefficients,
      ChiSquare test,
      boolean converged) {}

  private LikelihoodCriterion(
      Lifetimes lifetimes,
      CovariateData data,
      BiFunction<DesignMatrix, Progress, Regression> regress) {
    this.data = data;
    this.regress = regress;
    // With a handful of failures, a term still costs what it does in the AIC.
    this.price = Math.max(2, Math.log(lifetimes.failures()));
  }

  /** By Cox's partial likelihood, with Efron's rule for ties. */
  public static LikelihoodCriterion cox(Lifetimes lifetimes, CovariateData data) {
    // Sorted here once, the rows are read in sequence by every fit.
    int[] order = Order.of(lifetimes.lower());
    Lifetimes sorted = lifetimes.select(order);
    return new LikelihoodCriterion(
        sorted,
        data.select(order),
        (design, progress) -> {
          CoxFit fit = CoxEstimator.fit(sorted, design, CoxTies.EFRON, progress);
          return new Regression(
              fit.model().predictor(),
              fit.coefficients(),
              fit.covariateTest(),
              fit.model().sound());
        });
  }

  /**
   * By the likelihood of a Weibull AFT model, which also takes failures known only within an
   * interval.
   */
  public static LikelihoodCriterion weibull(Lifetimes lifetimes, CovariateData data) {
    return new LikelihoodCriterion(
        lifetimes,
        data,
        (design, progress) -> {
          AftFit fit = AftEstimator.fit(lifetimes, design, LifeDistribution.WEIBULL, progress);
          return new Regression(
              fit.model().predictor(),
              fit.coefficients(),
              fit.covariateTest(),
              fit.model().sound());
        });
  }

  private Regression regress(int subset, Progress progress) {
    return regress.apply(DesignMatrix.of(CovariateSubsets.take(data, subset), progress), progress);
  }

  @Override
  public SubsetFit fit(int subset, Progress progress) {
    if (subset == 0) {
      return new SubsetFit(0, 0, 0, 0, Double.NaN, List.of(), true);
    }
    Regression fit = regress(subset, progress);
    List<String> unbounded =
        fit.coefficients.stream()
            .filter(c -> c.status() == Coefficient.Status.NOT_FINITE)
            .map(Coefficient::term)
            .filter(term -> !term.equals(Coefficient.INTERCEPT))
            .toList();
    ChiSquare test = fit.test;
    return new SubsetFit(
        subset,
        test.degrees(),
        test.statistic(),
        price * test.degrees() - test.statistic(),
        Double.NaN,
        unbounded,
        fit.converged);
  }

  @Override
  public void estimateAll(Estimates estimates, Progress progress) {
    List<Covariate> covariates = data.coding().covariates();
    int all = CovariateSubsets.all(covariates.size());
    LinearPredictor full = regress(all, progress).predictor;
    int[] owners =
        IntStream.range(0, covariates.size())
            .flatMap(c -> IntStream.range(0, covariates.get(c).termCount()).map(t -> c))
            .toArray();
    int end = 1 + owners.length;
    double[][] covariance =
        Arrays.stream(full.covariance(), 1, end)
            .map(row -> Arrays.copyOfRange(row, 1, end))
            .toArray(double[][]::new);
    new SubsetSweep(
            covariance, Arrays.copyOfRange(full.parameters(), 1, end), owners, covariates.size())
        .visitAll(
            (omitted, wald, terms) -> estimates.accept(all & ~omitted, wald - price * terms),
            progress);
  }

  @Override
  public double cost(SubsetFit fit) {
    return fit.bic();
  }
}
