package org.wearout.steps.prediction;

import org.wearout.core.fit.Limits;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.Roughness;

/** One figure asked of a unit's curve. */
sealed interface Question {
  String column();

  double answer(LifeCurve curve, double age);

  Limits limits(LifeCurve curve, double age, double level);

  Roughness roughness(LifeCurve curve, double age);

  /** The ages over which the answer relies on the model. */
  default double from(double age) {
    return 0;
  }

  double to(double age, double answer);

  /** The age by which a share has failed. */
  record Life(String column, double share) implements Question {
    @Override
    public double answer(LifeCurve curve, double age) {
      return curve.quantile(share);
    }

    @Override
    public Limits limits(LifeCurve curve, double age, double level) {
      return curve.quantileLimits(share, level);
    }

    @Override
    public Roughness roughness(LifeCurve curve, double age) {
      return curve.quantileRoughness(share);
    }

    @Override
    public double to(double age, double answer) {
      return answer;
    }
  }

  /** The chance of reaching an age. */
  record Survival(String column, double time) implements Question {
    @Override
    public double answer(LifeCurve curve, double age) {
      return curve.survival(time);
    }

    @Override
    public Limits limits(LifeCurve curve, double age, double level) {
      return curve.survivalLimits(time, level);
    }

    @Override
    public Roughness roughness(LifeCurve curve, double age) {
      return curve.survivalRoughness(time);
    }

    @Override
    public double to(double age, double answer) {
      return time;
    }
  }

  /** The chance of failing within a horizon from the present age. */
  record Chance(String column, double horizon) implements Question {
    @Override
    public double answer(LifeCurve curve, double age) {
      return curve.failureChance(age, horizon);
    }

    @Override
    public Limits limits(LifeCurve curve, double age, double level) {
      return curve.failureChanceLimits(age, horizon, level);
    }

    @Override
    public Roughness roughness(LifeCurve curve, double age) {
      return curve.failureChanceRoughness(age, horizon);
    }

    @Override
    public double from(double age) {
      return age;
    }

    @Override
    public double to(double age, double answer) {
      return age + horizon;
    }
  }
}
