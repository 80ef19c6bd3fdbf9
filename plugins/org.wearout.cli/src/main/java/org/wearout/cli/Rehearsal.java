package org.wearout.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the usual commands once. The launcher has Java archive the classes that they load, so that
 * later commands start sooner.
 */
final class Rehearsal {
  private static final List<String> AFTER_DEMO =
      List.of(
          "cox-regression --covariates material,diameter",
          "farrington-model --covariates material,diameter",
          "survival-curve --group material",
          "life-data-analysis");

  private Rehearsal() {}

  /** The one argument is a folder for the outputs. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(run(Path.of(arguments[0])));
  }

  /** The worst exit status of the commands. */
  static int run(Path folder) {
    PrintWriter nobody = new PrintWriter(Writer.nullWriter());
    int worst = Main.run(List.of(Demo.NAME, StepFlags.OUT, folder.toString()), nobody, nobody);
    for (String command : AFTER_DEMO) {
      List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
      words.addAll(
          List.of(
              "--table",
              folder.resolve("ltrc-builder/lifetimes.csv").toString(),
              StepFlags.OUT,
              folder.resolve(words.get(0)).toString()));
      worst = Math.max(worst, Main.run(words, nobody, nobody));
    }
    return worst;
  }
}
