package org.wearout.core.history;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.wearout.core.aft.ParametricAft;
import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Matrices;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.Roughness;

/**
 * A life that each spell uses up at its own rate. At any age the unit is as old as one that always
 * had its last covariates and has used as much. Limits are by the delta method, through the whole
 * history.
 */
final class UsedLife implements LifeCurve {
  private final CumulativeModel model;
  private final History history;
  private final LifeCurve last;
  private final double lastPace;

  /** Each spell's rate, over that of the last. */
  private final double[] rate;

  UsedLife(CumulativeModel model, History history) {
    this.model = model;
    this.history = history;
    double[] latest = history.values().get(history.spells() - 1);
    last = model.curve(latest);
    lastPace = model.logPace(latest);
    rate =
        history.values().stream()
            .mapToDouble(values -> Math.exp(lastPace - model.logPace(values)))
            .toArray();
  }

  private double equivalent(double age) {
    double sum = 0;
    for (int k = 0; k < rate.length; k++) {
      sum += rate[k] * history.passed(k, age);
    }
    return sum;
  }

  private double actual(double equivalent) {
    double left = equivalent;
    int k = 0;
    for (; k + 1 < rate.length && left > rate[k] * (history.end(k) - history.start(k)); k++) {
      left -= rate[k] * (history.end(k) - history.start(k));
    }
    return history.start(k) + left / rate[k];
  }

  private boolean known() {
    return Arrays.stream(rate).allMatch(Double::isFinite);
  }

  @Override
  public double logSurvival(double time) {
    return known() ? last.logSurvival(equivalent(time)) : Double.NaN;
  }

  @Override
  public double quantile(double share) {
    return known() ? actual(last.quantile(share)) : Double.NaN;
  }

  @Override
  public double failureChance(double age, double horizon) {
    return known()
        ? last.failureChance(equivalent(age), equivalent(age + horizon) - equivalent(age))
        : Double.NaN;
  }

  @Override
  public double riskScore() {
    return last.riskScore();
  }

  private double z(ParametricAft fit, double age) {
    return (Math.log(equivalent(age)) - lastPace) / fit.scale();
  }

  /**
   * The derivatives of z at an age above 0 in the fit's parameters, of which the log scale is last.
   */
  private double[] gradient(ParametricAft fit, double age) {
    double[] sum = new double[fit.predictor().parameters().length];
    double whole = equivalent(age) * fit.scale();
    for (int k = 0; k < rate.length; k++) {
      double[] terms = fit.predictor().gradient(model.fitValues(history.values().get(k)));
      double share = rate[k] * history.passed(k, age) / whole;
      Arrays.setAll(sum, j -> sum[j] - share * terms[j]);
    }
    sum[sum.length - 1] = -z(fit, age);
    return sum;
  }

  private static Limits wald(ParametricAft fit, double value, double[] gradient, double level) {
    return Limits.wald(
        value, Math.sqrt(Matrices.quadratic(fit.predictor().covariance(), gradient)), level);
  }

  private Limits limits(Function<ParametricAft, Limits> finder) {
    return model.fit().filter(fit -> known()).map(finder).orElse(Limits.NONE);
  }

  @Override
  public Limits survivalLimits(double time, double level) {
    return limits(
        fit ->
            time <= 0
                ? new Limits(1, 1)
                : wald(fit, z(fit, time), gradient(fit, time), level)
                    .map(z -> Math.exp(fit.distribution().law().logSurvival(z))));
  }

  @Override
  public Limits quantileLimits(double share, double level) {
    double age = quantile(share);
    return limits(
        fit ->
            wald(fit, z(fit, age), gradient(fit, age), level)
                .map(z -> actual(Math.exp(lastPace + fit.scale() * z))));
  }

  /** On the log of the hazard accumulated over the horizon. */
  @Override
  public Limits failureChanceLimits(double age, double horizon, double level) {
    double hazard = -Math.log1p(-failureChance(age, horizon));
    if (!(hazard > 0 && Double.isFinite(hazard))) {
      return Limits.NONE;
    }
    return limits(
        fit -> {
          double[] end = logSurvivalGradient(fit, age + horizon);
          double[] start = age > 0 ? logSurvivalGradient(fit, age) : new double[end.length];
          Arrays.setAll(end, j -> (start[j] - end[j]) / hazard);
          return wald(fit, Math.log(hazard), end, level).map(v -> -Math.expm1(-Math.exp(v)));
        });
  }

  private double[] logSurvivalGradient(ParametricAft fit, double age) {
    double[] at = new double[3];
    fit.distribution().law().logSurvival(z(fit, age), at);
    return Arrays.stream(gradient(fit, age)).map(slope -> slope * at[1]).toArray();
  }

  @Override
  public Roughness survivalRoughness(double time) {
    return last.survivalRoughness(equivalent(time));
  }

  @Override
  public Roughness quantileRoughness(double share) {
    return last.quantileRoughness(share);
  }

  @Override
  public Roughness failureChanceRoughness(double age, double horizon) {
    return last.failureChanceRoughness(
        equivalent(age), equivalent(age + horizon) - equivalent(age));
  }

  @Override
  public Optional<String> caution() {
    return history.values().stream()
        .flatMap(values -> model.curve(values).caution().stream())
        .findFirst();
  }
}
