package org.wearout.knime.inside;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.wearout.steps.Port;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.testing.Examples;

/**
 * The short description of a workflow. docs/knime.md explains each part.
 *
 * @param expect for each "node/port", values or [least, most] ranges in its first row, by column
 */
record Recipe(
    String about,
    Map<String, Object> variables,
    Map<String, Part> nodes,
    List<Note> annotations,
    Map<String, Map<String, Object>> expect) {
  private static final ObjectMapper YAML =
      new YAMLMapper().setDefaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));

  /** One node: a reader if it reads, a CSV Writer if it writes, or else the one that is named. */
  record Part(
      String node,
      String read,
      String write,
      String note,
      Map<String, String> in,
      Map<String, Object> set,
      Map<String, String> bind,
      List<String> show,
      List<Integer> at) {
    boolean readsWorkbook() {
      return read.endsWith(".xlsx");
    }
  }

  /** An annotation above and around the nodes of a range of columns. */
  record Note(String title, String text, List<Integer> columns) {}

  /** The outputs of a node that the description shows, connects or expects something of. */
  List<String> used(String node) {
    Stream<String> named =
        Stream.concat(
                nodes.values().stream().flatMap(part -> part.in().values().stream()),
                expect.keySet().stream())
            .filter(output -> output.startsWith(node + "/") && !output.matches(".*/\\d+"))
            .map(output -> output.substring(node.length() + 1));
    return Stream.concat(nodes.get(node).show().stream(), named).toList();
  }

  /** Why this KNIME can neither make nor open the workflow, if that is so. */
  Optional<String> obstacle() {
    return nodes.values().stream().anyMatch(Part::readsWorkbook)
            && Platform.getBundle("org.knime.ext.poi3") == null
        ? Optional.of(
            "It reads a workbook, and this KNIME lacks the extension KNIME Excel Support.")
        : Optional.empty();
  }

  static Recipe parse(String yaml) throws IOException {
    return YAML.readValue(yaml, Recipe.class);
  }

  /**
   * The steps' examples, with all that feeds them. A step's node is called by its id, and shows
   * every output.
   */
  static Recipe ofExamples(String about, List<Step> steps) {
    Map<String, Part> nodes = new LinkedHashMap<>();
    steps.forEach(step -> add(step, Examples.flags(step.id()), nodes));
    return new Recipe(about, Map.of(), nodes, List.of(), Map.of());
  }

  static Recipe ofExample(Step step) {
    return ofExamples(
        "The test workflow of " + step.name() + ", on simulated data. " + step.purpose(),
        List.of(step));
  }

  /** A step's node and its readers, from flags whose files lie in the folder of examples. */
  static Recipe ofFlags(Step step, Map<String, String> flags) {
    Map<String, Part> nodes = new LinkedHashMap<>();
    add(step, flags, nodes);
    return new Recipe(step.purpose(), Map.of(), nodes, List.of(), Map.of());
  }

  private static void add(Step step, Map<String, String> flags, Map<String, Part> nodes) {
    Map<String, String> in = new LinkedHashMap<>();
    for (Port port : step.inputs()) {
      String source = flags.get("--" + port.name());
      if (source != null && source.startsWith("@")) {
        String id = source.substring(1).split("/", 2)[0];
        add(Steps.byId(id), Examples.flags(id), nodes);
        in.put(port.name(), source.substring(1));
      } else if (source != null) {
        String file = Path.of(source).getFileName().toString();
        nodes.put(
            file,
            new Part(
                "",
                "examples/" + source,
                "",
                file,
                Map.of(),
                Map.of(),
                Map.of(),
                List.of(),
                List.of()));
        in.put(port.name(), file);
      }
    }
    Map<String, Object> set = new LinkedHashMap<>();
    step.options().stream()
        .filter(option -> flags.containsKey(option.flag()))
        .forEach(option -> set.put(option.key(), flags.get(option.flag())));
    nodes.put(
        step.id(),
        new Part(
            step.id(),
            "",
            "",
            "",
            in,
            set,
            Map.of(),
            step.outputs().stream().map(Port::name).toList(),
            List.of()));
  }
}
