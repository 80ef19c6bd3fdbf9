package org.wearout.core.run;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.Test;

/** Work beside the caller's shares its threads, and ends as it would on one. */
public class AsideTest {
  private static final int[] THREADS = {1, 2, 7};

  @Test
  public void theThreadsAreSharedAndGivenBack() {
    Supplier<List<Integer>> counts =
        () -> {
          try (Aside<Integer> aside = Aside.of(Parallel::threads)) {
            return List.of(Parallel.threads(), aside.get(), Parallel.threads());
          }
        };
    assertEquals(List.of(1, 1, 1), Parallel.withThreads(1, counts));
    assertEquals(List.of(1, 1, 2), Parallel.withThreads(2, counts));
    assertEquals(List.of(4, 3, 7), Parallel.withThreads(7, counts));
    int usual = Parallel.threads();
    assertEquals(usual, (int) counts.get().get(2));
  }

  @Test
  public void aFailureShowsAsItselfAndOnlyIfTheResultIsAskedFor() {
    for (Throwable failure :
        List.of(new IllegalStateException(), new CancellationException(), new OutOfMemoryError())) {
      Supplier<String> failing =
          () -> {
            Parallel.rethrow(failure);
            return "";
          };
      for (int threads : THREADS) {
        Parallel.withThreads(
            threads,
            () -> {
              Aside.of(failing).close();
              assertSame(failure, assertThrows(Throwable.class, Aside.of(failing)::get));
              assertEquals(threads, Parallel.threads());
              return true;
            });
      }
    }
  }

  @Test
  public void noWorkOutlivesACallerThatFails() {
    CompletableFuture<Boolean> leaving = new CompletableFuture<>();
    AtomicBoolean done = new AtomicBoolean();
    Supplier<Boolean> caller =
        () -> {
          try (Aside<Boolean> unused = Aside.of(() -> done.getAndSet(leaving.join()))) {
            leaving.complete(true);
            throw new IllegalStateException();
          }
        };
    assertThrows(IllegalStateException.class, () -> Parallel.withThreads(2, caller));
    assertTrue(done.get());
  }
}
