package org.wearout.steps.forecast;

import java.util.Arrays;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.policy.Kinds;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** The warnings of a step that plans from a model for rows of units. */
public final class ModelDoubts {
  private ModelDoubts() {}

  /**
   * Warns of covariates outside the training range, and of what the kinds' curves say against
   * themselves.
   */
  public static void warn(Call call, SurvivalModel model, double[][] columns, Kinds kinds) {
    for (int c = 0; c < columns.length; c++) {
      Covariate covariate = model.coding().covariates().get(c);
      long outside =
          Arrays.stream(columns[c])
              .filter(
                  value ->
                      Ties.before(value, covariate.least()) || Ties.before(covariate.most(), value))
              .count();
      if (outside > 0) {
        call.warn(
            WarningCode.EXTRAPOLATION,
            "In "
                + Words.count(outside, "row")
                + ", "
                + Words.quote(covariate.name())
                + " is outside the training range, "
                + Words.number(covariate.least(), 6)
                + " to "
                + Words.number(covariate.most(), 6)
                + ".");
      }
    }
    kinds.values().stream()
        .flatMap(values -> model.curve(values).caution().stream())
        .distinct()
        .forEach(
            caution ->
                call.warn(
                    WarningCode.MODEL_DOUBTFUL, "For some or all of the units, " + caution + "."));
  }

  /** Says that the model has no limits, and what follows from that. */
  public static void warnOfNoLimits(Call call, String consequence) {
    call.warn(
        WarningCode.LIMITS_ROUGH,
        "The model gives no limits for some or all of the units, so "
            + consequence
            + ". A parametric model has them.");
  }
}
