package org.wearout.core.model;

import java.util.Optional;

/** The life of a unit that a model can say nothing of, and the reason, as its caution. */
public record UnknownLife(String reason) implements LifeCurve {
  @Override
  public double logSurvival(double time) {
    return Double.NaN;
  }

  @Override
  public double quantile(double share) {
    return Double.NaN;
  }

  @Override
  public double riskScore() {
    return Double.NaN;
  }

  @Override
  public Optional<String> caution() {
    return Optional.of(reason);
  }
}
