package org.wearout.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.wearout.steps.Steps;
import org.wearout.steps.testing.Project;

/** Nodes stand on the frame and never on each other, and packages form no new cycle. */
public class PackagesTest {
  private static final Pattern USE =
      Pattern.compile("\\borg\\.wearout\\.((?:[a-z0-9]+\\.)*[a-z0-9]+)\\.[A-Z]");

  /** The signatures of released classes force these. */
  private static final Set<String> RELEASED_CYCLES =
      Set.of(
          "steps > steps.model",
          "steps.model > steps",
          "steps > steps.option",
          "steps.option > steps",
          "steps.report > steps.chart",
          "steps.chart > steps.report",
          "steps.report > steps.table",
          "steps.table > steps.report");

  /** For each package of the modules, the other packages that it names. */
  private static Map<String, Set<String>> uses(String... modules) throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (String module : modules) {
      Path top =
          Project.root().resolve("plugins/org.wearout." + module + "/src/main/java/org/wearout");
      try (Stream<Path> files = Files.walk(top)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          String own = top.relativize(file.getParent()).toString().replaceAll("[/\\\\]", ".");
          USE.matcher(Files.readString(file))
              .results()
              .map(use -> use.group(1))
              .filter(other -> !other.equals(own))
              .forEach(uses.computeIfAbsent(own, key -> new TreeSet<>())::add);
        }
      }
    }
    return uses;
  }

  @Test
  public void theStepsModuleHoldsOnlyNodesAndNoneUsesAnother() throws IOException {
    Set<String> nodes =
        Steps.all().stream()
            .map(step -> step.getClass().getPackageName().substring("org.wearout.".length()))
            .collect(Collectors.toCollection(TreeSet::new));
    Map<String, Set<String>> uses = uses("steps");
    assertEquals("What is not a node belongs in the frame", nodes, uses.keySet());
    uses.forEach(
        (node, others) ->
            assertEquals(
                node + " uses", List.of(), others.stream().filter(nodes::contains).toList()));
    assertTrue(uses("frame").keySet().stream().noneMatch(nodes::contains));
  }

  @Test
  public void thereIsNoNewCycle() throws IOException {
    Map<String, Set<String>> uses = uses("core", "frame", "steps", "cli", "knime");
    Set<String> cyclic = new TreeSet<>();
    uses.forEach(
        (from, targets) ->
            targets.stream()
                .filter(to -> reached(uses, to).contains(from))
                .forEach(to -> cyclic.add(from + " > " + to)));
    assertEquals(new TreeSet<>(RELEASED_CYCLES), cyclic);
  }

  private static Set<String> reached(Map<String, Set<String>> uses, String start) {
    Set<String> reached = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      uses.getOrDefault(open.pop(), Set.of()).stream().filter(reached::add).forEach(open::push);
    }
    return reached;
  }
}
