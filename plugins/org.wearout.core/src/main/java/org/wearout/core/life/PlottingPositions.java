package org.wearout.core.life;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.interval.Turnbull;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.ProductLimit;
import org.wearout.core.run.Progress;

/**
 * Where the failures lie on a probability plot.
 *
 * <p>Each failure raises the rank by (n + 1 - rank) / (1 + units at risk), as in Johnson (1964),
 * The Statistical Treatment of Fatigue Experiments. Its share is (rank - 0.3) / (n + 0.4): Benard
 * and Bos-Levenbach (1953), Statistica Neerlandica 7. Late entry, intervals and fractional weights
 * take {@link #midpoints} instead.
 *
 * @param ages ascending
 * @param shares the share failed by each, above 0 and below 1
 * @param weights how much each point counts in a regression
 */
public record PlottingPositions(double[] ages, double[] shares, double[] weights) {
  /** With more failures than this, those of one row share a point. */
  private static final double MOST_POINTS = 100_000;

  /** Whether Johnson's ranks are defined: for whole units watched from new, with exact ages. */
  public static boolean ranked(Lifetimes lifetimes) {
    return lifetimes.truncated() == 0
        && !lifetimes.hasIntervals()
        && Arrays.stream(lifetimes.weight()).allMatch(count -> count == Math.rint(count));
  }

  /** Johnson's ranks where they are defined, and otherwise {@link #midpoints}. */
  public static PlottingPositions of(Lifetimes lifetimes, Progress progress) {
    return ranked(lifetimes) ? johnson(lifetimes) : midpoints(lifetimes, progress);
  }

  /**
   * Each failure raises the rank by (n + 1 - rank) / (1 + units from this one on), and its share is
   * Benard's (rank - 0.3) / (n + 0.4). Failures come before suspensions of the same age.
   */
  private static PlottingPositions johnson(Lifetimes lifetimes) {
    ProductLimit curve = ProductLimit.of(lifetimes);
    double n = lifetimes.units();
    boolean each = lifetimes.failures() <= MOST_POINTS;
    Points points = new Points();
    double rank = 0;
    for (int k = 0; k < curve.times().length; k++) {
      double rise = (n + 1 - rank) / (1 + curve.atRisk()[k]);
      double tied = curve.failures()[k];
      double count = each ? 1 : tied;
      for (double before = 0; before < tied; before += count) {
        double middle = rank + rise * (before + (count + 1) / 2);
        points.add(curve.times()[k], (middle - 0.3) / (n + 0.4), count);
      }
      rank += rise * tied;
    }
    return points.build();
  }

  /**
   * The middle of each step of the Kaplan-Meier curve or, with intervals, Turnbull's curve at the
   * end of each span.
   */
  public static PlottingPositions midpoints(Lifetimes lifetimes, Progress progress) {
    double[] ages;
    double[] survival;
    double[] starts;
    if (lifetimes.hasIntervals()) {
      Turnbull curve = Turnbull.of(lifetimes, progress);
      ages = curve.ends();
      starts = curve.starts();
      survival = curve.survival();
    } else {
      ProductLimit curve = ProductLimit.of(lifetimes);
      ages = curve.times();
      starts = ages;
      survival = curve.survival();
    }
    Points points = new Points();
    for (int k = 0; k < ages.length; k++) {
      double before = k == 0 ? 1 : survival[k - 1];
      points.add(ages[k], 1 - (starts[k] < ages[k] ? survival[k] : (before + survival[k]) / 2), 1);
    }
    return points.build();
  }

  /** The same points, counting what a fitted life puts before the first age watched. */
  public PlottingPositions after(Life life, AgeRange watched) {
    double failed = watched.first() > 0 ? -Math.expm1(life.logSurvival(watched.first())) : 0;
    return new PlottingPositions(
        ages, Arrays.stream(shares).map(s -> failed + (1 - failed) * s).toArray(), weights);
  }

  /**
   * A least-squares line through the points.
   *
   * @param parameters its location and log scale; not finite unless two ages differ
   * @param rSquared the squared correlation of the points
   */
  public record Line(double[] parameters, double rSquared) {}

  /**
   * Rank regression, with the errors in age or else in the share failed.
   *
   * @param knownScale NaN unless it is fixed
   */
  public Line regress(Paper paper, boolean errorsInAge, double knownScale) {
    double[] x = Arrays.stream(ages).map(paper::place).toArray();
    double[] y = Arrays.stream(shares).map(paper.law()::quantile).toArray();
    double meanX = mean(i -> x[i] - x[0]) + (x.length == 0 ? 0 : x[0]);
    double meanY = mean(i -> y[i]);
    double xx = mean(i -> (x[i] - meanX) * (x[i] - meanX));
    double xy = mean(i -> (x[i] - meanX) * (y[i] - meanY));
    double yy = mean(i -> (y[i] - meanY) * (y[i] - meanY));
    double scale = !Double.isNaN(knownScale) ? knownScale : errorsInAge ? xy / yy : xx / xy;
    return new Line(new double[] {meanX - scale * meanY, Math.log(scale)}, xy * xy / (xx * yy));
  }

  private double mean(IntToDoubleFunction value) {
    return IntStream.range(0, ages.length)
            .mapToDouble(i -> weights[i] * value.applyAsDouble(i))
            .sum()
        / Arrays.stream(weights).sum();
  }

  private static final class Points {
    private final DoubleStream.Builder ages = DoubleStream.builder();
    private final DoubleStream.Builder shares = DoubleStream.builder();
    private final DoubleStream.Builder weights = DoubleStream.builder();

    void add(double age, double share, double weight) {
      if (share > 0 && share < 1 - 1e-12 && Double.isFinite(age)) {
        ages.add(age);
        shares.add(share);
        weights.add(weight);
      }
    }

    PlottingPositions build() {
      return new PlottingPositions(
          ages.build().toArray(), shares.build().toArray(), weights.build().toArray());
    }
  }
}
