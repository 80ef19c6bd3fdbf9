package org.wearout.steps.testing;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.wearout.steps.Port;
import org.wearout.steps.Steps;
import org.wearout.steps.table.Frame;

/**
 * Each step's example, which the tests of every front end run. {@code examples/steps/ID.txt} holds
 * one flag and its value per line. A table is a path under {@code examples}, or {@code @ID/PORT}
 * for an output of another example; a model is {@code @ID}.
 */
public final class Examples {
  private Examples() {}

  /** The example's flags and values, inputs included, in order. */
  public static Map<String, String> flags(String stepId) {
    Map<String, String> flags = new LinkedHashMap<>();
    try {
      for (String line : Files.readAllLines(folder().resolve("steps/" + stepId + ".txt"))) {
        if (line.startsWith("--")) {
          String[] parts = line.split(" ", 2);
          flags.put(parts[0], parts[1].strip());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Every step needs an example", e);
    }
    return flags;
  }

  public static Path folder() {
    return Project.root().resolve("examples");
  }

  /** Writes simulated data files, by name. */
  public static void write(Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder().resolve("data/" + file.getKey()), file.getValue());
    }
  }

  /** Asserts that the data files are these. */
  public static void assertShipped(Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      assertEquals(file.getValue(), Files.readString(folder().resolve("data/" + file.getKey())));
    }
  }

  /** The example, with its inputs read or computed. */
  public static Trial trial(String stepId) {
    Trial trial = new Trial(Steps.byId(stepId), Map.of(), Map.of(), Map.of());
    for (Map.Entry<String, String> flag : flags(stepId).entrySet()) {
      String value = flag.getValue();
      Optional<Port> input =
          trial.step().inputs().stream()
              .filter(port -> flag.getKey().equals("--" + port.name()))
              .findFirst();
      if (input.isEmpty()) {
        trial = trial.with(flag.getKey(), value);
      } else if (input.get().kind() == Port.Kind.MODEL) {
        trial = trial.model(trial(value.substring(1)).run().model());
      } else {
        trial = trial.table(input.get().name(), table(value));
      }
    }
    return trial;
  }

  private static Frame table(String source) {
    if (!source.startsWith("@")) {
      return Frames.read(folder().resolve(source));
    }
    String[] parts = source.substring(1).split("/", 2);
    return trial(parts[0]).run().table(parts[1]);
  }
}
