package org.wearout.knime.inside;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.wearout.knime.table.Specs;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Widget;
import org.wearout.steps.testing.Project;

/** Keeps the dialog of each guide's main node, set as the guide's first command sets it. */
final class GuideDialogs {
  private static final String COMMAND = "    ./wearout ";

  private GuideDialogs() {}

  static void keep(List<String> guides) throws Exception {
    for (String guide : guides) {
      String[] words = firstCommand(guide).split(" +", -1);
      Step step = Steps.byId(words[0]);
      Map<String, String> flags = new LinkedHashMap<>();
      for (int i = 1; i < words.length; i += 2) {
        flags.put(words[i], words[i + 1].replaceFirst("^examples/", ""));
      }
      List<Option<?>> set =
          step.options().stream().filter(option -> flags.containsKey(option.flag())).toList();
      try (Flow flow = Maker.make(Recipe.ofFlags(step, flags)).executeSources()) {
        FlowNode node = flow.node(step.id());
        for (Option<?> option : set) {
          writeOutRanges(node, option, flags.get(option.flag()));
        }
        flow.execute();
        Dialog dialog = new Dialog(node);
        // The picture leaves out the advanced settings, but for those that the guide uses.
        set.forEach(option -> dialog.unfold(option.key()));
        dialog.keep(guide);
      }
    }
    LoggedErrors.assertNone();
  }

  /** In a dialog one picks each column of the command line's first..last. */
  private static void writeOutRanges(FlowNode node, Option<?> option, String typed)
      throws IOException, InvalidSettingsException {
    if (option.widget() instanceof Widget.Columns picker && picker.several()) {
      String port = picker.port().name();
      BufferedDataTable table = (BufferedDataTable) node.inputs()[node.input(port) - 1];
      Settings settings =
          new Dialog(node)
              .settings(Map.of(option.key(), List.of(typed.split(",", -1))))
              .over(Map.of(port, Specs.schema(table.getSpec())));
      node.set(Map.of(option.key(), settings.texts(option)));
    }
  }

  private static String firstCommand(String guide) throws IOException {
    return Files.readString(Project.root().resolve("docs/guides/" + guide + ".md"))
        .replaceAll("\\\\\\R", "")
        .lines()
        .filter(line -> line.startsWith(COMMAND))
        .findFirst()
        .orElseThrow()
        .substring(COMMAND.length());
  }
}
