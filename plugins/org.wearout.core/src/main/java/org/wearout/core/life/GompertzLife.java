package org.wearout.core.life;

/** The Gompertz distribution, whose failure rate is exp(logStart + rate * age). */
record GompertzLife(double logStart, double rate) implements Life {
  @Override
  public double logSurvival(double age) {
    double growth = rate * age;
    if (growth > 1) {
      return Math.exp(logStart + growth) * Math.expm1(-growth) / rate;
    }
    return -Math.exp(logStart) * (rate == 0 ? age : Math.expm1(growth) / rate);
  }

  @Override
  public double logDensity(double age) {
    return logStart + rate * age + logSurvival(age);
  }

  @Override
  public double quantile(double share) {
    double logSteady = Math.log(-Math.log1p(-share)) - logStart;
    if (rate > 0) {
      return Numerics.logSum(0, logSteady + Math.log(rate)) / rate;
    }
    double steady = Math.exp(logSteady);
    return rate == 0 ? steady : Math.log1p(Math.max(-1, rate * steady)) / rate;
  }
}
