package org.wearout.core.life;

/** A life that begins at a threshold, before which nothing fails. */
record DelayedLife(Life after, double threshold) implements Life {
  @Override
  public double logSurvival(double age) {
    return age <= threshold ? 0 : after.logSurvival(age - threshold);
  }

  @Override
  public double logDensity(double age) {
    return age <= threshold ? Double.NEGATIVE_INFINITY : after.logDensity(age - threshold);
  }

  @Override
  public double quantile(double share) {
    return threshold + after.quantile(share);
  }

  @Override
  public double mean() {
    return threshold + after.mean();
  }
}
