package org.wearout.core.lifetimes;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Exact failure ages that look rounded up to a step, as ages from whole years are. Every estimator
 * asks here whether they are, and whether that can matter.
 */
public record RoundedAges(Lifetimes lifetimes, double step) {
  /** Rounding can matter if half a step is on average this share of an age at failure. */
  private static final double OF_AGE = 0.05;

  /** Or if, over all failures, it is this share of the time watched. */
  private static final double OF_TIME_WATCHED = 0.02;

  private static final double FINE = 0.01;

  /** A failure is shared out in this many parts, or in fewer to stay near so many rows. */
  private static final int MOST_PARTS = 8;

  private static final double MOST_PIECES = 1e6;

  /**
   * Empty unless the failures share few ages, two to an age on average, or heap up on a {@link
   * Grain} among exact ones. The step is the least gap between those ages.
   */
  public static Optional<RoundedAges> find(Lifetimes lifetimes) {
    if (lifetimes.hasIntervals()) {
      return Optional.empty();
    }
    int[] failed = lifetimes.failedRows();
    Grain grain = Grain.of(lifetimes, failed);
    double[] failures = Order.take(lifetimes.upper(), failed);
    if (grain.coarse() && !Arrays.stream(failures).allMatch(grain::holds)) {
      return Optional.of(new RoundedAges(lifetimes, grain.step()));
    }
    double[] seen = Arrays.stream(failures).distinct().limit(Grain.MOST_CELLS + 1).toArray();
    if (seen.length > Grain.MOST_CELLS) {
      return Optional.empty();
    }
    double[] ages = Arrays.stream(Ties.snap(seen)[0]).distinct().sorted().toArray();
    if (ages.length < 2 || 2.0 * ages.length > lifetimes.failures()) {
      return Optional.empty();
    }
    return Optional.of(
        new RoundedAges(
            lifetimes,
            IntStream.range(1, ages.length)
                .mapToDouble(k -> ages[k] - ages[k - 1])
                .min()
                .orElseThrow()));
  }

  /** Whether the step is so small against the time watched that a second fit would show nothing. */
  public boolean fine() {
    return shareOfWatch() <= FINE;
  }

  /** Whether the step is large enough against the ages to move a fitted life or shape. */
  public boolean matters() {
    double ofAges = 0;
    double rounded = 0;
    double watched = 0;
    Grain grain = Grain.of(lifetimes);
    for (int i = 0; i < lifetimes.size(); i++) {
      double weight = lifetimes.weight()[i];
      watched += weight * (lifetimes.exit(i) - lifetimes.entry()[i]);
      if (lifetimes.failed(i) && grain.holds(lifetimes.exit(i))) {
        ofAges += weight * shareOfAge(step, lifetimes.exit(i));
        rounded += weight;
      }
    }
    return matters(ofAges / lifetimes.failures(), step * rounded / watched);
  }

  /**
   * The same test, for a caller that knows which failures are rounded.
   *
   * @param ofAges the mean of {@link #shareOfAge} over the failures, with 0 for an exact one
   * @param ofWatch the steps of all rounded failures over the whole time watched
   */
  public static boolean matters(double ofAges, double ofWatch) {
    return ofAges > OF_AGE || ofWatch / 2 > OF_TIME_WATCHED;
  }

  /** Half a step as a share of an age at failure, at most 1. */
  public static double shareOfAge(double step, double age) {
    return Math.min(1, step / 2 / age);
  }

  /**
   * Whether the ages look as the LTRC Builder makes them from whole years. It counts from the
   * middle of one year to the end of another, so failures and survivors alike leave half a step off
   * the whole steps. Without survivors, such ages could be middles already.
   */
  public boolean fromWholeYears() {
    return IntStream.range(0, lifetimes.size()).anyMatch(i -> !lifetimes.failed(i))
        && Arrays.stream(lifetimes.lower())
            .allMatch(age -> Math.abs((age / step) % 1 - 0.5) < 0.05);
  }

  /** The step over the mean time for which a row is watched. */
  public double shareOfWatch() {
    return step
        / IntStream.range(0, lifetimes.size())
            .mapToDouble(i -> lifetimes.exit(i) - lifetimes.entry()[i])
            .average()
            .orElseThrow();
  }

  /** The same units with each rounded failure moved back to the middle of its step. */
  public Lifetimes middles() {
    double[] lower = lifetimes.lower().clone();
    double[] upper = lifetimes.upper().clone();
    Grain grain = Grain.of(lifetimes);
    for (int i = 0; i < lower.length; i++) {
      if (lifetimes.failed(i) && grain.holds(lower[i])) {
        lower[i] -= Math.min(step, lower[i] - lifetimes.entry()[i]) / 2;
        upper[i] = lower[i];
      }
    }
    return Lifetimes.of(lifetimes.entry(), lower, upper, lifetimes.weight());
  }

  /** Lifetimes with more rows than before, and the original row of each. */
  public record Spread(Lifetimes lifetimes, int[] rows) {}

  /** The same units with each rounded failure shared out evenly over its step. */
  public Spread spread() {
    Grain grain = Grain.of(lifetimes);
    int parts = (int) Math.max(2, Math.min(MOST_PARTS, MOST_PIECES / lifetimes.failures()));
    IntPredicate rounded = i -> lifetimes.failed(i) && grain.holds(lifetimes.exit(i));
    int[] rows =
        IntStream.range(0, lifetimes.size())
            .flatMap(i -> IntStream.generate(() -> i).limit(rounded.test(i) ? parts : 1))
            .toArray();
    Lifetimes pieces = lifetimes.select(rows);
    double[] lower = pieces.lower();
    int part = 0;
    for (int r = 0; r < rows.length; r++) {
      if (rounded.test(rows[r])) {
        lower[r] -= Math.min(step, lower[r] - pieces.entry()[r]) * (part + 0.5) / parts;
        pieces.upper()[r] = lower[r];
        pieces.weight()[r] /= parts;
        part = (part + 1) % parts;
      }
    }
    return new Spread(pieces, rows);
  }

  /** The same units with each rounded failure anywhere in its step. */
  public Lifetimes intervals() {
    double[] middle = middles().lower();
    double[] lower = new double[middle.length];
    Arrays.setAll(
        lower, i -> Math.max(lifetimes.entry()[i], middle[i] - (lifetimes.lower()[i] - middle[i])));
    return Lifetimes.of(lifetimes.entry(), lower, lifetimes.upper(), lifetimes.weight());
  }
}
