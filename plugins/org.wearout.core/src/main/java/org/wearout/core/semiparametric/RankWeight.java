package org.wearout.core.semiparametric;

/** How much a failure counts in a rank estimating function. */
public enum RankWeight {
  /** As many times as there are units at risk. */
  GEHAN,
  /** Once. */
  LOG_RANK;

  double of(double atRisk) {
    return this == GEHAN ? atRisk : 1;
  }
}
