package org.wearout.benchmarks.speed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.wearout.core.RefusalException;

/** The sizes of a run, its temporary files, and the processes that it starts. */
final class Workbench implements AutoCloseable {
  private final double share;
  private final Path folder = Files.createTempDirectory("wearout-benchmark-");

  /** A process that has ended, with all that it printed. */
  record Ended(int status, String output, double seconds) {
    Ended requireSuccess() {
      if (status != 0) {
        throw new RefusalException("A process of the benchmark failed:\n" + output);
      }
      return this;
    }
  }

  /** Every size is multiplied by the share. */
  Workbench(double share) throws IOException {
    this.share = share;
    // The files reach gigabytes, so an interrupted run deletes them too.
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  int size(int full) {
    return (int) Math.round(full * share);
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** A copy of a resource in the temporary folder. */
  Path unpack(String resource) throws IOException {
    Path copy = file(resource.replace('/', '-'));
    try (InputStream in = Workbench.class.getResourceAsStream("/" + resource)) {
      if (in == null) {
        throw new RefusalException("The benchmark was built without " + resource + ".");
      }
      Files.copy(in, copy, java.nio.file.StandardCopyOption.REPLACE_EXISTING);
    }
    return copy;
  }

  /** Runs a main class in a new JVM that has no flags but the given ones. */
  Ended java(List<String> flags, Class<?> main, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    return start(command);
  }

  /** The launcher builds on first use, which is not to be timed. */
  void prepareLauncher() throws IOException {
    wearout("", List.of("--version")).requireSuccess();
  }

  /** Runs a command through the launcher, with options for Java. */
  Ended wearout(String javaOptions, List<String> arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(System.getProperty("wearout.launcher", "./wearout")));
    command.addAll(arguments);
    ProcessBuilder launch = new ProcessBuilder(command);
    launch.environment().put("JAVA_OPTS", javaOptions);
    return start(launch);
  }

  Ended start(List<String> command) throws IOException {
    return start(new ProcessBuilder(command));
  }

  private static Ended start(ProcessBuilder launch) throws IOException {
    long start = System.nanoTime();
    Process process = launch.redirectErrorStream(true).start();
    String output =
        new String(
            process.getInputStream().readAllBytes(), java.nio.charset.Charset.defaultCharset());
    return new Ended(process.onExit().join().exitValue(), output, secondsSince(start));
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  static String count(int rows) {
    return String.format(Locale.ROOT, "%,d", rows);
  }

  @Override
  public synchronized void close() {
    delete(folder.toFile());
  }

  private static void delete(java.io.File file) {
    java.io.File[] children = file.listFiles();
    if (children != null) {
      Arrays.stream(children).forEach(Workbench::delete);
    }
    file.delete();
  }
}
