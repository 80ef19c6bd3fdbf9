package org.wearout.core.semiparametric;

import java.util.ArrayList;
import java.util.List;
import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Coefficient;

/**
 * A fit by weighted least squares.
 *
 * @param weightSum the share of all lives that the failures seen stand for
 * @param lopsided whether failures among very few units, before most came under watch, take the
 *     weight of the later ones
 * @param fragile the terms that so few failures carry that resampling cannot measure their error
 * @param covariateTest the Wald test that no covariate matters
 */
public record StuteFit(
    BaselineFit baseline,
    List<Coefficient> coefficients,
    double weightSum,
    boolean lopsided,
    List<String> fragile,
    ChiSquare covariateTest) {
  /** Below this sum of weights the slopes are pulled noticeably towards 0. */
  public static final double LEAST_WEIGHT_SUM = 0.9;

  /**
   * In errors of a difference between independent estimates, which these two are not: it errs
   * towards silence.
   */
  private static final double DISPUTE = 3;

  /**
   * The terms on which a rank fit to the same data disagrees. Only the Stute estimate is biased
   * when entry or censoring depends on the covariates, which the sum of weights does not reveal.
   */
  public List<String> disputedBy(RankFit rank) {
    List<String> disputed = new ArrayList<>();
    for (int t = 0; t < rank.coefficients().size(); t++) {
      Coefficient own = coefficients.get(1 + t);
      Coefficient other = rank.coefficients().get(t);
      if (Math.abs(own.estimate() - other.estimate())
          > DISPUTE * Math.hypot(own.stdError(), other.stdError())) {
        disputed.add(own.term());
      }
    }
    return disputed;
  }
}
