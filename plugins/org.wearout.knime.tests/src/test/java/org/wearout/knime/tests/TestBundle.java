package org.wearout.knime.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hamcrest.Matcher;
import org.junit.Test;
import org.wearout.steps.testing.Examples;

/** Builds the bundle that runs inside KNIME, from {@code src/knime}. */
final class TestBundle {
  static final String APPLICATION = "org.wearout.knime.inside.application";

  private TestBundle() {}

  static Installation.Bundle build() throws IOException {
    Path source = Built.MODULE.resolve("src/knime");
    Path bundle = Folders.fresh(Built.SCRATCH.resolve("bundle"));
    List<Path> libraries =
        Stream.of(Test.class, Matcher.class, Examples.class).map(Built::holding).toList();
    Javac.compile(
        List.of(source.resolve("java")),
        Stream.concat(libraries.stream(), Built.bundles().stream()).toList(),
        bundle);
    Files.copy(source.resolve("plugin.xml"), bundle.resolve("plugin.xml"));
    try (InputStream in = Files.newInputStream(source.resolve("MANIFEST.MF"));
        OutputStream out =
            Files.newOutputStream(
                Files.createDirectory(bundle.resolve("META-INF")).resolve("MANIFEST.MF"))) {
      Manifest manifest = new Manifest(in);
      manifest
          .getMainAttributes()
          .putValue(
              "Bundle-ClassPath",
              libraries.stream()
                  .map(jar -> ",\"external:" + jar + '"')
                  .collect(Collectors.joining("", ".", "")));
      manifest.write(out);
    }
    return new Installation.Bundle("org.wearout.knime.inside", "1.0.0", bundle, "4,false");
  }
}
