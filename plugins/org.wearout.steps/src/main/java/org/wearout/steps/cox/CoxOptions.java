package org.wearout.steps.cox;

import java.util.List;
import org.wearout.core.cox.CoxStrata;
import org.wearout.steps.Ports;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
import org.wearout.steps.table.ColumnType;

/** The settings that only Cox Regression has. */
final class CoxOptions {
  private static final String CHECKS = "Checking the model";

  /** The choices for {@link CoxTies}. */
  enum TiedFailures implements Choice {
    @Shown(
        label = "Efron",
        help = "Accurate even when many failures share an age, as with whole years.")
    EFRON,
    @Shown(
        label = "Breslow",
        help =
            "Simpler, and the default of some other programs. It understates effects when ties are many.")
    BRESLOW
  }

  /** The choices for {@link TimeTransform}. */
  enum Trend implements Choice {
    @Shown(
        label = "Share failed",
        help = "The share failed by that age (Kaplan-Meier), which a few extreme ages cannot sway.")
    KM,
    @Shown(label = "Age", help = "Age itself, which stresses the oldest failures.")
    IDENTITY,
    @Shown(
        label = "Log of age",
        help = "The logarithm of age, which stresses the youngest failures.")
    LOG,
    @Shown(label = "Rank of age", help = "The age's place among all exit ages.")
    RANK
  }

  /** The choices for {@link ProportionalityTest.Method}. */
  enum AssumptionTest implements Choice {
    @Shown(
        label = "Score test",
        help = "The exact test, as in R's survival package from version 3.")
    SCORE,
    @Shown(
        label = "Grambsch and Therneau (1994)",
        help = "The older approximation, for comparing with earlier studies.")
    GRAMBSCH_THERNEAU
  }

  static final Option<List<String>> STRATA =
      Options.columns(
              "strata",
              "Strata",
              "Categories whose groups each get a baseline of their own instead of a hazard ratio. Use it for a category whose effect"
                  + " changes with age. At most "
                  + CoxStrata.MAX
                  + " combinations of levels.",
              Ports.TABLE,
              ColumnType.PLAIN)
          .in("Covariates")
          .asExplanatory();
  static final Option<TiedFailures> TIES =
      Options.choice(
              "ties",
              "Failures at the same age",
              "How failures that share an age are handled.",
              TiedFailures.EFRON)
          .in("Model");
  static final Option<Trend> TRANSFORM =
      Options.choice(
              "timeTransform",
              "Look for a trend along",
              "The measure of age along which the Schoenfeld test looks for a change in each effect.",
              Trend.KM)
          .in(CHECKS)
          .asAdvanced();
  static final Option<AssumptionTest> TEST =
      Options.choice(
              "assumptionTest",
              "Form of the test",
              "Which form of the Schoenfeld test to use.",
              AssumptionTest.SCORE)
          .in(CHECKS)
          .asAdvanced();
  static final Option<Boolean> LIST_SCHOENFELD =
      Options.toggle(
              "listSchoenfeld",
              "List the Schoenfeld residuals",
              "Their table has a row for each failure and term. Switch it off to leave that table empty when there are very many; the test and"
                  + " the chart are made either way.",
              true)
          .in(CHECKS)
          .asAdvanced();

  static final List<Option<?>> OWN = List.of(STRATA, TIES, TRANSFORM, TEST, LIST_SCHOENFELD);

  private CoxOptions() {}
}
