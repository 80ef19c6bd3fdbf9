package org.wearout.core.fit;

/**
 * One estimate, in the user's units. Unless it is estimated, its numbers are NaN.
 *
 * @param degrees those of the error's estimate, for Student's t; 0 for the normal distribution
 */
public record Coefficient(
    String term, double estimate, double stdError, Status status, double degrees) {
  /** The name of the intercept's term. */
  public static final String INTERCEPT = "(Intercept)";

  /** Whether a term has an estimate, and if not, why. */
  public enum Status {
    ESTIMATED,
    CONSTANT,
    COLLINEAR,
    NOT_FINITE
  }

  public static Coefficient of(String term, double estimate, double stdError) {
    return new Coefficient(term, estimate, stdError, Status.ESTIMATED, 0);
  }

  public static Coefficient without(String term, Status status) {
    return new Coefficient(term, Double.NaN, Double.NaN, status, 0);
  }

  /** The same estimate, with limits and a test by Student's t. */
  public Coefficient withDegrees(double residual) {
    return new Coefficient(term, estimate, stdError, status, residual);
  }

  public Limits limits(double level) {
    return Limits.student(estimate, stdError, level, degrees);
  }

  /** The two-sided Wald test of 0. */
  public double pValue() {
    return Student.twoSided(estimate / stdError, degrees);
  }
}
