package org.wearout.knime.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wearout.cli.Main;
import org.wearout.steps.Port;
import org.wearout.steps.Steps;
import org.wearout.steps.testing.Examples;

/** Runs the command line, whose results are what KNIME's must equal. */
final class CommandLine {
  private final Path folder;
  private final Set<String> done = new HashSet<>();

  CommandLine(Path folder) throws IOException {
    this.folder = Folders.fresh(folder);
  }

  /**
   * Runs a step's example with some flags changed, after those that feed it, and gives its folder.
   */
  Path example(String stepId, Map<String, String> changes) {
    Path out = folder.resolve(stepId);
    if (done.add(stepId)) {
      Map<String, String> flags = Examples.flags(stepId);
      flags.putAll(changes);
      for (Port port : Steps.byId(stepId).inputs()) {
        flags.computeIfPresent("--" + port.name(), (flag, source) -> file(port, source).toString());
      }
      List<String> arguments = new ArrayList<>(List.of(stepId, "--out", out.toString()));
      flags.forEach((flag, value) -> arguments.add(flag + "=" + value));
      StringWriter messages = new StringWriter();
      int status = Main.run(arguments, new PrintWriter(messages), new PrintWriter(messages));
      assertEquals(messages.toString(), 0, status);
    }
    return out;
  }

  private Path file(Port port, String source) {
    if (!source.startsWith("@")) {
      return Examples.folder().resolve(source);
    }
    String[] parts = source.substring(1).split("/", 2);
    return example(parts[0], Map.of())
        .resolve(port.kind() == Port.Kind.MODEL ? "model.json" : parts[1] + ".csv");
  }
}
