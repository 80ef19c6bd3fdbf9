package org.wearout.core.policy;

/**
 * The costs of replacing a unit before and after it fails.
 *
 * @param rate of continuous discounting, for each unit of age
 */
public record Costs(double planned, double failure, double rate) {
  /**
   * The cost per unit of time of replacing at failure or at an age a, without end (Fox 1966): with
   * D the discount and R the survival, (planned D(a) R(a) + failure * integral of D dF) / integral
   * of D R.
   *
   * @param left D(a) R(a)
   * @param served the integral of D R up to a
   */
  double perTime(double left, double served) {
    return (planned * left + failure * Math.max(0, 1 - left - rate * served)) / served;
  }
}
