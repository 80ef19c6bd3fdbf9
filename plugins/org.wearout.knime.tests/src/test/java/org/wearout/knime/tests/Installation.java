package org.wearout.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Assume;

/** A KNIME in the stock layout. It is only ever read. */
record Installation(Path home) {
  private static final String BUNDLES =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  /** A line of the installation's list of bundles. */
  record Bundle(String name, String version, Path location, String start) {
    String line() {
      return String.join(
          ",", name, version, location.toUri().toString().replace(",", "%2C"), start);
    }
  }

  /**
   * The KNIME at KNIME_HOME, or else at {@code knime} in the home folder; skips the test without
   * one.
   */
  static Installation find() {
    String chosen = System.getenv("KNIME_HOME");
    Path home =
        (chosen == null ? Path.of(System.getProperty("user.home"), "knime") : Path.of(chosen))
            .toAbsolutePath();
    Assume.assumeTrue(
        "There is no KNIME at " + home + ". Set KNIME_HOME to run the tests that need one.",
        Files.isRegularFile(home.resolve(BUNDLES)));
    return new Installation(home);
  }

  /** KNIME's own bundles, without any Wearout that is installed there. */
  List<Bundle> bundles() throws IOException {
    return Files.readAllLines(home.resolve(BUNDLES)).stream()
        .filter(
            line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("org.wearout."))
        .map(line -> line.split(",", 4))
        .map(
            parts ->
                new Bundle(
                    parts[0],
                    parts[1],
                    Path.of(home.toUri().resolve(parts[2].replace(" ", "%20"))),
                    parts[3]))
        .toList();
  }

  Path bundle(String name) throws IOException {
    return bundles().stream()
        .filter(bundle -> bundle.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(home + " has no " + name))
        .location();
  }

  /** The openings of the module system that KNIME's own launcher asks for. */
  List<String> moduleOptions() throws IOException {
    return Files.readAllLines(home.resolve("knime.ini")).stream()
        .map(String::strip)
        .filter(line -> line.matches("--add-(opens|exports)=.*"))
        .toList();
  }

  /** The classes of KNIME's platform, for compiling. Jars within jars are copied to the folder. */
  List<Path> classPath(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (Bundle bundle : bundles()) {
      if (bundle
          .name()
          .matches(
              "(org\\.knime\\.(core|shared|time)|org\\.eclipse\\.(osgi|core|equinox)|org\\.apache\\.(commons|xmlbeans|log4j)|com\\.fasterxml).*")) {
        entries.add(bundle.location());
        if (bundle.name().startsWith("org.knime.")) {
          entries.addAll(innerJars(bundle, folder));
        }
      }
    }
    return entries;
  }

  private static List<Path> innerJars(Bundle bundle, Path folder) throws IOException {
    Path unpacked = bundle.location();
    if (!Files.isDirectory(unpacked)) {
      unpacked = Folders.unzip(bundle.location(), folder.resolve(bundle.name()));
    }
    return Folders.files(unpacked, ".jar");
  }
}
