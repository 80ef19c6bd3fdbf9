package org.wearout.core.aft;

/** The parametric families of life. */
public enum LifeDistribution {
  WEIBULL(ErrorLaw.EXTREME),
  LOGNORMAL(ErrorLaw.NORMAL),
  LOGLOGISTIC(ErrorLaw.LOGISTIC),
  /** The Weibull with its scale fixed at 1. */
  EXPONENTIAL(ErrorLaw.EXTREME);

  private final ErrorLaw law;

  LifeDistribution(ErrorLaw law) {
    this.law = law;
  }

  public ErrorLaw law() {
    return law;
  }

  public boolean freeScale() {
    return this != EXPONENTIAL;
  }
}
