package org.wearout.core.timescale;

/** Which rate of use the rank score compares between a failure and its risk set. */
public enum RankWeight {
  /**
   * The paper's weight, the derivative of the log slope of the scale: best for a constant hazard.
   */
  CURRENT_RATE,
  /** The derivative of the log of the scale itself, which the last reading hardly moves. */
  AVERAGE_RATE
}
