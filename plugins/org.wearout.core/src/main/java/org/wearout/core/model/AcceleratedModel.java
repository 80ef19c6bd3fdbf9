package org.wearout.core.model;

import org.wearout.core.design.Coding;
import org.wearout.core.fit.LinearPredictor;

/** A model in which covariates stretch or shrink the time axis. */
public interface AcceleratedModel extends SurvivalModel {
  /** The location of log life: its slopes, with their covariance. */
  LinearPredictor predictor();

  @Override
  default Coding coding() {
    return predictor().coding();
  }

  /** The log of how many times longer a unit lives than one at the training data's mean terms. */
  default double logTimeRatio(double[] values) {
    return predictor().at(values) - predictor().parameters()[0];
  }
}
