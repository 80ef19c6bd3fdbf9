package org.wearout.steps.testing;

import org.wearout.core.design.Coding;
import org.wearout.core.life.Life;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;

/** A model without covariates or limits, whose log survival is given. */
public record KnownLife(Life life, AgeRange ages) implements SurvivalModel, LifeCurve {
  public static KnownLife weibull(double beta, double eta) {
    return new KnownLife(
        LifeFamily.WEIBULL.life(new double[] {Math.log(eta), -Math.log(beta)}),
        new AgeRange(0, 2 * eta));
  }

  @Override
  public Coding coding() {
    return Coding.NONE;
  }

  @Override
  public LifeCurve curve(double[] values) {
    return this;
  }

  @Override
  public double logSurvival(double time) {
    return time <= 0 ? 0 : life.logSurvival(time);
  }

  @Override
  public double quantile(double share) {
    return life.quantile(share);
  }

  @Override
  public double riskScore() {
    return 0;
  }

  /** The published circuit breakers, as Life Data Analysis fits them. */
  public static SurvivalModel breakers(String distribution) {
    return Trial.of(
            "life-data-analysis", Frames.read(Project.reference("life/circuit_breaker.csv")))
        .with("--entry entry --exit time --event status --distribution " + distribution)
        .run()
        .model();
  }
}
