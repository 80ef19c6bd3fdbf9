package org.wearout.steps.node;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Test;
import org.wearout.steps.Steps;
import org.wearout.steps.testing.Project;

/** No flag reaches KNIME. */
public class WordingTest {
  private static final Pattern LITERAL = Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*+\"");
  private static final Pattern BARE_FLAG = Pattern.compile("^[^(]*[\" ]--[a-z]|\\)[^(]* --[a-z]");

  private final Wording wording = new Wording(Steps.byId("cox-regression"));

  @Test
  public void flagsInBracketsGoAndAnAdvancedOptionIsCalledSo() {
    assertEquals(
        "Set \"Event\", or \"Weight\" (an advanced setting), or let a builder add one.",
        wording.plain(
            "Set \"Event\" (--event), or \"Weight\" (--weight), or let a builder add one (--failure-counts true)."));
  }

  @Test
  public void aFlagThatStandsAloneBecomesItsLabel() {
    assertEquals(
        "Try Value that means failure: it helps.", wording.plain("Try --event-value: it helps."));
  }

  @Test
  public void styleSheetsAndOtherTextStayAsTheyAre() {
    for (String text :
        List.of("a { --weight: 600; --log:1; b: var(--weight) }", "level --x (a--b) (-1)")) {
      assertEquals(text, wording.plain(text));
    }
  }

  /** Messages that no test provokes are covered too. Only a command can meet those of Settings. */
  @Test
  public void everyFlagInTheSourceStandsInBrackets() throws IOException {
    List<String> bare = new ArrayList<>();
    for (String module : List.of("core", "frame", "steps")) {
      try (Stream<Path> files =
          Files.walk(Project.root().resolve("plugins/org.wearout." + module + "/src/main/java"))) {
        List<Path> sources = files.filter(file -> file.toString().endsWith(".java")).toList();
        assertTrue(sources.size() > 10);
        for (Path file : sources) {
          LITERAL
              .matcher(Files.readString(file).replaceAll("\"\\s+\\+ \"", ""))
              .results()
              .map(MatchResult::group)
              .filter(text -> BARE_FLAG.matcher(text).find() || text.contains(" --\""))
              .filter(text -> !file.endsWith("Settings.java"))
              .forEach(text -> bare.add(file.getFileName() + ": " + text));
        }
      }
    }
    assertEquals(List.of(), bare);
  }
}
