package org.wearout.steps.screening;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.kernel.ExitModel;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;
import org.wearout.core.screening.CovariateSubsets;
import org.wearout.core.screening.LeastSquaresCriterion;
import org.wearout.core.screening.LikelihoodCriterion;
import org.wearout.core.screening.SubsetCriterion;
import org.wearout.core.screening.SubsetFit;
import org.wearout.core.screening.SubsetSearch;
import org.wearout.core.screening.TermCorrelations;
import org.wearout.steps.Call;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.Sample;
import org.wearout.steps.regression.RedundantCovariates;
import org.wearout.steps.report.Words;

/**
 * All that a run of Covariate Screening found.
 *
 * @param correlations those of all the covariates
 * @param candidates the names of the covariates that are not redundant, to which the search's
 *     positions refer
 */
record ScreeningRun(
    Sample sample,
    ScreeningCriterion criterion,
    TermCorrelations correlations,
    List<String> candidates,
    SubsetSearch search,
    int perSize) {
  /** The chance that noise is chosen and passes for more. */
  private static final double NOISE_LEVEL = 0.03;

  static ScreeningRun of(Call call, ScreeningCriterion criterion, int perSize) {
    Progress progress = call.progress();
    Sample sample =
        Sample.read(
                call,
                criterion == ScreeningCriterion.WEIBULL
                    ? EnumSet.of(LifetimeColumns.Need.POSITIVE, LifetimeColumns.Need.FAILURES)
                    : EnumSet.of(LifetimeColumns.Need.FAILURES))
            .withUsableReferences(call);
    Lifetimes lifetimes = sample.effective().lifetimes();
    CovariateData all = sample.covariates();
    if (criterion != ScreeningCriterion.WEIBULL && lifetimes.hasIntervals()) {
      throw new RefusalException(
          "Some failures are known only to lie between two ages, and this criterion needs exact ages. Set "
              + CovariateScreening.CRITERION.cite()
              + " to \"weibull\".");
    }
    if (all.coding().termCount() > SubsetSearch.MAX_TERMS) {
      throw new RefusalException(
          "The covariates make "
              + all.coding().termCount()
              + " terms, and the limit for screening is "
              + SubsetSearch.MAX_TERMS
              + ". Choose fewer, or group the levels of the larger categories.");
    }
    int usable = CovariateSubsets.all(all.values().length);
    for (int c : RedundantCovariates.warn(call, DesignMatrix.of(all, progress))) {
      usable &= ~(1 << c);
    }
    if (usable == 0) {
      throw new RefusalException(
          "Every covariate is constant, with one value in every row: "
              + Words.list(all.coding().names(), SubsetSearch.MAX_CANDIDATES)
              + ". Choose others.");
    }
    CovariateData data = CovariateSubsets.take(all, usable);
    int count = Integer.bitCount(usable);
    SubsetCriterion judge =
        switch (criterion) {
          case COX -> LikelihoodCriterion.cox(lifetimes, data);
          case WEIBULL -> LikelihoodCriterion.weibull(lifetimes, data);
          case R_SQUARED ->
              new LeastSquaresCriterion(
                  TermCorrelations.of(lifetimes, data, progress), count, lifetimes.units());
        };
    return new ScreeningRun(
        sample,
        criterion,
        TermCorrelations.of(lifetimes, all, progress),
        data.coding().names(),
        SubsetSearch.run(judge, count, perSize, progress.part(0.25, 1)),
        perSize);
  }

  List<String> names(SubsetFit fit) {
    return CovariateSubsets.members(fit.subset()).mapToObj(candidates::get).toList();
  }

  /** The candidates' positions, from the one that adds most beside the other chosen ones. */
  List<Integer> ranking() {
    return Arrays.stream(
            Order.of(
                IntStream.range(0, candidates.size()).mapToDouble(c -> -search.gain(c)).toArray()))
        .boxed()
        .toList();
  }

  /**
   * The chosen covariates that add no more than the best of the others would by chance, were all of
   * those noise. The p-value of each is multiplied by the number of candidates for its place.
   */
  List<String> withinNoise() {
    int rivals = candidates.size() - search.chosen().size() + 1;
    return ranking().stream()
        .filter(c -> chosen(c) && !(rivals * search.besideChosen(c).pValue() < NOISE_LEVEL))
        .map(candidates::get)
        .toList();
  }

  boolean chosen(int candidate) {
    return CovariateSubsets.has(search.chosen().subset(), candidate);
  }

  /** The names of the correlations' rows: the terms, then the exit age if it varies. */
  List<String> variables() {
    return Stream.concat(
            correlations.names().stream(),
            correlations.exitVaries() ? Stream.of(ExitModel.AGE) : Stream.empty())
        .toList();
  }
}
