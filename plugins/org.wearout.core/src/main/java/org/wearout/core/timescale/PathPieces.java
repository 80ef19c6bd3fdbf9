package org.wearout.core.timescale;

import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;

/**
 * The watched part of every path, cut into pieces over which the rank weight is held fixed. That
 * turns the score's sum over units and failures into one sweep. A piece's weight never depends on
 * where its unit's life ends, so the score keeps its mean of 0.
 *
 * @param first for each unit its first piece, and lastly their number
 * @param ends where each piece ends
 * @param marks where its weight is taken
 */
record PathPieces(int[] first, PathPoints ends, PathPoints marks) {
  /** Power paths are cut at this many ages, evenly spaced in log age and the same for all units. */
  static final int CUTS = 16;

  static PathPieces of(ScaleSample sample, RankWeight weight) {
    Lifetimes lifetimes = sample.lifetimes();
    UsagePaths paths = sample.paths();
    double[] grid = paths.curved() ? grid(lifetimes) : new double[0];
    int[] first = new int[lifetimes.size() + 1];
    int[] firstCut = new int[lifetimes.size()];
    for (int i = 0; i < lifetimes.size(); i++) {
      firstCut[i] =
          paths.curved()
              ? Ties.countUpTo(grid, lifetimes.entry()[i])
              : paths.knot(i, Math.nextUp(lifetimes.entry()[i]));
      int lastCut =
          paths.curved() ? Ties.countUpTo(grid, lifetimes.exit(i)) : paths.firstKnot(i + 1) - 1;
      first[i + 1] = Math.addExact(first[i], lastCut - firstCut[i] + 1);
    }
    int count = first[lifetimes.size()];
    int[] units = new int[count];
    double[] ends = new double[count];
    PathPoints marks = new PathPoints(sample.form(), sample.measures(), ends);
    for (int i = 0; i < lifetimes.size(); i++) {
      for (int p = first[i]; p < first[i + 1]; p++) {
        int cut = firstCut[i] + p - first[i];
        units[p] = i;
        ends[p] = Math.min(lifetimes.exit(i), paths.curved() ? grid[cut] : paths.knotAge(cut));
        double mark =
            paths.curved()
                ? grid[cut] * Math.sqrt(grid[0] / grid[1])
                : paths.knotAge(Math.max(cut - 1, paths.firstKnot(i)));
        for (int k = 0; k < sample.measures(); k++) {
          double average = paths.averageRate(i, k, mark);
          double current =
              weight == RankWeight.AVERAGE_RATE
                  ? average
                  : paths.currentRate(i, k, paths.curved() ? mark : ends[p]);
          marks.set(p, k, average / sample.fleetRate(k), current / sample.fleetRate(k));
        }
      }
    }
    return new PathPieces(first, sample.points(units, ends), marks);
  }

  /** From half the age below which 1% of the units exit to beyond the last exit. */
  private static double[] grid(Lifetimes lifetimes) {
    double[] exits = lifetimes.lower();
    double low = 0;
    double left = lifetimes.units() / 100;
    for (int i : Order.of(exits)) {
      low = left > 0 ? exits[i] / 2 : low;
      left -= lifetimes.weight()[i];
    }
    double least = low;
    double span = 1.01 * lifetimes.ages().last() / least;
    return IntStream.range(0, CUTS)
        .mapToDouble(c -> least * Math.pow(span, c / (CUTS - 1.0)))
        .toArray();
  }

  int count() {
    return first[first.length - 1];
  }
}
