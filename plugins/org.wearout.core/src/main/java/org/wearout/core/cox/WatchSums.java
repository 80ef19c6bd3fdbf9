package org.wearout.core.cox;

/**
 * Sums over the rows at risk at each time, and over the times at which each row is at risk. Not for
 * several threads.
 */
interface WatchSums {
  /** Sets {@code out[k]} to the sum of {@code a[i] * b[i]} over the rows at risk at time k. */
  void atRisk(double[] a, double[] b, double[] out);

  /**
   * Sets {@code out[i]} to the sum of {@code value[k]} over the times at which row i is at risk.
   */
  void overWatch(double[] value, double[] out);
}
