package org.wearout.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wearout.cli.csv.CsvHints;
import org.wearout.cli.csv.CsvTable;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Widget;
import org.wearout.steps.table.Frame;

/** The runs under {@code examples/steps}, on enlarged data. */
final class LargeExamples {
  private static final String METHOD = "--method";

  /** A table this short lists profiles or points, not units, and keeps its size. */
  private static final int FEW_ROWS = 20;

  /** Only the inputs used last are kept, since each can take hundreds of megabytes. */
  private static final int REMEMBERED = 12;

  private final Workbench bench;

  private final Map<String, Frame> tables = new LinkedHashMap<>(REMEMBERED, 1, true);
  private final Map<String, SurvivalModel> models = new LinkedHashMap<>(REMEMBERED, 1, true);

  /** A step's example under one value of {@code --method}; blank for the example as it stands. */
  record Variant(String stepId, String method) {
    String label() {
      return method.isEmpty() ? stepId : stepId + " " + method;
    }
  }

  /** A step with its inputs in memory. */
  record Loaded(
      Step step, Settings settings, Map<String, Frame> tables, Map<String, SurvivalModel> models) {
    int rows() {
      return Objects.requireNonNull(tables.get(Ports.TABLE.name())).rows();
    }

    Result run(Progress progress) {
      return Runner.run(step, new Call(settings, tables, models, progress));
    }
  }

  LargeExamples(Workbench bench) {
    this.bench = bench;
  }

  /** One variant for each of a step's methods, or just one if it has no such choice. */
  static List<Variant> variants(String stepId) {
    for (Option<?> option : Steps.byId(stepId).options()) {
      if (option.flag().equals(METHOD) && option.widget() instanceof Widget.Choices methods) {
        return methods.choices().stream().map(choice -> new Variant(stepId, choice.id())).toList();
      }
    }
    return List.of(new Variant(stepId, ""));
  }

  /** An example's flags and values, inputs included. */
  Map<String, String> flags(String stepId) {
    try {
      return Files.readAllLines(bench.unpack("examples/steps/" + stepId + ".txt")).stream()
          .filter(line -> line.startsWith("--"))
          .map(line -> line.split(" ", 2))
          .collect(
              Collectors.toMap(
                  words -> words[0], words -> words[1].strip(), (a, b) -> b, LinkedHashMap::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file under {@code examples}, at its own size. */
  Frame read(String path) {
    try {
      CsvTable table = CsvTable.open(bench.unpack("examples/" + path), CsvHints.NONE);
      return table.load(table.schema().names(), Progress.NONE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** False for a step whose main table is a short list, which keeps its size. */
  boolean grows(String stepId) {
    String source = Objects.requireNonNull(flags(stepId).get("--" + Ports.TABLE.name()));
    return source.startsWith("@") || read(source).rows() > FEW_ROWS;
  }

  /** How many copies of a step's files give its main table the rows wanted. */
  int copies(String stepId, int rows) {
    String source = Objects.requireNonNull(flags(stepId).get("--" + Ports.TABLE.name()));
    return source.startsWith("@")
        ? copies(source.substring(1, source.indexOf('/')), rows)
        : Math.max(1, Math.round(rows / (float) read(source).rows()));
  }

  /** A variant on a multiple of the copies that give about so many rows. */
  Loaded load(Variant variant, int rows, int times) {
    return load(variant, times * copies(variant.stepId(), rows));
  }

  private Loaded load(Variant variant, int copies) {
    Step step = Steps.byId(variant.stepId());
    Map<String, String> flags = flags(step.id());
    if (!variant.method().isEmpty()) {
      flags.put(METHOD, variant.method());
    }
    Map<String, Frame> inputTables = new HashMap<>();
    Map<String, SurvivalModel> inputModels = new HashMap<>();
    Set<String> connected = new HashSet<>();
    for (Port port : step.inputs()) {
      String source = flags.get("--" + port.name());
      if (source != null) {
        connected.add(port.name());
        if (port.kind() == Port.Kind.MODEL) {
          inputModels.put(port.name(), model(source.substring(1), copies));
        } else {
          inputTables.put(port.name(), table(source, copies));
        }
      }
    }
    Map<String, List<String>> values = new HashMap<>();
    for (Option<?> option : step.options()) {
      String value = flags.get(option.flag());
      if (value != null) {
        values.put(
            option.key(),
            option.widget() instanceof Widget.Columns
                ? org.wearout.cli.csv.CsvText.names(value)
                : List.of(value));
      }
    }
    return new Loaded(
        step, Settings.typed(step.options(), values, connected), inputTables, inputModels);
  }

  private SurvivalModel model(String stepId, int copies) {
    return remembered(
        models,
        stepId + copies,
        () -> load(new Variant(stepId, ""), copies).run(Progress.NONE).model(Ports.MODEL));
  }

  private Frame table(String source, int copies) {
    return remembered(
        tables,
        source + copies,
        () -> {
          if (source.startsWith("@")) {
            return output(
                source.substring(1, source.indexOf('/')),
                source.substring(source.indexOf('/') + 1),
                copies);
          }
          Frame example = read(source);
          return example.rows() <= FEW_ROWS ? example : EnlargedTable.of(example, 0, copies);
        });
  }

  private Frame output(String stepId, String portName, int copies) {
    Loaded loaded = load(new Variant(stepId, ""), copies);
    Result result = loaded.run(Progress.NONE);
    Port port =
        loaded.step().outputs().stream()
            .filter(output -> output.name().equals(portName))
            .findFirst()
            .orElseThrow();
    Port source = port.source();
    if (source == null) {
      return result.table(port);
    }
    Frame input = Objects.requireNonNull(loaded.tables().get(source.name()));
    return result.selection(port).map(input::select).orElse(input).beside(result.table(port));
  }

  /** Unlike {@code computeIfAbsent}, this lets the making of one value ask for another. */
  private static <T> T remembered(Map<String, T> known, String key, Supplier<T> make) {
    T value = known.get(key);
    if (value == null) {
      value = make.get();
      known.put(key, value);
      if (known.size() > REMEMBERED) {
        known.remove(known.keySet().iterator().next());
      }
    }
    return value;
  }
}
