package org.wearout.core.estimate;

import org.wearout.core.life.AgeCounts;
import java.util.ArrayList;
import org.wearout.core.aft.ErrorLaw;
import org.wearout.core.life.Life;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeSample;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.wearout.core.lifetimes.Ties;
import java.util.TreeMap;
/**
 * Runs a life test again on units of the fitted life. Late units enter when they did. At each age
 * of suspension the same share of the working units is taken off as in the data. If the last units
 * were taken off at the last failure, the test stops at that count of failures instead.
 */
final class TestReplay {
  /** More ages of entry or of suspension than this are condensed. */
  private static final int MOST_AGES = 40;

  private final ErrorLaw law;
  private final boolean fixedScale;
  private final double stopAt;
  private final double watchedFromNew;
  private final List<Change> changes = new ArrayList<>();

  /** At a height of the fitted line, a share of the working units leaves and then some enter. */
  private record Change(double score, double hazard, double leaving, double entering) {}

  TestReplay(LifeFit fit) {
    law = fit.family().paper().law();
    fixedScale = fit.fixedScale();
    LifeSample full = fit.sample();
    LifeSample sample = full;
    for (int bits = 4; bits >= 0 && agesOfChange(sample) > 2 * MOST_AGES; bits--) {
      sample = full.rough(MOST_AGES, bits);
    }
    double end = full.exact().last();
    boolean counted = Ties.same(end, full.lastAge());
    stopAt = counted ? full.failures() : Double.POSITIVE_INFINITY;
    watchedFromNew = Math.max(0, full.units() - full.entries().total());
    TreeMap<Double, double[]> events = new TreeMap<>();
    List<AgeCounts> kinds = List.of(full.exact(), sample.survivors(), sample.entries());
    for (int kind = 0; kind < kinds.size(); kind++) {
      AgeCounts ages = kinds.get(kind);
      for (int i = 0; i < ages.size(); i++) {
        events.computeIfAbsent(ages.ages()[i], age -> new double[3])[kind] += ages.counts()[i];
      }
    }
    Life life = fit.life();
    double working = watchedFromNew;
    for (Map.Entry<Double, double[]> event : events.entrySet()) {
      double age = event.getKey();
      double[] counts = event.getValue();
      working -= counts[0];
      boolean stopped = counted && Ties.same(age, end);
      if (counts[1] + counts[2] > 0 && !stopped) {
        double leaving = counts[1] == 0 ? 0 : counts[1] / Math.max(counts[1], working);
        changes.add(new Change(life.score(age), -life.logSurvival(age), leaving, counts[2]));
      }
      working += counts[2] - counts[1];
    }
    if (counted) {
      changes.add(new Change(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0));
    }
  }

  private static int agesOfChange(LifeSample sample) {
    return sample.survivors().size() + sample.entries().size();
  }

  /** Failures come at the rate of the working units, on the scale of the cumulative hazard. */
  Replicate draw(SplittableRandom random) {
    Replicate replicate = new Replicate(law, fixedScale);
    double working = rounded(watchedFromNew, random);
    double hazard = 0;
    int failures = 0;
    for (Change change : changes) {
      while (working > 0) {
        hazard -= Math.log(1 - random.nextDouble()) / working;
        if (hazard > change.hazard()) {
          break;
        }
        double score = scoreAt(hazard);
        replicate.add(score, 0);
        working--;
        if (++failures >= stopAt) {
          return working > 0 ? replicate.add(score, working) : replicate;
        }
      }
      hazard = change.hazard();
      double net =
          Math.min(working, rounded(working * change.leaving(), random))
              - rounded(change.entering(), random);
      if (net != 0) {
        replicate.add(change.score(), net);
        working -= net;
      }
    }
    return replicate;
  }

  private double scoreAt(double hazard) {
    if (law == ErrorLaw.EXTREME) {
      return Math.log(hazard);
    }
    return hazard < 1 ? law.quantile(-Math.expm1(-hazard)) : -law.quantile(Math.exp(-hazard));
  }

  /** Up or down at random, so that it is right on average. */
  private static double rounded(double count, SplittableRandom random) {
    return count == Math.rint(count) ? count : Math.floor(count + random.nextDouble());
  }
}
