package org.wearout.core.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.wearout.core.aft.ErrorLaw;
import org.wearout.core.life.AgeCounts;
import org.wearout.core.life.Life;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeSample;
import org.wearout.core.lifetimes.Ties;

/**
 * Runs a life test again, with its entries, failures and suspensions in the same order.
 *
 * <p>Between two failures the units at risk together meet a cumulative hazard that is standard
 * exponential. Each such stretch is drawn anew, and what happened within it keeps its place. That
 * is exact for a test that takes units off only at failures. A test that ran on after its r-th
 * failure has one more stretch, and all are then scaled to a gamma total of shape r + 1/2, midway
 * between stopping at that failure and at the next. Drawing the number of failures anew would do
 * worse, since a few failures say little about how many to expect.
 */
final class TestReplay {
  /** More ages of entry or of suspension than this are condensed. */
  private static final int MOST_AGES = 40;

  private final ErrorLaw law;
  private final boolean fixedScale;
  private final boolean ranOn;
  private final List<Event> events = new ArrayList<>();
  private final double[] counts;
  private int failures;

  /**
   * What happens next: a failure (count 0), or so many suspensions less entries.
   *
   * @param pace the hazard since the last event, for each unit of its stretch
   * @param idle the hazard since the last event if no unit was at risk
   */
  private record Event(double count, int stretch, double pace, double idle) {}

  TestReplay(LifeFit fit) {
    law = fit.family().paper().law();
    fixedScale = fit.fixedScale();
    LifeSample sample = fit.sample();
    ranOn = Ties.before(sample.exact().last(), sample.lastAge());
    Life life = fit.life();
    double working = sample.units() - sample.entries().total();
    double hazard = 0;
    double exposure = 0;
    int first = 0;
    for (Map.Entry<Double, double[]> at : byAge(sample).entrySet()) {
      double rise = Math.max(0, -life.logSurvival(at.getKey()) - hazard);
      hazard += rise;
      boolean watched = working > 1e-6;
      exposure += watched ? working * rise : 0;
      for (int k = 0; k < at.getValue()[0]; k++) {
        boolean tied = !(exposure > 0);
        events.add(new Event(0, failures++, tied ? 1 / Math.max(1, working) : rise, 0));
        first = close(first, tied ? 1 : exposure);
        exposure = 0;
        rise = 0;
        working--;
      }
      double leaving = at.getValue()[1];
      // An age with no net change still has a row, of no weight, which carries its hazard.
      if (leaving != 0 || rise > 0) {
        double count = leaving == 0 ? Double.MIN_NORMAL : leaving;
        events.add(new Event(count, failures, watched ? rise : 0, watched ? 0 : rise));
        working -= leaving;
      }
    }
    close(first, exposure > 0 ? exposure : 1);
    counts = events.stream().mapToDouble(Event::count).toArray();
  }

  /** Turns the hazards of a finished stretch into paces, and gives the start of the next. */
  private int close(int first, double exposure) {
    events
        .subList(first, events.size())
        .replaceAll(e -> new Event(e.count(), e.stretch(), e.pace() / exposure, e.idle()));
    return events.size();
  }

  /** At each age, the failures, and the suspensions less the entries. */
  private static Map<Double, double[]> byAge(LifeSample full) {
    LifeSample sample = full;
    for (int bits = 4; bits >= 0; bits--) {
      if (sample.survivors().size() + sample.entries().size() > 2 * MOST_AGES) {
        sample = full.rough(MOST_AGES, bits);
      }
    }
    Map<Double, double[]> ages = new TreeMap<>();
    List<AgeCounts> kinds = List.of(full.exact(), sample.survivors(), sample.entries());
    for (int kind = 0; kind < kinds.size(); kind++) {
      AgeCounts own = kinds.get(kind);
      for (int i = 0; i < own.size(); i++) {
        ages.computeIfAbsent(own.ages()[i], age -> new double[2])[Math.min(1, kind)] +=
            kind == 2 ? -own.counts()[i] : own.counts()[i];
      }
    }
    return ages;
  }

  /** So many simulated tests, fitted, less those whose likelihood has no maximum. */
  List<Replicate> draw(SplittableRandom random, int count) {
    double[] stretches = new double[failures + 1];
    List<Replicate> fitted = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Replicate replicate = draw(random, stretches);
      if (replicate.fit()) {
        fitted.add(replicate);
      }
    }
    return fitted;
  }

  private Replicate draw(SplittableRandom random, double[] stretches) {
    double total = 0;
    for (int k = 0; k < failures + (ranOn ? 1 : 0); k++) {
      stretches[k] = exponential(random);
      total += stretches[k];
    }
    double factor = ranOn ? halfway(random) / total : 1;
    double[] scores = new double[counts.length];
    double hazard = 0;
    for (int i = 0; i < scores.length; i++) {
      Event event = events.get(i);
      hazard += event.idle() + event.pace() * factor * stretches[event.stretch()];
      scores[i] = scoreAt(Math.max(hazard, 1e-300));
    }
    return new Replicate(law, fixedScale, scores, counts, failures);
  }

  /** A gamma variate of shape failures + 1/2. */
  private double halfway(SplittableRandom random) {
    double cosine = Math.cos(Math.PI * random.nextDouble());
    double sum = exponential(random) * cosine * cosine;
    for (int k = 0; k < failures; k++) {
      sum += exponential(random);
    }
    return sum;
  }

  private static double exponential(SplittableRandom random) {
    return -Math.log(1 - random.nextDouble());
  }

  private double scoreAt(double hazard) {
    if (law == ErrorLaw.EXTREME) {
      return Math.log(hazard);
    }
    return hazard < 1 ? law.quantile(-Math.expm1(-hazard)) : -law.quantile(Math.exp(-hazard));
  }
}
