package org.wearout.core.timescale;

import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.Coding;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;

/** A time scale with a Weibull or lognormal life on it. */
public record ParametricTimeScale(UsageScale scale, ParametricAft baseline, AgeRange ages)
    implements SurvivalModel {
  public ParametricTimeScale {
    if (!baseline.coding().covariates().isEmpty()) {
      throw new IllegalArgumentException("The baseline has covariates");
    }
  }

  @Override
  public Coding coding() {
    return scale.coding();
  }

  @Override
  public LifeCurve curve(double[] values) {
    return new ScaleCurve(scale, values.clone(), baseline.curve(new double[0]), ages);
  }
}
