package org.wearout.core.repair;

import org.wearout.core.fit.ChiSquare;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Ties;

/**
 * Tests of a steady rate of repairs within each unit. A repair that ended its unit's watch is left
 * out.
 *
 * <p>Laplace's variance is the sum over repairs of (length of the watch)^2 / 12: Cox and Lewis
 * (1966), The Statistical Analysis of Series of Events. Lewis and Robinson (1974) divide his
 * statistic by the gaps' coefficient of variation; here that is done only if it is above 1.
 *
 * @param laplace the sum of (age - middle of the watch), over its standard error; above 0 if
 *     repairs come late
 * @param handbook MIL-HDBK-189's 2 sum log(length of the watch / time since its start), with 2
 *     degrees a repair
 * @param variation the coefficient of variation of the gaps, from their successive differences so
 *     that a trend does not inflate it; 1 for a Poisson process, and NaN without two gaps in a row
 */
public record TrendTests(double laplace, ChiSquare handbook, double variation) {
  public static TrendTests of(Histories data) {
    double[] ages = data.ages();
    double lateness = 0;
    double variance = 0;
    LogSum logs = new LogSum();
    int used = 0;
    double differences = 0;
    double squares = 0;
    for (int unit = 0; unit < data.units(); unit++) {
      int from = data.starts()[unit];
      int to = data.starts()[unit + 1];
      double entry = data.entry()[unit];
      double length = data.end()[unit] - entry;
      boolean stopped =
          data.stopsAtRepair() && to > from && Ties.same(ages[to - 1], data.end()[unit]);
      for (int k = from; k < (stopped ? to - 1 : to); k++) {
        lateness += ages[k] - entry - length / 2;
        variance += length * length / 12;
        logs.addLogOf(length / (ages[k] - entry));
        used++;
      }
      for (int k = from + 1; k < to; k++) {
        double before = ages[k - 1] - (k > from + 1 ? ages[k - 2] : entry);
        double change = (ages[k] - ages[k - 1] - before) * (to - from) / (ages[to - 1] - entry);
        differences += change * change / 2;
        squares += (to - from) / (to - from + 1.0);
      }
    }
    return new TrendTests(
        lateness / Math.sqrt(variance),
        new ChiSquare(2 * logs.value(), 2 * used),
        Math.sqrt(differences / squares));
  }

  /**
   * How many standard errors Laplace's statistic lies above what a power law of this beta would
   * give. The law is fitted across units too, so a large gap shows that old units differ from young
   * ones in more than their age.
   */
  public double gapFrom(Histories data, double beta) {
    double lateness = 0;
    double variance = 0;
    for (int unit = 0; unit < data.units(); unit++) {
      int count = data.count(unit);
      double end = data.end()[unit];
      double start = data.entry()[unit] / end;
      if (count > 0 && start < 1) {
        double power = Math.pow(start, beta);
        lateness +=
            count * end * (beta / (beta + 1) * (1 - power * start) / (1 - power) - (1 + start) / 2);
        variance += count * end * end * (1 - start) * (1 - start) / 12;
      }
    }
    return (laplace - lateness / Math.sqrt(variance)) / (variation > 1 ? variation : 1);
  }

  /** Twice the smaller tail. */
  public double handbookP() {
    double upper =
        handbook.degrees() > 100_000
            ? Normal.survival(
                Math.sqrt(2 * handbook.statistic()) - Math.sqrt(2.0 * handbook.degrees() - 1))
            : handbook.pValue();
    return 2 * Math.min(upper, 1 - upper);
  }

  /**
   * Lewis and Robinson's form of Laplace's statistic, where gaps vary more than a Poisson
   * process's.
   */
  public double lewisRobinson() {
    return variation > 1 ? laplace / variation : laplace;
  }
}
