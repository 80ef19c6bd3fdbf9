package org.wearout.core.lifetimes;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * The even grid on which failure ages lie when they are known only to the year, the month or the
 * like. A failure stands at the end of the cell in which it came.
 *
 * @param step the width of a cell; 0 if the ages lie on no grid
 * @param anchor any one age of the grid
 */
public record Grain(double step, double anchor) {
  /** That of exact ages. */
  public static final Grain NONE = new Grain(0, 0);

  /** A grid with more cells than this is too fine to matter. */
  static final int MOST_CELLS = 2000;

  /** An age this share of a cell off the grid is on it, as is a month written as 0.0833 years. */
  private static final double SLACK = 0.002;

  /** Fewer ages than this can fit a grid by chance, so more is asked of them. */
  private static final int TELLING = 6;

  /** The fewest failures at one age that make a heap. */
  private static final int HEAP = 3;

  private static final int MOST_FAILURES = 20_000;

  /** Among exact ages, those on a grid matter once they hold this share of the failures. */
  private static final double NOTABLE_SHARE = 0.1;

  /** A plain hazard within this share of the spread one stands, as over many fine cells. */
  private static final double NEAR = 0.02;

  public Grain {
    if (!(step >= 0 && anchor >= 0 && Double.isFinite(step + anchor))) {
      throw new IllegalArgumentException("Impossible grain");
    }
  }

  /**
   * The grid of all the failure ages or, where years are mixed with full dates, that of the ages at
   * which failures heap up. Of very many failures it looks at an even sample.
   */
  public static Grain of(Lifetimes lifetimes) {
    return of(lifetimes, lifetimes.failedRows());
  }

  /** The same for a caller that has the failed rows. */
  static Grain of(Lifetimes lifetimes, int[] all) {
    int stride = all.length / MOST_FAILURES + 1;
    int[] rows = IntStream.range(0, all.length / stride).map(k -> all[k * stride]).toArray();
    double[] exits = Order.take(lifetimes.upper(), rows);
    double[] ages = new double[rows.length];
    double[] failures = new double[rows.length];
    int count = 0;
    for (int k : Order.of(exits)) {
      if (count == 0 || !Ties.same(ages[count - 1], exits[k])) {
        ages[count++] = exits[k];
      }
      failures[count - 1] += lifetimes.weight()[rows[k]];
    }
    return of(Arrays.copyOf(ages, count), Arrays.copyOf(failures, count));
  }

  /** The same from distinct ages, ascending, and the failures at each. */
  public static Grain of(double[] ages, double[] failures) {
    boolean sharedPair = ages.length == 2 && Math.min(failures[0], failures[1]) >= 2;
    Grain whole = sharedPair ? widest(ages) : ofSteps(ages);
    double most = Arrays.stream(failures).max().orElse(0);
    if (whole.coarse() || most < HEAP) {
      return whole;
    }
    double heap = Math.max(HEAP, most / 4);
    int[] heaps = IntStream.range(0, ages.length).filter(k -> failures[k] >= heap).toArray();
    double held = Arrays.stream(Order.take(failures, heaps)).sum();
    return held >= NOTABLE_SHARE * Arrays.stream(failures).sum()
        ? ofSteps(Order.take(ages, heaps))
        : NONE;
  }

  /** The widest grid that holds all of three or more distinct ages, which ascend. */
  public static Grain ofSteps(double[] ages) {
    return ages.length < 3 || ages.length > MOST_CELLS + 1 || !(ages[0] >= 0) ? NONE : widest(ages);
  }

  private static Grain widest(double[] ages) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 1; k < ages.length; k++) {
      least = Math.min(least, ages[k] - ages[k - 1]);
    }
    double span = ages[ages.length - 1] - ages[0];
    for (int parts = 1; least > 0 && span / least * parts <= MOST_CELLS; parts++) {
      double step = fitted(ages, least / parts);
      if (step > 0) {
        return new Grain(step, ages[0]);
      }
    }
    return NONE;
  }

  /** The step near a guess that holds all the ages, or 0. Few must also be whole half steps. */
  private static double fitted(double[] ages, double guess) {
    double slack = ages.length < TELLING ? 1e-7 : SLACK;
    double step = guess;
    for (int k = 1; k < ages.length; k++) {
      double gap = (ages[k] - ages[k - 1]) / step;
      if (!(Math.abs(gap - Math.rint(gap)) <= 10 * slack)) {
        return 0;
      }
      step = (ages[k] - ages[0]) / Math.rint((ages[k] - ages[0]) / step);
    }
    for (double age : ages) {
      if (!whole((age - ages[0]) / step, slack)) {
        return 0;
      }
    }
    return ages.length >= TELLING || whole(2 * ages[0] / step, slack) ? step : 0;
  }

  private static boolean whole(double value, double slack) {
    return Math.abs(value - Math.rint(value)) <= slack;
  }

  /** Whether there is a grid. */
  public boolean coarse() {
    return step > 0;
  }

  /** Whether an age lies on the grid. Without one, every age does. */
  public boolean holds(double age) {
    return !coarse() || whole((age - anchor) / step, SLACK);
  }

  /** The end of the cell that holds an age, late enough to take in a failure that stands there. */
  public double cellEnd(double age) {
    return coarse() ? anchor + (Math.ceil((age - anchor) / step - SLACK) + SLACK) * step : age;
  }

  /**
   * The hazard over (from, to], with each cell's hazard spread evenly over that cell. Between two
   * ages of the grid it is the plain hazard, and so it is wherever the two are within 2%.
   *
   * @param known the ages that the curve covers, which cut its first and last cell short
   * @param hazard the plain hazard between two ages; NaN where it is not known
   */
  public double spread(double from, double to, AgeRange known, DoubleBinaryOperator hazard) {
    double plain = hazard.applyAsDouble(from, to);

    if (!coarse() || Double.isNaN(plain) || !(to > from) || from >= known.last()) {
      return plain;
    }
    double first = Math.floor((from - anchor) / step + SLACK);
    double last = Math.max(first, Math.ceil((to - anchor) / step - SLACK) - 1);
    double sum = part(first, from, to, known, hazard);
    if (last > first + 1) {
      sum += hazard.applyAsDouble(edge(first + 1, SLACK, known), edge(last, SLACK, known));
    }
    sum += last > first ? part(last, from, to, known, hazard) : 0;
    return Math.abs(sum - plain) > NEAR * sum || (Double.isInfinite(plain) && sum >= 0)
        ? sum
        : plain;
  }

  /** What one cell adds. If no unit outlives it, they are taken to fail evenly over it. */
  private double part(
      double cell, double from, double to, AgeRange known, DoubleBinaryOperator hazard) {
    double low = edge(cell, 0, known);
    double high = edge(cell + 1, 0, known);
    double begin = Math.max(low, from);
    double covered = Math.min(high, to) - begin;
    if (!(covered > 0)) {
      return 0;
    }
    double all = hazard.applyAsDouble(edge(cell, SLACK, known), edge(cell + 1, SLACK, known));
    return all == Double.POSITIVE_INFINITY && high - to > SLACK * step
        ? -Math.log1p(-covered / (high - begin))
        : all * covered / (high - low);
  }

  private double edge(double cell, double late, AgeRange known) {
    return Math.max(known.first(), Math.min(known.last(), anchor + (cell + late) * step));
  }
}
