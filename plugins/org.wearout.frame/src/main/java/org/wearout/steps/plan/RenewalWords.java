package org.wearout.steps.plan;

import org.wearout.core.fit.Limits;
import org.wearout.steps.report.Words;

/** Figures rounded for a manager. */
public final class RenewalWords {
  private RenewalWords() {}

  /** An expected count: whole, unless it is small. */
  public static String failures(double count) {
    return Words.number(count, 2);
  }

  public static String range(Limits limits) {
    return Words.number(limits.lower()) + " to " + Words.number(limits.upper());
  }

  public static String share(double share) {
    return Double.isNaN(share) ? "none" : Words.number(100 * share, 2) + "%";
  }

  public static double round(double value, int decimals) {
    return Math.rint(value * Math.pow(10, decimals)) / Math.pow(10, decimals);
  }
}
