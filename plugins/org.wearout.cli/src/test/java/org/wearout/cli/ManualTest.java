package org.wearout.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.testing.Project;

/**
 * The manual is current: its reference is what the steps declare, its links lead somewhere, and its
 * commands run.
 */
public class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#]+)");
  private static final Pattern COMMAND = Pattern.compile("(?m)^ {4}\\./wearout ((?:.*\\\\\\n)*.*)");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|[^\\s\\\\]+");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void theReferenceIsCurrent() throws IOException {
    for (Map.Entry<Path, String> page : ReferencePages.pages().entrySet()) {
      assertEquals(
          "See docs/extending.md to rewrite " + page.getKey(),
          page.getValue(),
          Files.readString(page.getKey()));
    }
    for (Step step : Steps.all()) {
      assertTrue(
          step.id(),
          Files.readString(Project.root().resolve("docs/nodes.md"))
              .contains("(reference/" + step.id() + ".md)"));
    }
  }

  @Test
  public void linksLeadToFiles() throws IOException {
    try (Stream<Path> docs = Files.walk(Project.root().resolve("docs"))) {
      for (Path page :
          Stream.concat(docs, Stream.of(Project.root().resolve("README.md")))
              .filter(file -> file.toString().endsWith(".md"))
              .toList()) {
        LINK.matcher(Files.readString(page))
            .results()
            .forEach(
                link ->
                    assertTrue(
                        page + " links to " + link.group(1),
                        Files.exists(page.resolveSibling(link.group(1)))));
      }
    }
  }

  @Test
  public void theTutorialRuns() throws IOException {
    Matcher commands =
        COMMAND.matcher(Files.readString(Project.root().resolve("docs/tutorial.md")));
    while (commands.find()) {
      Command.run(
              WORD.matcher(commands.group(1))
                  .results()
                  .map(word -> word.group(1) == null ? word.group() : word.group(1))
                  .map(
                      word ->
                          word.startsWith("out/")
                              ? folder.getRoot().toPath().resolve(word).toString()
                              : word.startsWith("examples/")
                                  ? Project.root().resolve(word).toString()
                                  : word)
                  .toList())
          .assertPassed();
    }
    assertTrue(Files.exists(folder.getRoot().toPath().resolve("out/plan/ranking.csv")));
  }
}
