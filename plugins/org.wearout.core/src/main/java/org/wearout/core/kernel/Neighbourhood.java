package org.wearout.core.kernel;

/**
 * What the units near a point can tell.
 *
 * @param size the effective number of units: one over the sum of their squared, normalised weights;
 *     0 if there is no neighbour
 * @param failures the effective number of failures
 * @param firstAge the earliest age at which a neighbour was watched
 * @param lastAge the latest such age; with categories, the latest at which each of the point's
 *     levels still had one
 * @param borrowedUntil the earliest age by which each of those levels had one; other levels stand
 *     in before it
 * @param fragileAge the last age at which the curve drops sharply on a risk set that late entry has
 *     left thin; NaN if it never does
 */
public record Neighbourhood(
    double size,
    double failures,
    double firstAge,
    double lastAge,
    double borrowedUntil,
    double fragileAge) {
  /** An effective size below this is small. */
  public static final int FEW_UNITS = 30;

  /** An effective number of failures below this is small. */
  public static final int FEW_FAILURES = 5;

  static final Neighbourhood EMPTY =
      new Neighbourhood(0, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  public boolean empty() {
    return size == 0;
  }

  /** Whether there is an estimate, but a rough one. */
  public boolean small() {
    return !empty() && (size < FEW_UNITS || failures < FEW_FAILURES);
  }

  public boolean fragile() {
    return !Double.isNaN(fragileAge);
  }
}
