package org.wearout.knime.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearout.steps.Category;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;

/** Writes the generated part of the KNIME bundle. */
public final class Generator {
  private Generator() {}

  /**
   * The arguments are the folder for Java sources, the folder of icons, and plugin.xml's template
   * and result.
   */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0], NodeNames.PACKAGE.split("\\.", -1));
    Map<Path, String> files = new HashMap<>();
    for (Step step : Steps.all()) {
      Path icon = Path.of(args[1], step.id() + ".png");
      if (!Files.isRegularFile(icon)) {
        throw new IllegalStateException(
            step.name() + " needs an icon of 16 by 16 pixels at " + icon);
      }
      NodeNames names = new NodeNames(step);
      files.put(folder.resolve(names.factory() + ".java"), factory(names));
      files.put(folder.resolve(names.parameters() + ".java"), new ParametersSource(step).text());
    }
    files.put(Path.of(args[3]), pluginXml(Files.readString(Path.of(args[2])), Steps.all()));
    Files.createDirectories(folder);
    try (Stream<Path> present = Files.list(folder)) {
      for (Path stale : present.filter(file -> !files.containsKey(file)).toList()) {
        Files.delete(stale);
      }
    }
    for (Map.Entry<Path, String> file : files.entrySet()) {
      update(file.getKey(), file.getValue());
    }
  }

  /** An unchanged file is left alone, so that it is not compiled again. */
  private static void update(Path file, String text) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    }
  }

  private static String factory(NodeNames names) {
    return """
        package %1$s;

        /** Generated from the step %3$s. Saved workflows hold this class's name. */
        public final class %2$s extends org.wearout.knime.node.StepNodeFactory {
          public %2$s() {
            super(%4$s.STEP, %4$s.class, %4$s.ViewParameters.class);
          }
        }
        """
        .formatted(NodeNames.PACKAGE, names.factory(), names.step().id(), names.parameters());
  }

  private static String pluginXml(String template, List<Step> steps) {
    StringBuilder categories = new StringBuilder();
    String after = "";
    for (Category category : Category.values()) {
      categories.append(
          "<category path=\"/community/wearout\" level-id=\"%s\" name=\"%s\" description=\"%s\" after=\"%s\" icon=\"org/wearout/knime/icons/wearout.png\"/>\n    "
              .formatted(category.id(), category.label(), category.help(), after));
      after = category.id();
    }
    String nodes =
        steps.stream()
            .map(
                step ->
                    "<node category-path=\"/community/wearout/%s\" factory-class=\"%s.%s\"/>"
                        .formatted(
                            step.category().id(), NodeNames.PACKAGE, new NodeNames(step).factory()))
            .collect(Collectors.joining("\n    "));
    return template
        .replace("<!-- categories -->", categories.toString().strip())
        .replace("<!-- steps -->", nodes);
  }
}
