package org.wearout.core.lifetimes;

import java.util.OptionalInt;
import java.util.function.IntPredicate;

/** The one test for a thin risk set, and the one for a late start. */
public final class ThinRisk {
  /** A failure among fewer units than this moves a curve by more than a tenth. */
  public static final int FEW = 10;

  /** Ages left out matter once they are this share of the way to a typical failure. */
  private static final double LATE = 0.05;

  private ThinRisk() {}

  /** Whether so many units at risk are too few for a steady step. */
  public static boolean few(double atRisk) {
    return Ties.before(atRisk, FEW);
  }

  /**
   * The last step that rests on few units although twice as many, and no longer few, are at risk
   * later. Such a step scales the whole curve after it.
   *
   * @param counts which of the steps to look at
   */
  public static OptionalInt lastThin(double[] atRisk, IntPredicate counts) {
    return lastThin(atRisk, FEW, counts);
  }

  /** The same with another bound for "few". */
  public static OptionalInt lastThin(double[] atRisk, double few, IntPredicate counts) {
    double later = 0;
    for (int k = atRisk.length - 1; k >= 0; k--) {
      if (Ties.before(atRisk[k], few)
          && !Ties.before(later, Math.max(few, 2 * atRisk[k]))
          && counts.test(k)) {
        return OptionalInt.of(k);
      }
      later = Math.max(later, atRisk[k]);
    }
    return OptionalInt.empty();
  }

  /**
   * Whether a watch that begins at {@code first} leaves out a notable part of life after {@code
   * start}.
   *
   * @param typical a middling age at failure
   */
  public static boolean late(double first, double start, double typical) {
    return first > start && first - start > LATE * (typical - start);
  }
}
