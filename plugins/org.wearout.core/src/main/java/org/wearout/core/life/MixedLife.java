package org.wearout.core.life;

/** Two populations, of which the first has the given share. */
record MixedLife(Life first, Life second, double share) implements Life {
  @Override
  public double logSurvival(double age) {
    return survival(first.logSurvival(age), second.logSurvival(age), share);
  }

  /** As {@link #mixed}, for logs of survival. */
  static double survival(double a, double b, double share) {
    // Near 1 the share that has failed holds the digits.
    return Math.min(a, b) > -0.01
        ? Math.log1p(share * Math.expm1(a) + (1 - share) * Math.expm1(b))
        : mixed(a, b, share);
  }

  @Override
  public double logDensity(double age) {
    return mixed(first.logDensity(age), second.logDensity(age), share);
  }

  /** A difference of the mixed survivals would lose its digits between the two populations. */
  @Override
  public double logBetween(double from, double to) {
    return mixed(between(first, from, to), between(second, from, to), share);
  }

  private static double between(Life life, double from, double to) {
    return life.logSurvival(from) == Double.NEGATIVE_INFINITY
        ? Double.NEGATIVE_INFINITY
        : life.logBetween(from, to);
  }

  /** log(share exp(a) + (1 - share) exp(b)). */
  static double mixed(double a, double b, double share) {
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
