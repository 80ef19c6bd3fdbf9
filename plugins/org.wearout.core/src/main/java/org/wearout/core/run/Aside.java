package org.wearout.core.run;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Work that goes on while its caller does something else, each with half of the threads. Its result
 * or its failure shows only in {@link #get}, so a run ends the same way for any thread count.
 *
 * <p>Early in a process this gains more than splitting the rows: threads that run the same code
 * before Java has optimised it slow each other down several times.
 */
public final class Aside<T> implements AutoCloseable {
  private final int threads = Parallel.threads();
  private final @Nullable Integer callersChoice;
  private final Supplier<T> work;
  private final @Nullable CompletableFuture<T> begun;
  private boolean ended;

  private Aside(Supplier<T> work) {
    this.work = work;
    int half = threads / 2;
    begun =
        half == 0
            ? null
            : CompletableFuture.supplyAsync(
                () -> Parallel.withThreads(half, work), Parallel.WORKERS);
    callersChoice = Parallel.choose(threads - half);
  }

  /** Begins the work. With one thread it waits to be asked for, and is not done otherwise. */
  public static <T> Aside<T> of(Supplier<T> work) {
    return new Aside<>(work);
  }

  /** Waits for the result. It is asked for once, by the caller, who then has all threads again. */
  public T get() {
    close();
    try {
      return begun == null ? work.get() : begun.join();
    } catch (CompletionException e) {
      Parallel.rethrow(e.getCause());
      throw e;
    }
  }

  /** Waits for the work to end, so that none outlives a run that failed or was cancelled. */
  @Override
  public void close() {
    if (!ended) {
      ended = true;
      Parallel.choose(callersChoice);
      if (begun != null) {
        begun.handle((result, failure) -> true).join();
      }
    }
  }
}
