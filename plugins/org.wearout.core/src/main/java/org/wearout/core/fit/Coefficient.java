package org.wearout.core.fit;

/** One estimate, in the user's units. Unless it is estimated, its numbers are NaN. */
public record Coefficient(String term, double estimate, double stdError, Status status) {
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
    return new Coefficient(term, estimate, stdError, Status.ESTIMATED);
  }

  public static Coefficient without(String term, Status status) {
    return new Coefficient(term, Double.NaN, Double.NaN, status);
  }

  public Limits limits(double level) {
    return Limits.wald(estimate, stdError, level);
  }

  /** The two-sided Wald test of 0. */
  public double pValue() {
    return Normal.twoSided(estimate / stdError);
  }
}
