package org.wearout.knime.inside;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.wearout.steps.Step;
import org.wearout.steps.node.NodeOptions;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Widget;
import org.wearout.steps.testing.Project;

/** Builds a real workflow from its description. */
final class Maker {
  private final Flow flow;

  private Maker(Flow flow) {
    this.flow = flow;
  }

  static Flow make(Recipe recipe) throws Exception {
    return make(recipe, Flow.newPlace().resolve("workflow"));
  }

  static Flow make(Recipe recipe, Path folder) throws Exception {
    Flow flow = Flow.create(folder);
    extend(flow, recipe);
    Canvas.arrange(flow, recipe);
    return flow;
  }

  /** Adds a description's variables and nodes to a workflow. */
  static void extend(Flow flow, Recipe recipe) throws Exception {
    flow.variables(recipe.variables());
    for (Map.Entry<String, Recipe.Part> node : recipe.nodes().entrySet()) {
      new Maker(flow).add(node.getKey(), node.getValue(), recipe.used(node.getKey()));
    }
  }

  private void add(String name, Recipe.Part part, List<String> outputs) throws Exception {
    if (!part.read().isEmpty()) {
      drop(name, part);
      return;
    }
    Map<String, Object> values = new LinkedHashMap<>();
    if (!part.write().isEmpty()) {
      values.putAll(inDataFolder("settings/file_chooser_settings", part.write()));
      values.put("settings/file_chooser_settings/if_path_exists", "overwrite");
    }
    NodeFactory<?> factory = Factories.create(part.write().isEmpty() ? part.node() : "csv-writer");
    ModifiableNodeCreationConfiguration creation =
        outputs.isEmpty() ? null : Factories.creation(factory);
    outputs.forEach(port -> Factories.show(creation, port, true));
    FlowNode node = flow.add(name, factory, creation);
    part.in().forEach((port, source) -> flow.connect(source, node, port));
    values.putAll(node.step().map(step -> asTyped(step, part)).orElse(part.set()));
    node.set(values);
    if (!part.bind().isEmpty()) {
      node.bind(part.bind());
    }
  }

  /** A reader, made as for a dropped file: the layout of its settings differs among KNIMEs. */
  private void drop(String name, Recipe.Part part) throws Exception {
    Path source = Project.root().resolve(part.read());
    Path data = Files.createDirectories(flow.folder().resolve("data"));
    Files.write(data.resolve(source.getFileName()), Files.readAllBytes(source));
    NodeFactory<?> factory = Factories.create(part.readsWorkbook() ? "excel-reader" : "csv-reader");
    ModifiableNodeCreationConfiguration creation = Factories.creation(factory);
    creation.setURLConfiguration(
        new URI("knime", "knime.workflow.data", "/" + source.getFileName(), null).toURL());
    flow.add(name, factory, creation);
  }

  private static Map<String, Object> inDataFolder(String chooser, String file) {
    return Map.of(
        chooser + "/path/file_system_type",
        "RELATIVE",
        chooser + "/path/file_system_specifier",
        "knime.workflow.data",
        chooser + "/path/path",
        file,
        chooser + "/file_system_chooser__Internals/convenience_fs_category",
        "RELATIVE");
  }

  /** A step's settings by the command line's rules: an option brings the choice that it needs. */
  private static Map<String, Object> asTyped(Step step, Recipe.Part part) {
    Map<String, List<String>> typed = new HashMap<>();
    part.set()
        .forEach(
            (key, value) ->
                typed.put(
                    key,
                    value instanceof List<?> list
                        ? list.stream().map(String::valueOf).toList()
                        : List.of(String.valueOf(value))));
    for (Option<?> option : step.options()) {
      if (option.widget() instanceof Widget.Columns picker
          && picker.several()
          && part.set().get(option.key()) instanceof String names) {
        typed.put(option.key(), List.of(names.split(",", -1)));
      }
    }
    Settings settings = Settings.typed(NodeOptions.all(step), typed, part.in().keySet());
    return NodeOptions.all(step).stream()
        .collect(
            Collectors.toMap(Option::key, option -> Entries.value(option, settings.texts(option))));
  }
}
