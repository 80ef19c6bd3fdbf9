package org.wearout.steps.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Assume;

/** Where tests find files. */
public final class Project {
  private Project() {}

  /** The project's top folder. */
  public static Path root() {
    return Path.of(System.getProperty("wearout.root", "../..")).toAbsolutePath().normalize();
  }

  /**
   * A file of the field data, which is not part of the project: its folder is {@code
   * WEAROUT_FIELD}, or else {@code ../shared/reference/field}. Skips the test, with the reason, if
   * it is absent.
   */
  public static Path field(String name) {
    String chosen = System.getenv("WEAROUT_FIELD");
    Path file =
        (chosen == null ? root().resolveSibling("shared/reference/field") : Path.of(chosen))
            .resolve(name);
    Assume.assumeTrue("The field data are absent: no " + file, Files.isRegularFile(file));
    return file;
  }

  /** A published table or R's values for them, from the steps' test resources. */
  public static Path reference(String name) {
    return root().resolve("plugins/org.wearout.steps/src/test/resources/reference").resolve(name);
  }

  /** A small simulated or made-up file that stands for one kind of fault. */
  public static Path example(String name) {
    return root().resolve("plugins/org.wearout.steps/src/test/resources/cases").resolve(name);
  }
}
