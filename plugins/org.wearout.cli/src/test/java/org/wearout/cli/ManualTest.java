package org.wearout.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
 * guides' commands run and give the figures quoted.
 */
public class ManualTest {
  private static final Pattern LINK =
      Pattern.compile("(?:]\\(|<img src=\")(?!https?:|#)([^)#\"]+)");
  private static final Pattern COMMAND = Pattern.compile("(?m)^ {4}\\./wearout ((?:.*\\\\\\n)*.*)");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|[^\\s\\\\]+");
  private static final Pattern FIGURE = Pattern.compile("\\d+(?:[,.]\\d+)*%?");
  private static final Pattern BOLD_FIGURE = Pattern.compile("\\*\\*(" + FIGURE + ")\\*\\*");
  private static final Pattern NOT_PROSE =
      Pattern.compile("(?s)<(script|style|svg|table)\\b.*?</\\1>|<[^>]*>");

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
  public void theUtilitysGuideHolds() throws IOException {
    follow("utility");
  }

  @Test
  public void theTestLabsGuideHolds() throws IOException {
    follow("test-lab");
  }

  @Test
  public void theWarrantyGuideHolds() throws IOException {
    follow("warranty");
  }

  @Test
  public void theFleetsGuideHolds() throws IOException {
    follow("fleet");
  }

  /** Runs a guide's commands as written. Each figure that it sets in bold must be in a report. */
  private void follow(String name) throws IOException {
    String guide = Files.readString(Project.root().resolve("docs/guides/" + name + ".md"));
    Set<String> reported = new HashSet<>();
    Matcher commands = COMMAND.matcher(guide);
    while (commands.find()) {
      List<String> words =
          WORD.matcher(commands.group(1))
              .results()
              .map(word -> located(word.group(1) == null ? word.group() : word.group(1)))
              .toList();
      Command.run(words).assertPassed();
      String report = Files.readString(Path.of(words.get(words.indexOf("--out") + 1), Job.REPORT));
      FIGURE
          .matcher(NOT_PROSE.matcher(report).replaceAll(" "))
          .results()
          .forEach(figure -> reported.add(figure.group()));
    }
    List<String> quoted = BOLD_FIGURE.matcher(guide).results().map(bold -> bold.group(1)).toList();
    assertFalse(name + " quotes no figure", quoted.isEmpty());
    assertEquals(
        "Figures that no report gives. Correct docs/guides/" + name + ".md and run config/pictures",
        List.of(),
        quoted.stream().filter(figure -> !reported.contains(figure)).toList());
  }

  private String located(String word) {
    if (word.startsWith("out/")) {
      return folder.getRoot().toPath().resolve(word).toString();
    }
    return word.startsWith("examples/") ? Project.root().resolve(word).toString() : word;
  }
}
