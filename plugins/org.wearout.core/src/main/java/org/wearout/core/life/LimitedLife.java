package org.wearout.core.life;

/** A population of which only a share can fail. */
record LimitedLife(Life weak, double share) implements Life {
  @Override
  public double logSurvival(double age) {
    return Math.log1p(share * Math.expm1(weak.logSurvival(age)));
  }

  @Override
  public double logDensity(double age) {
    return Math.log(share) + weak.logDensity(age);
  }

  @Override
  public double logBetween(double from, double to) {
    return Math.log(share) + weak.logBetween(from, to);
  }

  @Override
  public double quantile(double failed) {
    return failed < share ? weak.quantile(failed / share) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double mean() {
    return Double.POSITIVE_INFINITY;
  }
}
