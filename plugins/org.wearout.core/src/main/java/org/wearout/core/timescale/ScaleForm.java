package org.wearout.core.timescale;

/** How age x and usage z are mixed. Weights are shares that sum to 1, that of age first. */
public enum ScaleForm {
  /** (1 - eta) x + eta z. */
  LINEAR,
  /** x^(1 - eta) z^eta. */
  MULTIPLICATIVE
}
