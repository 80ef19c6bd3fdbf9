package org.wearout.knime.tests;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.wearout.steps.testing.Project;

/** Where the build leaves things. */
final class Built {
  static final Path MODULE = Project.root().resolve("plugins/org.wearout.knime.tests");
  static final Path NODES = Project.root().resolve("plugins/org.wearout.knime");
  static final Path REPOSITORY = Project.root().resolve("update-site/target/repository");
  static final Path WORKFLOWS = Project.root().resolve("test-workflows");
  static final Path SCRATCH = MODULE.resolve("target/knime");

  private Built() {}

  /** The update site's bundles. */
  static List<Path> bundles() throws IOException {
    return Folders.files(REPOSITORY.resolve("plugins"), ".jar");
  }

  static Path bundle(String name) throws IOException {
    return bundles().stream()
        .filter(jar -> jar.getFileName().toString().startsWith(name + "_"))
        .findFirst()
        .orElseThrow();
  }

  static Path zip() throws IOException {
    return Folders.files(REPOSITORY.getParent(), ".zip").get(0);
  }

  /** The jar or folder that holds a class. */
  static Path holding(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
