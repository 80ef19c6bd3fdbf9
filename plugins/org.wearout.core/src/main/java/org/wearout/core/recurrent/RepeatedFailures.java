package org.wearout.core.recurrent;

/**
 * The failures of units that were each watched on (entry, exit], up to a common present. Ages are
 * in years.
 *
 * @param now each unit's age at the present, or the age that it would have had if it was removed
 * @param starts where each unit's failures start in the ages, and last their total
 * @param ages the ages at failure, ascending within a unit
 */
public record RepeatedFailures(
    double[] entry, double[] exit, double[] now, int[] starts, double[] ages) {
  public RepeatedFailures {
    if (exit.length != entry.length
        || now.length != entry.length
        || starts.length != entry.length + 1
        || starts[entry.length] != ages.length) {
      throw new IllegalArgumentException("The arrays differ in length");
    }
    for (int unit = 0; unit < entry.length; unit++) {
      boolean sound = entry[unit] >= 0 && Double.isFinite(now[unit]) && exit[unit] <= now[unit];
      double last = entry[unit];
      for (int j = starts[unit]; j < starts[unit + 1]; j++) {
        sound &= ages[j] >= last && ages[j] > entry[unit];
        last = ages[j];
      }
      if (!sound || !(last <= exit[unit])) {
        throw new IllegalArgumentException("The ages of unit " + unit + " are out of order");
      }
    }
  }

  /** Units installed at the present. */
  public static RepeatedFailures brandNew(int units) {
    double[] zeros = new double[units];
    return new RepeatedFailures(zeros, zeros, zeros, new int[units + 1], new double[0]);
  }

  public int size() {
    return entry.length;
  }

  public int count(int unit) {
    return starts[unit + 1] - starts[unit];
  }

  /**
   * The number of years, counted back from the present, in which units were watched. The earliest
   * takes up any remainder.
   */
  public int years() {
    double span = 1;
    for (int unit = 0; unit < size(); unit++) {
      span = Math.max(span, now[unit] - entry[unit]);
    }
    return (int) Math.round(span);
  }

  /** How many whole years before the present a unit had an age, among so many years. */
  int yearsBack(int unit, double age, int years) {
    return Math.min(years - 1, (int) (now[unit] - age));
  }
}
