package org.wearout.core.smooth;

import org.wearout.core.design.Coding;
import org.wearout.core.design.CovariateData;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.model.AcceleratedModel;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/** Converts lifetimes to the baseline scale of an accelerated model. */
public final class BaselineAges {
  /** The predictor of a model without covariates. */
  public static final LinearPredictor NO_EFFECTS =
      new LinearPredictor(Coding.NONE, new double[0], new double[1], new double[1][1]);

  /** Keeps the ages of units whose time ratio ran to infinity finite. */
  private static final double MOST_LOG_RATIO = 200;

  private BaselineAges() {}

  /** Divides each unit's ages by its time ratio. The covariates are coded as the model's. */
  public static Lifetimes of(
      Lifetimes lifetimes, CovariateData covariates, AcceleratedModel model, Progress progress) {
    double[] factor = new double[lifetimes.size()];
    for (int i = 0; i < factor.length; i++) {
      if (i % Parallel.BLOCK == 0) {
        progress.check();
      }
      factor[i] =
          Math.exp(
              -Math.max(
                  -MOST_LOG_RATIO,
                  Math.min(MOST_LOG_RATIO, model.logTimeRatio(covariates.row(i)))));
    }
    return lifetimes.scaled(factor);
  }
}
