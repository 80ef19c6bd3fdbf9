package org.wearout.knime.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.junit.Assume;
import org.junit.AssumptionViolatedException;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;

/**
 * Runs the tests of {@code src/knime} inside KNIME, and reports each one here. A second JVM reopens
 * what the first saved. {@code -Dinside=REGEX} runs only the tests whose names match, and {@code
 * -Dwearout.step=ID} only those of one step's node.
 */
@RunWith(Parameterized.class)
public class InsideKnimeTest {
  private static final String REOPENING = "ReopenTest";
  private static final String TESTS = System.getProperty("inside", ".");
  private static final String STEP = System.getProperty("wearout.step", "");

  @Parameter(0)
  public String name;

  /** "passed", "skipped" or "failed", then on further lines the reason. */
  @Parameter(1)
  public String outcome;

  @Parameters(name = "{0}")
  public static List<Object[]> outcomes() throws Exception {
    Knime knime;
    try {
      knime = Knime.get();
    } catch (AssumptionViolatedException e) {
      return List.<Object[]>of(new Object[] {"all", "skipped\n" + e.getMessage()});
    }
    CommandLine commands = new CommandLine(Built.SCRATCH.resolve("commands"));
    Steps.all().stream()
        .map(Step::id)
        .filter(id -> STEP.isEmpty() || id.equals(STEP))
        .forEach(id -> commands.example(id, Map.of()));
    Folders.fresh(Built.SCRATCH.resolve("workflows"));
    List<String> classes =
        Folders.files(Built.MODULE.resolve("src/knime/java"), "Test.java").stream()
            .map(file -> file.getFileName().toString().replace(".java", ""))
            .filter(test -> !test.equals(REOPENING))
            .toList();
    Map<Object, Object> outcomes = new TreeMap<>(launch(knime, "tests", classes));
    if (Files.exists(Built.SCRATCH.resolve("workflows/executed"))) {
      outcomes.putAll(launch(knime, "reopening", List.of(REOPENING)));
    }
    return outcomes.entrySet().stream()
        .map(test -> new Object[] {test.getKey(), test.getValue()})
        .toList();
  }

  private static Properties launch(Knime knime, String name, List<String> classes)
      throws Exception {
    Path file = Built.SCRATCH.resolve(name + ".properties");
    Files.deleteIfExists(file);
    Knime.Exit exit =
        knime.run(
            name,
            TestBundle.APPLICATION,
            "test",
            file.toString(),
            STEP.isEmpty() ? TESTS : "(" + TESTS + ").*\\[" + STEP + "]",
            String.join(",", classes));
    assertEquals(exit.output(), 0, exit.status());
    Properties outcomes = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      outcomes.load(in);
    }
    return outcomes;
  }

  @Test
  public void passes() {
    Assume.assumeFalse(outcome, outcome.startsWith("skipped"));
    assertTrue(outcome, outcome.startsWith("passed"));
  }
}
