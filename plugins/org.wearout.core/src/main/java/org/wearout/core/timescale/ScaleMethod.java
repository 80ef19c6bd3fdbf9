package org.wearout.core.timescale;

/** How the weights of a time scale are estimated. */
public enum ScaleMethod {
  RANK,
  MIN_CV,
  WEIBULL,
  LOGNORMAL
}
