package org.wearout.core.semiparametric;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.aft.FlexibleBaseline;
import org.wearout.core.design.DesignMatrix;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/**
 * Tells the roots of a rank function apart, which the ranks cannot: by the likelihood of their
 * slopes under a {@link FlexibleBaseline}.
 */
final class LikelySlopes {
  /** Each sweep tries so many steps each way, in log life per standard deviation of a term. */
  private static final double[] STEPS = {0.3, 0.15, 0.05};

  private static final int REACH = 4;

  /**
   * A large table is thinned to so many rows, or else failures, which are plenty to find a start.
   */
  private static final double ENOUGH_ROWS = 20_000;

  private static final double ENOUGH_FAILURES = 2000;

  private final Lifetimes lifetimes;
  private final DesignMatrix design;
  private final Progress progress;

  LikelySlopes(Lifetimes lifetimes, DesignMatrix design, Progress progress) {
    this.lifetimes = lifetimes;
    this.design = design;
    this.progress = progress.silent();
  }

  double logLikelihood(double[] slopes) {
    return FlexibleBaseline.logLikelihood(lifetimes, Residuals.logRatios(design, slopes), progress);
  }

  /** The likeliest slopes that coarse scans along each term reach, from a root and from 0. */
  double[] scan(double[] root) {
    LikelySlopes part = thinned();
    return Stream.of(root, new double[root.length])
        .map(part::climb)
        .max(Comparator.comparingDouble(part::logLikelihood))
        .orElseThrow();
  }

  private LikelySlopes thinned() {
    int failed = lifetimes.failedCount();
    double share = Math.max(ENOUGH_ROWS / lifetimes.size(), ENOUGH_FAILURES / (double) failed);
    SplittableRandom random = new SplittableRandom(0);
    int[] rows =
        IntStream.range(0, lifetimes.size()).filter(row -> random.nextDouble() < share).toArray();
    return new LikelySlopes(lifetimes.select(rows), design.select(rows), progress);
  }

  private double[] climb(double[] start) {
    double[] best = start;
    double highest = logLikelihood(start);
    for (double step : STEPS) {
      for (int j = 0; j < start.length; j++) {
        double[] from = best;
        for (int k = -REACH; k <= REACH; k++) {
          double[] tried = from.clone();
          tried[j] += k * step;
          double value = k == 0 ? highest : logLikelihood(tried);
          if (value > highest) {
            best = tried;
            highest = value;
          }
        }
      }
    }
    return best;
  }
}
