package org.wearout.knime.tests;

import java.io.IOException;
import java.util.List;

/**
 * Remakes workflows, keeps dialogs or takes measurements inside KNIME. The one argument holds the
 * task's words.
 */
public final class Task {
  private Task() {}

  public static void main(String[] arguments) throws Exception {
    String[] words = arguments[0].split(" +", -1);
    Folders.fresh(Built.SCRATCH.resolve("workflows"));
    switch (words[0]) {
      case "times" -> Timings.weibull(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
      case "heap" -> Timings.cox(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
      default ->
          run(Knime.get(), "-Xmx4g", words).stream()
              .filter(line -> line.matches("(Made|Skipped|\\|).*"))
              .forEach(System.out::println);
    }
  }

  /** The lines that KNIME prints. They hold every node's warnings, so show only on failure. */
  static List<String> run(Knime knime, String heap, String... words)
      throws IOException, InterruptedException {
    Knime.Exit exit = knime.run(words[0], List.of(heap), TestBundle.APPLICATION, words);
    if (exit.status() != 0) {
      throw new IllegalStateException("KNIME failed:\n" + exit.output());
    }
    return exit.output().lines().toList();
  }
}
