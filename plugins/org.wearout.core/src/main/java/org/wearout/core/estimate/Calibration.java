package org.wearout.core.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.wearout.core.fit.Normal;
import org.wearout.core.life.LifeFit;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/**
 * How far the profile likelihood must fall on each side for a limit to keep its level. The test is
 * simulated again from the fitted line, and the signed root of the likelihood ratio is taken at the
 * known truth; its quantiles replace the normal ones. For a test that ran until all units, or a set
 * number, had failed, that root has one distribution whatever the truth, so the limits are exact
 * but for the simulation's noise.
 */
final class Calibration {
  /** The shares failed at which a limit of age is calibrated; between them it is interpolated. */
  private static final double[] KNOTS = {
    1e-4, 0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, -Math.expm1(-1), 0.8, 0.9, 0.99, 0.9999
  };

  /** A root is at least this share of the normal one, so that limits always hold the estimate. */
  private static final double LEAST_SHARE = 0.25;

  private static final int BATCH = 100;
  private static final int SCALE = -1;

  private final List<Replicate> replicates;
  private final double[] scores;
  private final Progress progress;
  private final Map<Integer, double[]> roots = new ConcurrentHashMap<>();

  Calibration(LifeFit fit, int count, long seed, Progress progress) {
    TestReplay replay = new TestReplay(fit);
    this.progress = progress.silent();
    scores = Arrays.stream(KNOTS).map(fit.family().paper().law()::quantile).toArray();
    replicates =
        Resampler.run(
                seed,
                (count + BATCH - 1) / BATCH,
                progress,
                random ->
                    Stream.generate(() -> replay.draw(random))
                        .limit(BATCH)
                        .filter(Replicate::fit)
                        .toList())
            .stream()
            .flatMap(List::stream)
            .toList();
  }

  /** The signed root at which the log scale's limit lies. */
  double ofScale(double below) {
    return quantile(SCALE, below);
  }

  /** The signed root for the age at which the line has the given height. */
  double ofAge(double score, double below) {
    int knot = 0;
    while (knot < scores.length - 2 && score >= scores[knot + 1]) {
      knot++;
    }
    double share = (score - scores[knot]) / (scores[knot + 1] - scores[knot]);
    if (!(share > 1e-9 && share < 1 - 1e-9)) {
      return quantile(share > 0.5 ? knot + 1 : knot, below);
    }
    return (1 - share) * quantile(knot, below) + share * quantile(knot + 1, below);
  }

  private double quantile(int knot, double below) {
    double[] sorted = roots.computeIfAbsent(knot, this::sortedRoots);
    if (sorted.length < 2) {
      return Normal.quantile(below);
    }
    double rank = Math.max(0, Math.min(sorted.length - 1, below * (sorted.length + 1) - 1));
    int low = Math.min((int) rank, sorted.length - 2);
    double root = sorted[low] + (rank - low) * (sorted[low + 1] - sorted[low]);
    double least = LEAST_SHARE * Normal.quantile(below);
    return below < 0.5 ? Math.min(root, least) : Math.max(root, least);
  }

  private double[] sortedRoots(int knot) {
    double[] all = new double[replicates.size()];
    for (int i = 0; i < all.length; i++) {
      progress.check();
      Replicate replicate = replicates.get(i);
      all[i] = knot == SCALE ? replicate.rootOfScale() : replicate.rootOfAge(scores[knot]);
    }
    return Arrays.stream(all).filter(Double::isFinite).sorted().toArray();
  }
}
