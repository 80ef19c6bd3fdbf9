package org.wearout.cli;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Test;
import org.wearout.steps.testing.Project;

/** Imports point one way: knime and cli to steps to the frame to core. */
public class LayersTest {
  private static final Pattern PACKAGE = Pattern.compile("\\b(?:org|com|de|picocli)\\.[\\w.]+");

  private static void assertUsesOnly(String module, String... allowed) throws IOException {
    List<Path> sources;
    try (Stream<Path> files =
        Files.walk(Project.root().resolve("plugins/org.wearout." + module + "/src/main/java"))) {
      sources = files.filter(file -> file.toString().endsWith(".java")).toList();
    }
    assertFalse(sources.isEmpty());
    List<String> prefixes =
        Stream.concat(Stream.of("org.wearout." + module, "org.jspecify"), Stream.of(allowed))
            .toList();
    for (Path source : sources) {
      String code = Files.readString(source).replaceAll("\"(?:\\\\.|[^\"\\\\\\n])*+\"", "");
      PACKAGE
          .matcher(code)
          .results()
          .map(java.util.regex.MatchResult::group)
          .forEach(
              name ->
                  assertTrue(
                      source + " uses " + name, prefixes.stream().anyMatch(name::startsWith)));
    }
  }

  @Test
  public void coreUsesCommonsMathOnly() throws IOException {
    assertUsesOnly("core", "org.apache.commons.math3");
  }

  @Test
  public void stepsKnowNoFrontEnd() throws IOException {
    assertUsesOnly(
        "frame", "org.wearout.steps", "org.wearout.core", "org.jfree", "com.fasterxml.jackson");
    assertUsesOnly("steps", "org.wearout.core", "org.jfree", "com.google.auto.service");
  }

  @Test
  public void theCommandLineDoesNoStatistics() throws IOException {
    assertUsesOnly(
        "cli",
        "org.wearout.steps",
        "org.wearout.core.RefusalException",
        "org.wearout.core.run.Parallel",
        "org.wearout.core.run.Progress",
        "org.wearout.core.model.SurvivalModel",
        "picocli",
        "de.siegmar.fastcsv",
        "org.dhatim.fastexcel.reader",
        "com.fasterxml.jackson.core.io");
  }
}
