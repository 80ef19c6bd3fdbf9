package org.wearout.core.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
 *
 * <p>This is the parametric bootstrap of the signed root in Jeng and Meeker (2000), Technometrics
 * 42, with the tests simulated by {@link TestReplay}.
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

  /** By their greatest root, descending. */
  private final List<Replicate> replicates;

  private final double[] scores;
  private final Progress progress;
  private final Map<Question, Double> roots = new ConcurrentHashMap<>();

  private record Question(int knot, double below) {}

  Calibration(LifeFit fit, int count, long seed, Progress progress) {
    TestReplay replay = new TestReplay(fit);
    this.progress = progress.silent();
    scores = Arrays.stream(KNOTS).map(fit.family().paper().law()::quantile).toArray();
    replicates =
        Resampler.run(
                seed, (count + BATCH - 1) / BATCH, progress, random -> replay.draw(random, BATCH))
            .stream()
            .flatMap(List::stream)
            .sorted((one, other) -> Double.compare(other.greatestRoot(), one.greatestRoot()))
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
    return roots.computeIfAbsent(new Question(knot, below), this::quantile);
  }

  private double quantile(Question question) {
    double normal = Normal.quantile(question.below());
    int count = replicates.size();
    if (count < 2) {
      return normal;
    }
    double side = question.below() < 0.5 ? -1 : 1;
    double tail = Math.min(question.below(), 1 - question.below());
    double rank = Math.max(0, tail * (count + 1) - 1);
    int outer = (int) rank;
    double[] largest = largestRoots(question.knot(), side, outer + 2);
    double root = largest[outer] + (rank - outer) * (largest[outer + 1] - largest[outer]);
    return side * Math.max(root, LEAST_SHARE * Math.abs(normal));
  }

  /**
   * So many of the largest roots on one side, descending. The search ends at the first replicate
   * whose bound cannot reach them, which for 95% limits spares six in seven. A root that cannot be
   * found is passed over.
   */
  private double[] largestRoots(int knot, double side, int wanted) {
    double[] largest = new double[wanted];
    for (Replicate replicate : replicates) {
      double floor = largest[wanted - 1];
      if (replicate.greatestRoot() <= floor) {
        break;
      }
      progress.check();
      insert(
          largest,
          knot == SCALE
              ? replicate.rootOfScale(side, floor)
              : replicate.rootOfAge(scores[knot], side, floor));
    }
    return largest;
  }

  private static void insert(double[] descending, double root) {
    int at = descending.length - 1;
    if (root > descending[at]) {
      for (; at > 0 && descending[at - 1] < root; at--) {
        descending[at] = descending[at - 1];
      }
      descending[at] = root;
    }
  }
}
