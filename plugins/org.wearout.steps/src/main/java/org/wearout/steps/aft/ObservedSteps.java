package org.wearout.steps.aft;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.interval.Turnbull;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.lifetimes.ThinRisk;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.run.Progress;

/**
 * The survival curve of some lifetimes as a chart needs it: product-limit for exact ages, and
 * Turnbull's for intervals. It is conditional on reaching {@code ages[0]}, where it is 1.
 *
 * @param ages between two of them the curve is a straight line
 */
record ObservedSteps(double[] ages, double[] survival) {
  private static final double TAIL = 0.02;

  /** Empty if no failure is left to draw. */
  static Optional<ObservedSteps> of(Lifetimes lifetimes, Progress progress) {
    double start = steadyFrom(lifetimes);
    Lifetimes watched = start > 0 ? after(lifetimes, start) : lifetimes;
    progress.check();
    if (watched.failures() == 0) {
      return Optional.empty();
    }
    if (watched.hasIntervals()) {
      Turnbull curve = Turnbull.of(watched, progress.silent());
      return Optional.of(join(start, curve.starts(), curve.ends(), curve.survival()));
    }
    ProductLimit curve = ProductLimit.of(watched);
    return Optional.of(join(start, curve.times(), curve.times(), curve.survival()));
  }

  /** The age by which all but a long, thin tail have failed. */
  double end() {
    return ages[
        IntStream.range(0, ages.length)
            .filter(k -> survival[k] < TAIL)
            .findFirst()
            .orElse(ages.length - 1)];
  }

  /** A fall whose age is known only to a span slopes across that span. */
  private static ObservedSteps join(double start, double[] from, double[] to, double[] after) {
    double[] ages = new double[2 * after.length + 1];
    double[] survival = new double[ages.length];
    ages[0] = start;
    survival[0] = 1;
    int count = 1;
    for (int k = 0; k < after.length && Double.isFinite(to[k]); k++) {
      ages[count] = from[k];
      survival[count] = survival[count - 1];
      ages[count + 1] = to[k];
      survival[count + 1] = after[k];
      count += 2;
    }
    return new ObservedSteps(Arrays.copyOf(ages, count), Arrays.copyOf(survival, count));
  }

  /**
   * The first age at which enough units are watched, or as many as ever are, since one failure
   * among very few would lower the whole curve.
   */
  private static double steadyFrom(Lifetimes lifetimes) {
    if (lifetimes.truncated() == 0) {
      return 0;
    }
    double[] exits = IntStream.range(0, lifetimes.size()).mapToDouble(lifetimes::exit).toArray();
    int[] leaving = Order.of(exits);
    int left = 0;
    double watched = 0;
    double most = 0;
    double age = 0;
    for (int i : Order.of(lifetimes.entry())) {
      for (; exits[leaving[left]] <= lifetimes.entry()[i]; left++) {
        watched -= lifetimes.weight()[leaving[left]];
      }
      watched += lifetimes.weight()[i];
      if (watched > most && ThinRisk.few(most)) {
        most = watched;
        age = lifetimes.entry()[i];
      }
    }
    return age;
  }

  /** The units that may have outlived an age, watched from then on. */
  private static Lifetimes after(Lifetimes all, double age) {
    Lifetimes kept =
        all.select(
            IntStream.range(0, all.size()).filter(i -> Ties.before(age, all.exit(i))).toArray());
    return Lifetimes.of(
        Arrays.stream(kept.entry()).map(entry -> Math.max(entry, age)).toArray(),
        Arrays.stream(kept.lower()).map(lower -> Math.max(lower, age)).toArray(),
        kept.upper(),
        kept.weight());
  }
}
