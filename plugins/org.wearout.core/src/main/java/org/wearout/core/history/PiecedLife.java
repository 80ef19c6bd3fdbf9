package org.wearout.core.history;

import java.util.List;
import java.util.Optional;
import org.wearout.core.fit.Limits;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.Roughness;
import org.wearout.core.model.SurvivalModel;

/**
 * A life whose failure rate at each age is that of the covariates then in force. Only a chance of
 * failing within the last spell has limits.
 */
final class PiecedLife implements LifeCurve {
  private final History history;
  private final List<LifeCurve> curves;
  private final LifeCurve last;

  PiecedLife(SurvivalModel model, History history) {
    this.history = history;
    curves = history.values().stream().map(model::curve).toList();
    last = curves.get(curves.size() - 1);
  }

  /** The log of the chance of passing through a spell, up to an age. */
  private double through(int spell, double age) {
    LifeCurve curve = curves.get(spell);
    return curve.logSurvival(Math.min(age, history.end(spell)))
        - curve.logSurvival(history.start(spell));
  }

  @Override
  public double logSurvival(double time) {
    double sum = 0;
    for (int k = 0; k < curves.size() && history.start(k) < time; k++) {
      sum += through(k, time);
    }
    return sum;
  }

  @Override
  public double quantile(double share) {
    double left = Math.log1p(-share);
    int k = 0;
    for (; k + 1 < curves.size(); k++) {
      double whole = through(k, history.end(k));
      if (whole <= left) {
        break;
      }
      left -= whole;
    }
    double own = -Math.expm1(left + curves.get(k).logSurvival(history.start(k)));
    return own > 0 && own < 1
        ? Math.max(history.start(k), curves.get(k).quantile(own))
        : Double.NaN;
  }

  @Override
  public double riskScore() {
    return last.riskScore();
  }

  private boolean inLast(double age) {
    return !Ties.before(age, history.start(curves.size() - 1));
  }

  @Override
  public double failureChance(double age, double horizon) {
    return inLast(age)
        ? last.failureChance(age, horizon)
        : LifeCurve.super.failureChance(age, horizon);
  }

  @Override
  public Limits failureChanceLimits(double age, double horizon, double level) {
    return inLast(age) ? last.failureChanceLimits(age, horizon, level) : Limits.NONE;
  }

  @Override
  public Roughness survivalRoughness(double time) {
    return last.survivalRoughness(time);
  }

  @Override
  public Roughness quantileRoughness(double share) {
    double age = quantile(share);
    return Double.isNaN(age) ? Roughness.NONE : last.survivalRoughness(age);
  }

  @Override
  public Roughness failureChanceRoughness(double age, double horizon) {
    return last.failureChanceRoughness(age, horizon);
  }

  @Override
  public Optional<String> caution() {
    return curves.stream().flatMap(curve -> curve.caution().stream()).findFirst();
  }
}
