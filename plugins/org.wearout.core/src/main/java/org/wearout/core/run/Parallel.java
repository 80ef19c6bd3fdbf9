package org.wearout.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on several threads. Work is cut by its size alone and combined in order, so
 * results are the same to the bit for any thread count. Nested calls run on the calling thread.
 */
public final class Parallel {
  /**
   * The most rows that a {@link BlockSum} is given at once; its scratch arrays have this length.
   */
  public static final int BLOCK = 1024;

  private static final int ROWS_PER_TASK = 16 * BLOCK;
  private static final int FEW_ROWS = 20_000;
  private static final ThreadLocal<@Nullable Integer> THREADS = new ThreadLocal<>();

  /** Idle workers end after a second, so none outlives the work. */
  static final Executor WORKERS =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Parallel::daemon);

  private Parallel() {}

  /** Adds the terms of a block of rows to running sums. */
  @FunctionalInterface
  public interface BlockSum {
    void add(int from, int to, double[] sums);
  }

  /** Work on a block of rows that no other block touches. */
  @FunctionalInterface
  public interface BlockWork {
    void run(int from, int to);
  }

  /** The thread count: the system property {@code wearout.threads}, or else every processor. */
  public static int threads() {
    Integer chosen = THREADS.get();
    return Math.max(
        1,
        chosen != null
            ? chosen
            : Integer.getInteger("wearout.threads", Runtime.getRuntime().availableProcessors()));
  }

  /** Does some work with the given thread count. */
  public static <T> T withThreads(int threads, Supplier<T> work) {
    Integer before = choose(threads);
    try {
      return work.get();
    } finally {
      choose(before);
    }
  }

  /** Sets the calling thread's count, or with null the usual one, and gives its earlier choice. */
  static @Nullable Integer choose(@Nullable Integer threads) {
    Integer before = THREADS.get();
    if (threads == null) {
      THREADS.remove();
    } else {
      THREADS.set(threads);
    }
    return before;
  }

  /**
   * The same with one thread if the rows are so few that a pass ends before another could start.
   */
  public static <T> T forRows(int rows, Supplier<T> work) {
    return rows < FEW_ROWS ? withThreads(1, work) : work.get();
  }

  /**
   * The results of tasks 0 to count - 1, in order. The lowest failing task's exception is thrown.
   */
  public static <T> List<T> map(int count, Progress progress, IntFunction<T> task) {
    return mapWith(count, progress, () -> task);
  }

  /** As {@link #map}, with one task object per thread, so that it can own scratch arrays. */
  public static <T> List<T> mapWith(int count, Progress progress, Supplier<IntFunction<T>> tasks) {
    int threads = Math.min(threads(), count);
    List<T> results = new ArrayList<>(count);
    if (threads <= 1) {
      IntFunction<T> task = tasks.get();
      for (int i = 0; i < count; i++) {
        progress.report(i / (double) count);
        results.add(task.apply(i));
      }
      return results;
    }
    Batch<T> batch = new Batch<>(count, progress, tasks);
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int t = 1; t < threads; t++) {
      others.add(CompletableFuture.runAsync(batch::work, WORKERS));
    }
    batch.work();
    others.forEach(CompletableFuture::join);
    batch.rethrow();
    for (int i = 0; i < count; i++) {
      results.add(batch.results.get(i));
    }
    return results;
  }

  /** Sums {@code length} quantities over rows. Each thread gets its own {@link BlockSum}. */
  public static double[] sum(int rows, int length, Progress progress, Supplier<BlockSum> adders) {
    // Wide sums get fewer tasks, which bounds the memory of the partial results.
    int most = Math.max(16, (1 << 22) / Math.max(1, length));
    int span = Math.max(ROWS_PER_TASK, rows / most + 1);
    Progress cancel = progress.silent();
    List<double[]> parts =
        mapWith(
            (rows + span - 1) / span,
            cancel,
            () -> {
              BlockSum adder = adders.get();
              return task -> {
                double[] sums = new double[length];
                int end = (int) Math.min(rows, (task + 1L) * span);
                for (int from = task * span; from < end; from += BLOCK) {
                  cancel.check();
                  adder.add(from, Math.min(end, from + BLOCK), sums);
                }
                return sums;
              };
            });
    double[] total = new double[length];
    for (double[] part : parts) {
      for (int k = 0; k < length; k++) {
        total[k] += part[k];
      }
    }
    return total;
  }

  /** Does some work on every block of rows. */
  public static void forBlocks(int rows, Progress progress, BlockWork work) {
    sum(rows, 0, progress, () -> (from, to, sums) -> work.run(from, to));
  }

  /** Throws what another thread threw, if anything. */
  static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "wearout-worker");
    thread.setDaemon(true);
    return thread;
  }

  private static final class Batch<T> {
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReferenceArray<T> results;
    private final Progress progress;
    private final Supplier<IntFunction<T>> tasks;
    private @Nullable Throwable failure;
    private int failedTask = Integer.MAX_VALUE;

    Batch(int count, Progress progress, Supplier<IntFunction<T>> tasks) {
      this.results = new AtomicReferenceArray<>(count);
      this.progress = progress;
      this.tasks = tasks;
    }

    void work() {
      withThreads(1, this::drain);
    }

    private int drain() {
      int count = results.length();
      int i = 0;
      try {
        IntFunction<T> task = tasks.get();
        for (i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
          progress.report(i / (double) count);
          results.set(i, task.apply(i));
        }
      } catch (RuntimeException | Error e) {
        next.set(count);
        fail(i, e);
      }
      return i;
    }

    private synchronized void fail(int task, Throwable cause) {
      if (task < failedTask) {
        failedTask = task;
        failure = cause;
      }
    }

    synchronized void rethrow() {
      Parallel.rethrow(failure);
    }
  }
}
