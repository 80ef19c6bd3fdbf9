package org.wearout.core.cox;

/** How the partial likelihood treats failures at one age. */
public enum CoxTies {
  /** They leave the risk set one by one, in an unknown order. */
  EFRON,
  /** Each has the whole risk set. */
  BRESLOW
}
