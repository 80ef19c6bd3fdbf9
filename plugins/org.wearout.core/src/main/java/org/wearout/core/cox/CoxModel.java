package org.wearout.core.cox;

import java.util.Arrays;
import java.util.List;
import org.wearout.core.design.Coding;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.FewerSteps;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.model.UnknownLife;

/**
 * A fitted Cox model. A unit's values are those of the covariates, then those of the strata.
 *
 * @param predictor the log of the hazard ratio against a unit at the terms' means
 * @param sound false if the fit stopped short of a maximum
 */
public record CoxModel(
    LinearPredictor predictor,
    CoxStrata strata,
    List<CoxBaseline> baselines,
    AgeRange ages,
    boolean sound)
    implements SurvivalModel {
  public CoxModel {
    baselines = List.copyOf(baselines);
    int terms = predictor.centres().length;
    if (predictor.parameters().length != terms + 1
        || baselines.size() != strata.count()
        || baselines.stream()
            .flatMap(baseline -> Arrays.stream(baseline.drift()))
            .anyMatch(drift -> drift.length != terms)) {
      throw new IllegalArgumentException("The baselines do not fit the model");
    }
  }

  @Override
  public Coding coding() {
    return predictor.coding().beside(strata.coding());
  }

  @Override
  public LifeCurve curve(double[] values) {
    int stratum = strata.find(values, predictor.coding().covariates().size());
    return stratum < 0
        ? new UnknownLife("this combination of strata was not seen in training")
        : curve(stratum, values);
  }

  /** The life in a given stratum of a unit with the given values of the covariates. */
  public LifeCurve curve(int stratum, double[] values) {
    return new CoxCurve(predictor, predictor.gradient(values), baselines.get(stratum), sound);
  }

  @Override
  public List<double[]> stepHazards() {
    return baselines.stream().map(CoxBaseline::hazard).toList();
  }

  @Override
  public CoxModel with(FewerSteps rule) {
    return new CoxModel(
        predictor,
        strata,
        baselines.stream().map(baseline -> baseline.with(rule)).toList(),
        ages,
        sound);
  }
}
