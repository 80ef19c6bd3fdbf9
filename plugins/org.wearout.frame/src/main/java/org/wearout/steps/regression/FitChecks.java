package org.wearout.steps.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.wearout.core.aft.AftEstimator;
import org.wearout.core.aft.AftFit;
import org.wearout.core.aft.DistributionCheck;
import org.wearout.core.aft.LifeDistribution;
import org.wearout.core.design.CovariateData;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.fit.Coefficient;
import org.wearout.core.fit.Influence;
import org.wearout.core.fit.ScoreResiduals;
import org.wearout.core.fit.StandardErrors;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.input.Rows;
import org.wearout.steps.input.Sample;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/**
 * The warnings of a fit that has been checked against its data, in the same words for every step.
 */
public final class FitChecks {
  private static final int NAMED_ROWS = 5;

  private FitChecks() {}

  /**
   * Warns that a distribution does not fit.
   *
   * @param distribution its name, such as "Weibull"
   * @param advice whole sentences on what to choose instead
   */
  public static void warnOfMisfit(
      Call call, DistributionCheck.Misfit misfit, String distribution, String advice) {
    call.warn(
        WarningCode.POOR_FIT,
        "The "
            + distribution
            + " distribution does not fit these lives ("
            + Words.pValue(misfit.pValue())
            + "): units fail at "
            + Words.number(misfit.young(), 2)
            + " times its rate when young, "
            + Words.number(misfit.middle(), 2)
            + " times in mid-life and "
            + Words.number(misfit.old(), 2)
            + " times when old. "
            + (misfit.fades()
                ? "A share of the units may never fail. "
                : "Early failures may be mixed with wear-out. ")
            + "Predicted lives and their limits can be far off. "
            + advice);
  }

  /**
   * The search for a row that decides a slope of a regression on lifetimes.
   *
   * @param refit gives the coefficients of the same model for part of the sample
   */
  public static Influence.Search search(
      Sample sample,
      DesignMatrix design,
      List<Coefficient> coefficients,
      BiFunction<Lifetimes, Influence.Rest, List<Coefficient>> refit) {
    Lifetimes lifetimes = sample.lifetimes();
    return new Influence.Search(
        sample.covariates(),
        design,
        lifetimes.weight(),
        Weights.effective(lifetimes).failures(),
        coefficients,
        rest -> refit.apply(rest.of(lifetimes), rest));
  }

  /** The rows that decide a slope of a parametric AFT fit. */
  public static Optional<Influence> influence(
      Sample sample,
      DesignMatrix design,
      ScoreResiduals.Scored<AftFit> scored,
      StandardErrors errors,
      Progress progress) {
    LifeDistribution distribution = scored.fit().model().distribution();
    return search(
            sample,
            design,
            scored.fit().coefficients(),
            (left, rest) ->
                AftEstimator.scored(
                        left, rest.design(), distribution, errors.select(rest.rows()), progress)
                    .fit()
                    .coefficients())
        .byCovariatesAndScores(scored::scores, progress);
  }

  /** Warns of the rows that decide a slope, by their numbers in the input. */
  public static void warnOfInfluence(Call call, Influence found, Rows rows, CovariateData data) {
    int[] at = found.rows();
    boolean one = at.length == 1;
    String named =
        Arrays.stream(at)
            .limit(NAMED_ROWS)
            .mapToObj(row -> String.valueOf(rows.kept()[row] + 1))
            .collect(Collectors.joining(", "));
    String why =
        found.outlying().stream()
            .mapToObj(
                c ->
                    " There "
                        + Words.quote(data.coding().names().get(c))
                        + " is "
                        + (one ? "" : "such as ")
                        + Words.number(data.values()[c][at[0]])
                        + ", far from the other rows.")
            .findFirst()
            .orElse("");
    call.warn(
        WarningCode.INFLUENTIAL_ROW,
        "The estimate for "
            + Words.quote(found.with().term())
            + " is decided by "
            + (one ? "row " : "rows ")
            + named
            + (at.length > NAMED_ROWS ? " and " + (at.length - NAMED_ROWS) + " more" : "")
            + ": it is "
            + figure(found.with())
            + ", and without "
            + (one ? "that row " : "those rows ")
            + figure(found.without())
            + "."
            + why
            + " Look for a typing error or a placeholder, and empty such a cell to leave its row out.");
  }

  private static String figure(Coefficient coefficient) {
    return Words.number(coefficient.estimate())
        + " (standard error "
        + Words.number(coefficient.stdError(), 2)
        + ")";
  }
}
