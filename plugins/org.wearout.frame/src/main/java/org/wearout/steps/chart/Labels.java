package org.wearout.steps.chart;

/** Names on an axis. */
final class Labels {
  private static final int LONGEST = 24;

  private Labels() {}

  /** A long name loses its middle, since names that start alike differ at the end. */
  static String cut(String name) {
    return name.length() <= LONGEST
        ? name
        : name.substring(0, LONGEST / 2 - 1)
            + "..."
            + name.substring(name.length() - LONGEST / 2 + 2);
  }
}
