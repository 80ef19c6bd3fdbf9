package org.wearout.core.kernel;

/** The estimators of conditional survival. Equation numbers are those of Gebauer (2015). */
public enum KernelMethod {
  /** (2.14): the product-limit curve under kernel weights. */
  BERAN,
  /** (2.16): every exit counts as its modelled chance of being a failure. */
  IGLESIAS_PEREZ,
  /** (2.18): every exit counts as a failure, which is inconsistent under censoring. */
  GEBAUER,
  /** (2.18) with the reciprocals of the kernel weights, which favour the farthest units. */
  GEBAUER_RECIPROCAL
}
