package org.wearout.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Assume;
import org.junit.Test;
import org.wearout.steps.Steps;

/** Checks the declarations in sdk/ against the real KNIME. */
public class SignatureTest {
  @Test
  public void compilingAgainstKnimeGivesTheShippedClasses() throws Exception {
    Installation.find();
    Path real = Folders.fresh(Built.SCRATCH.resolve("real-classes"));
    Javac.compile(
        List.of(
            Built.NODES.resolve("src/main/java"),
            Built.NODES.resolve("target/generated-sources/nodes")),
        List.of(Built.bundle("org.wearout.core"), Built.bundle("org.wearout.steps")),
        real);
    Assume.assumeTrue(
        "Another Java's compiler gives other bytes", System.getProperty("jvm") == null);
    Path shipped =
        Folders.unzip(Built.bundle("org.wearout.knime"), Built.SCRATCH.resolve("shipped-classes"));
    List<Path> classes = Folders.files(real, ".class");
    assertTrue(classes.size() > 2 * Steps.all().size());
    List<Path> different = new ArrayList<>();
    for (Path file : classes) {
      if (Files.mismatch(file, shipped.resolve(real.relativize(file))) >= 0) {
        different.add(real.relativize(file));
      }
    }
    assertEquals(
        "These compile differently against sdk/ and KNIME; compare them with javap -v",
        List.of(),
        different);
  }
}
