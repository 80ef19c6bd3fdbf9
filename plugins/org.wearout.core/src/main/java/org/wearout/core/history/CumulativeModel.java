package org.wearout.core.history;

import java.util.Optional;
import org.wearout.core.acceleration.AccelerationModel;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.design.Coding;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.semiparametric.SemiparametricAft;

/** A model in which covariates set the rate at which life is used up. See {@link History}. */
public sealed interface CumulativeModel extends SurvivalModel {
  /** The model, if wear adds up in it. It does under every law of acceleration. */
  static Optional<CumulativeModel> of(SurvivalModel model) {
    if (model instanceof AccelerationModel law) {
      return Optional.of(new Stressed(law));
    }
    return model instanceof CumulativeModel own ? Optional.of(own) : Optional.empty();
  }

  /** The model of a unit whose covariates stay the same. */
  SurvivalModel steady();

  /** The log of the time in which a unit with these values uses a fixed amount of life. */
  double logPace(double[] values);

  /** The fit whose location of log life {@link #logPace} is, if it has a distribution. */
  Optional<ParametricAft> fit();

  /** The values as that fit takes them. */
  default double[] fitValues(double[] values) {
    return values;
  }

  @Override
  default Coding coding() {
    return steady().coding();
  }

  @Override
  default AgeRange ages() {
    return steady().ages();
  }

  @Override
  default LifeCurve curve(double[] values) {
    return steady().curve(values);
  }

  /** With a named distribution of life. */
  record Parametric(ParametricAft steady) implements CumulativeModel {
    @Override
    public double logPace(double[] values) {
      return steady.predictor().at(values);
    }

    @Override
    public Optional<ParametricAft> fit() {
      return Optional.of(steady);
    }
  }

  /** With a step curve as its baseline. */
  record Ranked(SemiparametricAft steady) implements CumulativeModel {
    @Override
    public double logPace(double[] values) {
      return steady.settles(values) ? steady.logTimeRatio(values) : Double.NaN;
    }

    @Override
    public Optional<ParametricAft> fit() {
      return Optional.empty();
    }
  }

  /** Under a law of acceleration. What is stored is the steady model. */
  record Stressed(AccelerationModel steady) implements CumulativeModel {
    @Override
    public double logPace(double[] values) {
      return steady.law().allows(values[0]) && !Double.isNaN(steady.curve(values).riskScore())
          ? steady.life().predictor().at(fitValues(values)) + steady.law().offset(values[0])
          : Double.NaN;
    }

    @Override
    public Optional<ParametricAft> fit() {
      return steady.life() instanceof ParametricAft life ? Optional.of(life) : Optional.empty();
    }

    @Override
    public double[] fitValues(double[] values) {
      double[] terms = values.clone();
      terms[0] = steady.law().term(values[0]);
      return terms;
    }
  }
}
