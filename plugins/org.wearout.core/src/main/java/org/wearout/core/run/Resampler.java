package org.wearout.core.run;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Seeded replicates in parallel. Each has its own random stream, fixed by the seed and its number.
 */
public final class Resampler {
  private Resampler() {}

  /** The results of the replicates, in order. */
  public static <T> List<T> run(
      long seed, int replicates, Progress progress, Function<SplittableRandom, T> replicate) {
    return runWith(seed, replicates, progress, () -> replicate);
  }

  /** As {@link #run}, with one function object per thread, so that it can own scratch arrays. */
  public static <T> List<T> runWith(
      long seed,
      int replicates,
      Progress progress,
      Supplier<Function<SplittableRandom, T>> workers) {
    SplittableRandom root = new SplittableRandom(seed);
    SplittableRandom[] streams = new SplittableRandom[replicates];
    Arrays.setAll(streams, i -> root.split());
    return Parallel.mapWith(
        replicates,
        progress,
        () -> {
          Function<SplittableRandom, T> worker = workers.get();
          return i -> worker.apply(streams[i]);
        });
  }

  /** Fills {@code counts} with how often each row is drawn in a bootstrap sample of the rows. */
  public static void drawCounts(SplittableRandom random, double[] counts) {
    Arrays.fill(counts, 0);
    for (int i = 0; i < counts.length; i++) {
      counts[random.nextInt(counts.length)]++;
    }
  }
}
