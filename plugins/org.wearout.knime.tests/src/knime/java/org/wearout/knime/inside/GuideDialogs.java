package org.wearout.knime.inside;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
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
      try (Flow flow = Maker.make(Recipe.ofFlags(step, flags)).execute()) {
        new Dialog(flow.node(step.id())).keep(guide);
      }
    }
    LoggedErrors.assertNone();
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
