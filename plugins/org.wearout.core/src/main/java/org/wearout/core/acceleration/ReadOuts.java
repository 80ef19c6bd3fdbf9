package org.wearout.core.acceleration;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Ties;

/**
 * Turns resampled lives into intervals, as the test's read-outs would. A level's read-outs are the
 * bounds seen at that level, and those seen at others that fall inside none of its intervals. A
 * unit whose failure age is exact stays watched without a break.
 */
final class ReadOuts {
  private final StressedUnits units;
  private final Lifetimes seen;
  private final double[][] schedules;

  ReadOuts(StressedUnits units) {
    this.units = units;
    seen = units.lifetimes();
    StressLevels levels = units.levels();
    double[] all = bounds(0, units.size()).sorted().distinct().toArray();
    schedules = new double[levels.count()][];
    Arrays.setAll(schedules, k -> schedule(all, levels.starts()[k], levels.starts()[k + 1]));
  }

  private boolean exact(int unit) {
    return seen.lower()[unit] == seen.upper()[unit];
  }

  private DoubleStream bounds(int from, int to) {
    return IntStream.range(from, to)
        .filter(i -> !exact(i))
        .boxed()
        .flatMapToDouble(i -> DoubleStream.of(seen.lower()[i], seen.exit(i)));
  }

  private double[] schedule(double[] all, int from, int to) {
    int[] open = new int[all.length + 1];
    for (int i = from; i < to; i++) {
      if (seen.failed(i) && !exact(i)) {
        open[Arrays.binarySearch(all, seen.lower()[i]) + 1]++;
        open[Arrays.binarySearch(all, seen.upper()[i])]--;
      }
    }
    for (int k = 1; k < open.length; k++) {
      open[k] += open[k - 1];
    }
    return DoubleStream.concat(
            bounds(from, to),
            IntStream.range(0, all.length).filter(k -> open[k] == 0).mapToDouble(k -> all[k]))
        .sorted()
        .distinct()
        .toArray();
  }

  /** What the read-outs show of censored lives, without the law's offset. */
  Lifetimes observe(LogLives lives) {
    int n = units.size();
    double[] entry = new double[n];
    double[] lower = new double[n];
    double[] upper = new double[n];
    for (int level = 0; level < schedules.length; level++) {
      double[] ages = schedules[level];
      for (int i = units.levels().starts()[level]; i < units.levels().starts()[level + 1]; i++) {
        double start = seen.entry()[i];
        double age =
            Math.max(
                Math.exp(Math.max(-700, Math.min(700, lives.value()[i] + units.offset()[i]))),
                start * (1 + 10 * Ties.TOLERANCE));
        lower[i] = age;
        upper[i] = lives.failed()[i] ? age : Double.POSITIVE_INFINITY;
        if (lives.failed()[i] && !exact(i)) {
          int next = Ties.countUpTo(ages, age);
          lower[i] = next == 0 ? start : Math.max(start, ages[next - 1]);
          upper[i] = next == ages.length ? Double.POSITIVE_INFINITY : ages[next];
        }
        double factor = Math.exp(-units.offset()[i]);
        entry[i] = factor * start;
        lower[i] *= factor;
        upper[i] *= factor;
      }
    }
    return Lifetimes.of(entry, lower, upper, seen.weight());
  }
}
