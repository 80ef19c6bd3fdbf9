package org.wearout.knime.tests;

import java.util.List;

/**
 * Remakes workflows or takes measurements inside KNIME. The one argument holds the task's words.
 */
public final class Task {
  private Task() {}

  public static void main(String[] arguments) throws Exception {
    String[] words = arguments[0].split(" +", -1);
    Folders.fresh(Built.SCRATCH.resolve("workflows"));
    Knime.Exit exit = Knime.get().run(words[0], List.of("-Xmx4g"), TestBundle.APPLICATION, words);
    // KNIME's log holds every node's warnings, which matter only if the task failed.
    exit.output()
        .lines()
        .filter(line -> exit.status() != 0 || line.matches("(Made|Skipped|\\|).*"))
        .forEach(System.out::println);
    System.exit(exit.status());
  }
}
