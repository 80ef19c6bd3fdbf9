package org.wearout.core.model;

import java.util.List;
import org.wearout.core.design.Coding;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.FewerSteps;

/**
 * A fitted model of life. Implementations check their parts as they are made, since a model file
 * may be damaged.
 */
public interface SurvivalModel {
  /** The columns that a prediction needs. */
  Coding coding();

  /** The ages seen in training; outside them a prediction is an extrapolation. */
  AgeRange ages();

  /** The ages seen among the units that show how this one's failure rate changes with age. */
  default AgeRange agesOf(double[] values) {
    return ages();
  }

  /** The life of a unit with the given value, never missing, of each covariate of the coding. */
  LifeCurve curve(double[] values);

  /** The cumulative hazard of each of its curves whose steps grow in number with the data. */
  default List<double[]> stepHazards() {
    return List.of();
  }

  /** The same model, with those curves shortened for storing. */
  default SurvivalModel with(FewerSteps rule) {
    return this;
  }
}
