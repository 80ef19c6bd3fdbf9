package org.wearout.steps.life;

import org.wearout.core.acceleration.AccelerationModel;
import org.wearout.core.aft.GroupShapeModel;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.history.CumulativeModel;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Call;
import org.wearout.steps.warning.WarningCode;

/** Says when the Wald limits of a parametric regression are poor, from the model alone. */
public final class WaldDoubts {
  /** The error of the log scale with 10 to 16 failures, by how many units survive. */
  private static final double VAGUE_SCALE = 0.25;

  /** The variance of an exponential's log life with 10 failures. */
  private static final double VAGUE_RATE = 0.1;

  private WaldDoubts() {}

  /** For any model; only a parametric AFT or acceleration model can draw the warning. */
  public static void warn(Call call, SurvivalModel model) {
    if (model instanceof CumulativeModel cumulative) {
      cumulative.fit().ifPresent(fit -> warn(call, fit, "Read them with care."));
    } else if (model instanceof ParametricAft fit) {
      warn(
          call,
          fit,
          "Choose likelihood-ratio limits in AFT Regression or, without covariates, use Life Data Analysis.");
    } else if (model instanceof GroupShapeModel shapes) {
      shapes.groups().forEach(group -> warn(call, group, "Read them with care, or fit one shape."));
    } else if (model instanceof AccelerationModel.Parametric law) {
      warn(call, law.life(), "The Acceleration Test's own estimates have likelihood-ratio limits.");
    }
  }

  /** With whole sentences on what to choose instead. */
  public static void warn(Call call, ParametricAft fit, String advice) {
    double[][] covariance = fit.predictor().covariance();
    int last = covariance.length - 1;
    boolean poor =
        fit.distribution().freeScale()
            ? covariance[last][last] > VAGUE_SCALE * VAGUE_SCALE
            : last == 1 && covariance[0][0] > VAGUE_RATE;
    if (poor && fit.sound()) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          "The model rests on few failures, so its Wald limits miss more often than their level says, mostly by promising"
              + " too long an early life. "
              + advice);
    }
  }
}
