package org.wearout.core.model;

import org.wearout.core.design.Coding;
import org.wearout.core.lifetimes.AgeRange;

/**
 * A fitted model of life. Implementations are records that check their components, because those
 * are what a model file holds: their names are a stored format.
 */
public interface SurvivalModel {
  /** The columns that a prediction needs. */
  Coding coding();

  /** The ages seen in training; outside them a prediction is an extrapolation. */
  AgeRange ages();

  /** The life of a unit with the given value, never missing, of each covariate of the coding. */
  LifeCurve curve(double[] values);
}
