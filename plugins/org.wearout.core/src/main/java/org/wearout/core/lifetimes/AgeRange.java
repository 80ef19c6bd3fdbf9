package org.wearout.core.lifetimes;

/** The ages over which units were watched, from the earliest entry to the latest exit. */
public record AgeRange(double first, double last) {
  public AgeRange {
    if (!(first >= 0 && last >= first)) {
      throw new IllegalArgumentException("Impossible range of ages");
    }
  }
}
