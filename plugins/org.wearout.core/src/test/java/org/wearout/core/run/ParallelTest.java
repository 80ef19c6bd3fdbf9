package org.wearout.core.run;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.Test;

/** Results do not depend on the thread count, and failures and cancelling reach the caller. */
public class ParallelTest {
  @Test
  public void sumsAndReplicatesAreTheSameToTheBit() {
    double[] values = new SplittableRandom(1).doubles(200_000, -1, 1).toArray();
    Supplier<double[]> sum =
        () ->
            Parallel.sum(
                values.length,
                1,
                Progress.NONE,
                () ->
                    (from, to, sums) -> {
                      for (int i = from; i < to; i++) {
                        sums[0] += values[i];
                      }
                    });
    Supplier<List<Long>> draws =
        () -> Resampler.run(7, 100, Progress.NONE, SplittableRandom::nextLong);
    assertEquals(Arrays.stream(values).sum(), sum.get()[0], 1e-9);
    assertEquals(100, Set.copyOf(draws.get()).size());
    for (int threads : new int[] {2, 7}) {
      assertArrayEquals(Parallel.withThreads(1, sum), Parallel.withThreads(threads, sum), 0);
      assertEquals(Parallel.withThreads(1, draws), Parallel.withThreads(threads, draws));
    }
  }

  @Test
  public void theFirstFailureIsThrown() {
    RuntimeException thrown =
        assertThrows(
            IllegalStateException.class,
            () ->
                Parallel.withThreads(
                    4,
                    () ->
                        Parallel.map(
                            1000,
                            Progress.NONE,
                            i -> {
                              if (i >= 10) {
                                throw new IllegalStateException("task " + i);
                              }
                              return i;
                            })));
    assertEquals("task 10", thrown.getMessage());
  }

  @Test
  public void cancellingStopsTheWork() {
    AtomicInteger done = new AtomicInteger();
    Progress cancelSoon =
        () -> {
          if (done.get() >= 5) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class,
        () ->
            Parallel.withThreads(
                3, () -> Parallel.map(1000, cancelSoon, i -> done.incrementAndGet())));
    assertTrue(done.get() <= 7);
  }
}
