package org.wearout.core.life;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.aft.LocationScaleSurface;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/**
 * All that a likelihood needs of one sample. Its terms add up separately, so entries need not be
 * paired with exits, and a million ages are condensed to a few thousand: see {@link AgeCounts}.
 *
 * @param exact failures at known ages
 * @param entries the units that came under watch late
 */
public record LifeSample(AgeCounts exact, Spans spans, AgeCounts survivors, AgeCounts entries) {
  private static final int MOST_EXACT = 2000;
  private static final int FINE_BITS = 7;

  public static LifeSample of(Lifetimes lifetimes) {
    double[] entry = lifetimes.entry();
    double[] lower = lifetimes.lower();
    double[] upper = lifetimes.upper();
    double[] weight = lifetimes.weight();
    double first = Double.POSITIVE_INFINITY;
    for (double age : upper) {
      first = age < first ? age : first;
    }
    return new LifeSample(
        AgeCounts.of(lower, weight, i -> lower[i] == upper[i], first, MOST_EXACT, FINE_BITS),
        Spans.of(
            lower, upper, weight, i -> lower[i] < upper[i] && lifetimes.failed(i), Spans.EXACT),
        AgeCounts.of(lower, weight, i -> !lifetimes.failed(i), first, MOST_EXACT, FINE_BITS),
        AgeCounts.of(entry, weight, i -> entry[i] > 0, first, MOST_EXACT, FINE_BITS));
  }

  /**
   * A rougher form, for finding starts: each kind of term is condensed if it has more than so many.
   */
  public LifeSample rough(int most, int bits) {
    double first = firstFailure();
    return new LifeSample(
        exact.condensed(first, most, bits),
        spans.size() <= most
            ? spans
            : Spans.of(spans.lower(), spans.upper(), spans.counts(), i -> true, bits),
        survivors.condensed(first, most, bits),
        entries.condensed(first, most, bits));
  }

  public double failures() {
    return exact.total() + spans.total();
  }

  public double units() {
    return failures() + survivors.total();
  }

  /** The age by which a unit is first known to have failed; infinite if none did. */
  public double firstFailure() {
    return DoubleStream.concat(Arrays.stream(exact.ages()).limit(1), Arrays.stream(spans.upper()))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The greatest age in the data. */
  public double lastAge() {
    double last = Math.max(exact.last(), survivors.last());
    return Math.max(last, Arrays.stream(spans.upper()).max().orElse(0));
  }

  /** The ages of the failures, with the middle for a span. */
  public AgeCounts failureAges() {
    double[] middles = new double[spans.size()];
    Arrays.setAll(middles, i -> 0.5 * (spans.lower()[i] + spans.upper()[i]));
    return AgeCounts.of(
        joined(exact.ages(), middles),
        joined(exact.counts(), spans.counts()),
        i -> true,
        0,
        MOST_EXACT,
        FINE_BITS);
  }

  /** On the time scale, with all constants. */
  public double logLikelihood(Life life) {
    double sum =
        exact.sum(life::logDensity)
            + survivors.sum(life::logSurvival)
            - entries.sum(life::logSurvival);
    for (int i = 0; i < spans.size(); i++) {
      sum += spans.counts()[i] * life.logBetween(spans.lower()[i], spans.upper()[i]);
    }
    return sum;
  }

  /**
   * The likelihood of the lines on a paper, for the ages beyond a threshold that lies before the
   * first failure.
   *
   * @param knownScale NaN unless it is fixed
   */
  LocationScaleSurface lines(Paper paper, double threshold, double knownScale, Progress progress) {
    double[] from = joined(exact.ages(), spans.lower(), survivors.ages(), entries.ages());
    double[] to = joined(exact.ages(), spans.upper());
    double[] counts = joined(exact.counts(), spans.counts(), survivors.counts(), entries.counts());
    int[] rows =
        IntStream.range(0, from.length).filter(i -> i < to.length || from[i] > threshold).toArray();
    double[] lower = new double[rows.length];
    double[] upper = new double[rows.length];
    double[] weight = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      int i = rows[k];
      lower[k] = paper.place(from[i] - threshold);
      upper[k] = i < to.length ? paper.place(to[i] - threshold) : Double.POSITIVE_INFINITY;
      weight[k] = i < from.length - entries.size() ? counts[i] : -counts[i];
    }
    return LocationScaleSurface.ofSample(lower, upper, weight, paper.law(), knownScale, progress);
  }

  private static double[] joined(double[]... parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }
}
