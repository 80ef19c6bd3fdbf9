package org.wearout.knime.inside;

import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.core.node.workflow.WorkflowExporter;
import org.knime.core.util.FileUtil;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.testing.Project;

/** The saved workflows under test-workflows, and how they are remade. */
final class Library {
  static final Path FOLDER = Project.root().resolve("test-workflows");

  private static final String FROZEN = "frozen-";

  private Library() {}

  /** The names of the files in a folder of the library that have an ending, without it. */
  static List<String> names(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(Files.createDirectories(FOLDER.resolve(folder)))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(ending))
          .map(name -> name.substring(0, name.length() - ending.length()))
          .sorted()
          .toList();
    }
  }

  static Recipe description(String name) throws IOException {
    return Recipe.parse(Files.readString(FOLDER.resolve("descriptions/" + name + ".yaml")));
  }

  static void remake(List<String> names) throws Exception {
    List<String> described = names("descriptions", ".yaml");
    List<String> all =
        Stream.concat(Steps.all().stream().map(Step::id), described.stream()).toList();
    for (String name : names.equals(List.of("all")) ? all : names) {
      if (name.startsWith(FROZEN)) {
        freeze("version-" + name.substring(FROZEN.length()));
      } else if (described.contains(name)) {
        Recipe recipe = description(name);
        Optional<String> obstacle = recipe.obstacle();
        if (obstacle.isPresent()) {
          assertFalse("Cannot make " + name + ". " + obstacle.get(), names.contains(name));
          System.out.println("Skipped " + name + ". " + obstacle.get());
          continue;
        }
        export(proven(recipe, name), FOLDER.resolve("examples/" + name + ".knwf"));
      } else {
        Path made = proven(Recipe.ofExample(Steps.byId(name)), name);
        Path kept = FOLDER.resolve("nodes/" + name);
        FileUtil.deleteRecursively(kept.toFile());
        Files.createDirectories(kept.getParent());
        FileUtil.copyDir(made.toFile(), kept.toFile());
      }
      System.out.println("Made " + name);
    }
  }

  /** The folder of an unexecuted workflow, after a copy of it has run and met its expectations. */
  private static Path proven(Recipe recipe, String name) throws Exception {
    Path folder = Flow.newPlace().resolve(name);
    try (Flow flow = Maker.make(recipe, folder)) {
      flow.save();
    }
    tidy(folder);
    try (Flow copy = Flow.openCopy(folder)) {
      Tables.assertExpected(copy.execute(), recipe.expect());
    }
    LoggedErrors.assertNone();
    return folder;
  }

  private static void freeze(String name) throws Exception {
    Path folder = Flow.newPlace().resolve(name);
    Recipe recipe =
        Recipe.ofExamples(
            "Every node on simulated data, as an earlier release saved it.", Steps.all());
    recipe
        .nodes()
        .putAll(
            Recipe.parse(
                    """
        nodes:
          write: {node: survival-model-writer, in: {1: aft-regression}, set: {overwrite: true}}
          read: {node: survival-model-reader, in: {0: write/0}}
        """)
                .nodes());
    try (Flow flow = Maker.make(recipe, folder)) {
      flow.execute().save();
    }
    tidy(folder);
    export(folder, FOLDER.resolve("frozen/" + name + ".knwf"));
    LoggedErrors.assertNone();
  }

  private static void tidy(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(".knimeLock"));
    Files.deleteIfExists(folder.resolve(".savedWithData"));
    FileUtil.deleteRecursively(folder.resolve(".artifacts").toFile());
  }

  /** Exports with data, as KNIME's own "Export" does. */
  private static void export(Path folder, Path file) throws IOException {
    WorkflowExporter<RuntimeException> exporter = new WorkflowExporter<>(false);
    Files.createDirectories(file.getParent());
    try (OutputStream out = Files.newOutputStream(file)) {
      exporter.exportInto(
          exporter.collectResourcesToCopy(List.of(folder), folder.getParent()), out, done -> {});
    }
  }
}
