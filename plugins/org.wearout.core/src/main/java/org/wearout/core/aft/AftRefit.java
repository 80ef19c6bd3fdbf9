package org.wearout.core.aft;

import java.util.Arrays;
import org.wearout.core.fit.LinearPredictor;
import org.wearout.core.fit.Newton;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;

/**
 * A parametric fit from a known nearby start, without the restating of {@link AftEstimator}: what a
 * resampling repeats.
 *
 * @param location the intercept of log life, then a slope per column
 * @param value the log-likelihood, up to a constant that depends on the lifetimes alone
 * @param finite for each of {@code location}, whether it has settled
 * @param sound whether the search reached a maximum with a finite scale
 */
public record AftRefit(
    double[] location, double scale, double value, boolean[] finite, boolean sound) {
  /** Climbs from a location and a scale. Slopes that {@code start} lacks begin at 0. */
  public static AftRefit of(
      Lifetimes lifetimes,
      double[][] columns,
      LifeDistribution distribution,
      double[] start,
      double startScale,
      Progress progress) {
    boolean free = distribution.freeScale();
    LogTimes times = LogTimes.of(lifetimes, free, progress);
    int last = columns.length + 1;
    double[] point = Arrays.copyOf(start, free ? last + 1 : last);
    point[0] -= times.centre();
    Arrays.setAll(point, j -> (j < last ? point[j] : times.spread()) / startScale);
    Newton.Maximum found =
        Newton.maximise(
            new AftLikelihood(times, columns, distribution, progress), point, progress.silent());
    double slope = free ? found.point()[last] : 1;
    double scale = times.spread() / slope;
    double[] location = new double[last];
    Arrays.setAll(location, j -> found.point()[j] * scale);
    location[0] += times.centre();
    boolean[] finite = new boolean[last];
    Arrays.fill(finite, true);
    boolean sound = found.converged();
    for (double[] direction : found.unsettled()) {
      sound &= !free || !LinearPredictor.moves(direction[last] / slope);
      for (int j = 0; j < last; j++) {
        finite[j] &= !LinearPredictor.moves(direction[j]);
      }
    }
    return new AftRefit(location, scale, found.value(), finite, sound);
  }
}
