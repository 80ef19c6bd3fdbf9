package org.wearout.cli.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;

/** {@link Parallel} for tasks that read or write files. It is internal to the command line. */
public final class FileTasks {
  private FileTasks() {}

  /** One of several numbered tasks. */
  @FunctionalInterface
  public interface Task<T> {
    T run(int index) throws IOException;
  }

  /** Work that gives nothing back. */
  @FunctionalInterface
  public interface Work {
    void run() throws IOException;
  }

  /** As {@link Parallel#map}. */
  public static <T> List<T> map(int count, Progress progress, Task<T> task) throws IOException {
    return checked(() -> Parallel.map(count, progress, index -> unchecked(task, index)));
  }

  /** As {@link Parallel#withThreads}. */
  public static void withThreads(int threads, Work work) throws IOException {
    Task<Integer> task =
        index -> {
          work.run();
          return index;
        };
    checked(() -> Parallel.withThreads(threads, () -> unchecked(task, 0)));
  }

  private static <T> T unchecked(Task<T> task, int index) {
    try {
      return task.run(index);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static <T> T checked(Supplier<T> work) throws IOException {
    try {
      return work.get();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }
}
