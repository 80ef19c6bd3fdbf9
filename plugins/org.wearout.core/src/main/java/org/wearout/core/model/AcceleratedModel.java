package org.wearout.core.model;

/** A model in which covariates stretch or shrink the time axis. */
public interface AcceleratedModel extends SurvivalModel {
  /** The log of how many times longer a unit lives than one at the training data's mean terms. */
  double logTimeRatio(double[] values);
}
