package org.wearout.core.life;

/** Two populations, of which the first has the given share. */
record MixedLife(Life first, Life second, double share) implements Life {
  @Override
  public double logSurvival(double age) {
    double a = first.logSurvival(age);
    double b = second.logSurvival(age);
    // Near 1 the share that has failed holds the digits.
    return Math.min(a, b) > -0.01
        ? Math.log1p(share * Math.expm1(a) + (1 - share) * Math.expm1(b))
        : mixed(a, b);
  }

  @Override
  public double logDensity(double age) {
    return mixed(first.logDensity(age), second.logDensity(age));
  }

  private double mixed(double a, double b) {
    double larger = Math.max(a, b);
    if (Double.isInfinite(larger)) {
      return larger;
    }
    double other = Math.exp(-Math.abs(a - b));
    return larger + Math.log(a > b ? share + (1 - share) * other : share * other + 1 - share);
  }

  @Override
  public double quantile(double failed) {
    return Numerics.quantile(this, failed, first.quantile(0.5));
  }

  @Override
  public double mean() {
    return share * first.mean() + (1 - share) * second.mean();
  }
}
