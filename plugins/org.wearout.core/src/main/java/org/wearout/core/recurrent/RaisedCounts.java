package org.wearout.core.recurrent;

/**
 * The failures of a unit whose steady yearly rate is multiplied by a raise for a year after each
 * failure. The first year is exact. Later years take the long-run state, in which the gaps between
 * failures form a renewal process.
 */
final class RaisedCounts {
  private RaisedCounts() {}

  /**
   * The expected failures in a first period of up to a year, of which the given start is already
   * raised.
   */
  static double first(double rate, double raise, double length, double raisedFor) {
    double start = Math.min(length, raisedFor);
    return raise * rate * length
        + (raise - 1) * Math.exp(-raise * rate * start) * Math.expm1(-rate * (length - start));
  }

  /** The expected failures per year in the long run. */
  static double steady(double rate, double raise) {
    double quiet = Math.exp(-raise * rate);
    return rate / (quiet + (1 - quiet) / raise);
  }

  /**
   * The variance of the count over its mean, in the long run: the squared coefficient of variation
   * of a gap.
   */
  static double dispersion(double rate, double raise) {
    double quiet = Math.exp(-raise * rate);
    double mean = quiet + (1 - quiet) / raise;
    double square = 2 * ((1 - quiet * (1 + raise * rate)) / (raise * raise) + quiet * (1 + rate));
    return square / (mean * mean) - 1;
  }
}
