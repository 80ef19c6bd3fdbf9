package org.wearout.core.accuracy;

import org.wearout.core.fit.Limits;
import org.wearout.core.fit.Normal;

/** The failures seen, and those that a model expects over the time that the units were watched. */
public record FailureCount(double seen, double expected) {
  static FailureCount of(Spells spells) {
    return new FailureCount(spells.units(spells::failed), spells.total(spells.expected()));
  }

  /** The failure rate seen over the model's. */
  public double ratio() {
    return seen / expected;
  }

  /** Poisson limits for the ratio, by Wilson and Hilferty's cube root. */
  public Limits limits(double level) {
    double z = Normal.critical(level);
    return new Limits(seen > 0 ? bound(seen, -z) / expected : 0, bound(seen + 1, z) / expected);
  }

  private static double bound(double count, double z) {
    return count * Math.pow(Math.max(0, 1 - 1 / (9 * count) + z / (3 * Math.sqrt(count))), 3);
  }

  /** Whether the ratio differs from 1 both surely, at the level, and by more than the factor. */
  boolean off(double level, double factor) {
    Limits limits = limits(level);
    return (limits.lower() > 1 && ratio() > factor) || (limits.upper() < 1 && ratio() < 1 / factor);
  }
}
