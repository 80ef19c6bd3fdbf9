package org.wearout.knime.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.Test;
import org.wearout.steps.table.Frame;
import org.wearout.steps.testing.Frames;

/**
 * Nightly runs: KNIME's batch application on an exported workflow, with the window's end as a
 * variable.
 */
public class BatchTest {
  private static final Path EXPORT = Built.WORKFLOWS.resolve("examples/register-to-score.knwf");

  private static Knime.Exit run(String name, String windowEnd) throws Exception {
    Knime knime = Knime.get();
    Path folder = Folders.unzip(EXPORT, Built.SCRATCH.resolve(name + " elsewhere"));
    return knime.run(
        name,
        Knime.BATCH,
        "-workflowDir=" + folder.resolve("register-to-score"),
        "-reset",
        "-failonloaderror",
        "-workflow.variable=window_end," + windowEnd + ",String");
  }

  @Test
  public void theResultsEqualTheCommandLinesAndTheModelPassesToIt() throws Exception {
    Knime.Exit exit = run("batch", "2019-12-31");
    assertEquals(exit.output(), 0, exit.status());
    assertFalse(
        exit.output(),
        Pattern.compile("^(ERROR|FATAL|!ENTRY)", Pattern.MULTILINE).matcher(exit.output()).find());
    Path data = Built.SCRATCH.resolve("batch elsewhere/register-to-score/data");

    CommandLine commands = new CommandLine(Built.SCRATCH.resolve("batch-commands"));
    commands.example("ltrc-builder", Map.of("--window-end", "2019-12-31"));
    assertEquals(
        Files.readString(commands.example("aft-regression", Map.of()).resolve("model.json")),
        Files.readString(data.resolve("model.json")));
    commands.example(
        "survival-predictor", Map.of("--model", data.resolve("model.json").toString()));
    Frame expected = Frames.read(commands.example("c-index", Map.of()).resolve("summary.csv"));
    Frame written = Frames.read(data.resolve("score.csv"));
    for (String column :
        List.of("rows", "events", "c_index", "std_error", "concordant", "discordant")) {
      assertArrayEquals(column, expected.numbers(column), written.numbers(column), 0);
    }
  }

  @Test
  public void aBadVariableFailsTheRunAndIsNamed() throws Exception {
    Knime.Exit exit =
        Knime.get()
            .run(
                "batch-bad-variable",
                Knime.BATCH,
                "-workflowFile=" + EXPORT,
                "-nosave",
                "-reset",
                "-workflow.variable=window_end,yesterday-ish,String");
    assertEquals(exit.output(), 4, exit.status());
    assertTrue(
        exit.output(),
        exit.output().matches("(?s).*\"Last day of the window\" must be[^\n]*yesterday-ish.*"));
    assertFalse(exit.output(), exit.output().contains("--window-end"));
  }

  @Test
  public void aRefusalWhileExecutingFailsTheRunAndIsNamed() throws Exception {
    Knime.Exit exit = run("batch-no-failures", "2005-01-02");
    assertEquals(exit.output(), 4, exit.status());
    assertTrue(
        exit.output(),
        exit.output().matches("(?s).*ERROR[^\n]*AFT Regression[^\n]*(?i:failure|failed).*"));
    assertFalse(exit.output(), exit.output().contains("\tat org."));
    assertFalse(
        Files.exists(
            Built.SCRATCH.resolve("batch-no-failures elsewhere/register-to-score/data/score.csv")));
  }
}
