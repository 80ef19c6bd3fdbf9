package org.wearout.knime.tests;

/** Remakes the saved workflows inside KNIME. The argument holds their names, divided by spaces. */
public final class Remake {
  private Remake() {}

  public static void main(String[] arguments) throws Exception {
    Folders.fresh(Built.SCRATCH.resolve("workflows"));
    Knime.Exit exit = Knime.get().run("remake", TestBundle.APPLICATION, "remake", arguments[0]);
    System.out.print(exit.output());
    System.exit(exit.status());
  }
}
