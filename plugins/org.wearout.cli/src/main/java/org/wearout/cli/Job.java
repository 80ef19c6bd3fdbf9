package org.wearout.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wearout.cli.csv.CsvHints;
import org.wearout.cli.csv.CsvOutput;
import org.wearout.cli.csv.CsvRows;
import org.wearout.cli.csv.CsvTable;
import org.wearout.cli.csv.SheetChoice;
import org.wearout.core.RefusalException;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.StreamingStep;
import org.wearout.steps.chart.Png;
import org.wearout.steps.model.ModelFile;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;
import org.wearout.steps.option.Widget;
import org.wearout.steps.table.Frame;
import org.wearout.steps.warning.WarningCode;

/**
 * One step run on files.
 *
 * @param inputs the file of each connected input, by port name
 * @param sheets the sheet to read for each table, by port name
 */
record Job(
    Step step,
    Settings settings,
    Map<String, Path> inputs,
    CsvHints hints,
    Map<String, SheetChoice> sheets,
    Path out,
    WantedFiles wanted) {
  static final String REPORT = "report.html";
  private static final int BATCH = 1 << 15;

  static String fileName(Port port) {
    return port.name()
        + switch (port.kind()) {
          case TABLE -> ".csv";
          case MODEL -> ".json";
          case CHART -> ".png";
        };
  }

  /**
   * Runs the step and replaces its outputs. Warnings, and notes on how files were read, go to err.
   */
  void run(PrintWriter err) throws IOException {
    Runner.validate(step, settings);
    Map<String, CsvTable> tables = new LinkedHashMap<>();
    try {
      run(tables, err);
    } finally {
      for (CsvTable table : tables.values()) {
        table.release();
      }
    }
  }

  private void run(Map<String, CsvTable> tables, PrintWriter err) throws IOException {
    Map<String, SurvivalModel> models = new HashMap<>();
    for (Port port : step.inputs()) {
      Path file = inputs.get(port.name());
      if (file != null) {
        requireUsable(file, port);
        if (port.kind() == Port.Kind.MODEL) {
          models.put(port.name(), readModel(file));
        } else {
          tables.put(
              port.name(),
              CsvTable.open(
                  file, hints, sheets.getOrDefault(port.name(), SheetChoice.NONE), expected(port)));
        }
      }
    }
    Call call = new Call(settings, tables, models, Progress.NONE, wanted::has);
    for (CsvTable table : tables.values()) {
      table.notes().forEach(note -> err.println("Note: " + note));
      table.warnings().forEach(warning -> call.warn(WarningCode.FILE_SHAPE, warning));
    }
    for (Port port : step.outputs()) {
      Port source = port.source();
      CsvTable copied = source == null ? null : tables.get(source.name());
      if (copied != null) {
        copied.copyWarnings().forEach(warning -> call.warn(WarningCode.FILE_SHAPE, warning));
      }
    }
    Plan plan = Runner.plan(step, call);
    try (OutputFolder folder = OutputFolder.open(out)) {
      Result result =
          step instanceof StreamingStep streaming
                  && streaming.inBatches(call)
                  && wanted.has(step.outputs().get(0).name())
              ? stream(streaming, call, plan, tables, folder)
              : Runner.run(step, call);
      for (Port port : step.outputs()) {
        // A streamed table is already written, and is not in the result.
        if (wanted.has(port.name()) && result.has(port)) {
          write(port, result, tables, folder.stage(fileName(port)));
        }
      }
      if (wanted.has(WantedFiles.REPORT)) {
        Files.writeString(folder.stage(REPORT), Runner.html(step, result));
      }
      folder.publish();
      result.warnings().forEach(warning -> err.println("Warning: " + warning));
    }
  }

  /** The columns that the step will probably load whole: those chosen, or named as an option is. */
  private List<String> expected(Port port) {
    Settings connected = settings.connected(inputs.keySet());
    List<String> names = new ArrayList<>();
    for (Option<?> option : step instanceof StreamingStep ? List.<Option<?>>of() : step.options()) {
      if (option.widget() instanceof Widget.Columns picker) {
        List<String> chosen = connected.texts(option);
        boolean own = picker.port().name().equals(port.name());
        // A log's id column is by default named as the register's.
        if (own || option.key().equals("id")) {
          names.addAll(chosen.isEmpty() && own ? List.of(option.key()) : chosen);
        }
      }
    }
    return names;
  }

  private void requireUsable(Path file, Port port) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new RefusalException(
          "--"
              + port.name()
              + " "
              + file
              + (Files.exists(file) ? " is not a readable, ordinary file." : " does not exist."));
    }
    for (Port output : step.outputs()) {
      Path target = out.resolve(fileName(output));
      if (Files.exists(target) && Files.isSameFile(target, file)) {
        throw new RefusalException(
            "The output "
                + target
                + " would replace the input. Choose another "
                + StepFlags.OUT
                + ".");
      }
    }
  }

  private static SurvivalModel readModel(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return ModelFile.read(in);
    } catch (RefusalException e) {
      throw new RefusalException(file + ": " + e.getMessage(), e);
    }
  }

  private static Result stream(
      StreamingStep step, Call call, Plan plan, Map<String, CsvTable> tables, OutputFolder folder)
      throws IOException {
    Port port = step.outputs().get(0);
    CsvTable source = Objects.requireNonNull(tables.get(Ports.TABLE.name()));
    Runner.Streamed run = Runner.stream(step, call);
    try (CsvOutput output =
            new CsvOutput(folder.stage(fileName(port)), source.schema(), plan.schema(port));
        CsvRows rows = source.rows()) {
      for (List<String[]> batch = rows.next(BATCH); !batch.isEmpty(); batch = rows.next(BATCH)) {
        Frame added = run.nextOf(source.batch(batch));
        for (int i = 0; i < batch.size(); i++) {
          output.write(source.cleaned(batch.get(i)), added, i);
        }
      }
    }
    return run.finish();
  }

  private static void write(Port port, Result result, Map<String, CsvTable> tables, Path file)
      throws IOException {
    Port source = port.source();
    if (port.kind() == Port.Kind.MODEL) {
      Files.write(file, ModelFile.write(result.model(port)));
    } else if (port.kind() == Port.Kind.CHART) {
      Files.write(file, Png.of(result.chart(port)));
    } else if (source == null) {
      CsvOutput.write(file, result.table(port));
    } else {
      CsvOutput.write(
          file,
          Objects.requireNonNull(tables.get(source.name())),
          result.selection(port),
          result.table(port));
    }
  }
}
