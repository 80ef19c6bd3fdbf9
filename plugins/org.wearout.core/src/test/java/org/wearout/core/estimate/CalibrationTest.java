package org.wearout.core.estimate;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.Test;
import org.wearout.core.life.LifeFamily;
import org.wearout.core.life.LifeFit;
import org.wearout.core.life.LifeFitter;
import org.wearout.core.life.LifeSample;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.run.Progress;
import org.wearout.core.run.Resampler;

/** The quantiles from the pruned search are those of all the roots, sorted. */
public class CalibrationTest {
  private static final int BATCHES = 6;
  private static final int BATCH = 100;

  /** 14 units of which about half fail. */
  private static LifeFit fit(LifeFamily family, boolean late) {
    SplittableRandom random = new SplittableRandom(5);
    double[][] rows = new double[4][14];
    for (int i = 0; i < 14; i++) {
      double entry = late && i % 2 == 0 ? random.nextDouble(0.6) : 0;
      double age = Math.sqrt(entry * entry + random.nextExponential());
      double end = entry + random.nextDouble(0.3, 1.2);
      rows[0][i] = entry;
      rows[1][i] = Math.min(age, end);
      rows[2][i] = age < end ? age : Double.POSITIVE_INFINITY;
      rows[3][i] = 1;
    }
    LifeSample sample = LifeSample.of(Lifetimes.of(rows[0], rows[1], rows[2], rows[3]));
    return new LifeFitter(sample, Progress.NONE).fit(family).orElseThrow();
  }

  private static double quantile(
      List<Replicate> replicates, ToDoubleFunction<Replicate> root, double below) {
    double[] sorted = replicates.stream().mapToDouble(root).sorted().toArray();
    assertEquals(0, Arrays.stream(sorted).filter(Double::isNaN).count());
    double rank = Math.max(0, Math.min(sorted.length - 1, below * (sorted.length + 1) - 1));
    int low = Math.min((int) rank, sorted.length - 2);
    return sorted[low] + (rank - low) * (sorted[low + 1] - sorted[low]);
  }

  private static void check(LifeFit fit) {
    TestReplay replay = new TestReplay(fit);
    List<Replicate> all =
        Resampler.run(3, BATCHES, Progress.NONE, random -> replay.draw(random, BATCH)).stream()
            .flatMap(List::stream)
            .toList();
    Calibration calibration = new Calibration(fit, BATCHES * BATCH, 3, Progress.NONE);
    for (double below : new double[] {1e-4, 0.025, 0.1, 0.9, 0.975, 0.9999}) {
      for (double share : new double[] {1e-4, 0.1, 0.5, 0.99}) {
        double score = fit.family().paper().law().quantile(share);
        assertEquals(
            quantile(all, r -> r.rootOfAge(score, 1, 0) - r.rootOfAge(score, -1, 0), below),
            calibration.ofAge(score, below),
            1e-9);
      }
      if (!fit.fixedScale()) {
        assertEquals(
            quantile(all, r -> r.rootOfScale(1, 0) - r.rootOfScale(-1, 0), below),
            calibration.ofScale(below),
            1e-9);
      }
    }
  }

  @Test
  public void pruningChangesNoQuantile() {
    for (LifeFamily family :
        List.of(
            LifeFamily.WEIBULL,
            LifeFamily.LOGNORMAL,
            LifeFamily.LOGLOGISTIC,
            LifeFamily.EXPONENTIAL)) {
      check(fit(family, false));
      check(fit(family, true));
    }
  }
}
