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
import org.wearout.steps.Call;
import org.wearout.steps.Plan;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.StreamingStep;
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
    try (StatusLine status = StatusLine.start(err)) {
      run(tables, status);
    } finally {
      for (CsvTable table : tables.values()) {
        table.release();
      }
    }
  }

  private void run(Map<String, CsvTable> tables, StatusLine status) throws IOException {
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
                  file,
                  hints,
                  sheets.getOrDefault(port.name(), SheetChoice.NONE),
                  expected(port),
                  status.begin("Reading " + file.getFileName())));
        }
      }
    }
    Call call = new Call(settings, tables, models, status.begin(step.name()), wanted::has);
    for (CsvTable table : tables.values()) {
      table.notes().forEach(note -> status.println("Note: " + note));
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
          step instanceof StreamingStep streaming && streaming.inBatches(call)
              ? stream(streaming, call, plan, tables, folder)
              : Runner.run(step, call);
      new ResultFiles(step, result, tables, wanted)
          .write(folder, status.begin("Writing the outputs"));
      folder.publish();
      result.warnings().forEach(warning -> status.println("Warning: " + warning));
    }
  }

  /**
   * The columns that the step will probably load whole: those named as an option is, and those
   * chosen in any table, since an id has the same name in two.
   */
  private List<String> expected(Port port) {
    Settings connected = settings.connected(inputs.keySet());
    List<String> names = new ArrayList<>();
    for (Option<?> option : step instanceof StreamingStep ? List.<Option<?>>of() : step.options()) {
      if (option.widget() instanceof Widget.Columns picker) {
        List<String> chosen = connected.texts(option);
        boolean own = picker.port().name().equals(port.name());
        names.addAll(chosen.isEmpty() && own ? List.of(option.key()) : chosen);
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

  private Result stream(
      StreamingStep streaming,
      Call call,
      Plan plan,
      Map<String, CsvTable> tables,
      OutputFolder folder)
      throws IOException {
    Port port = streaming.outputs().get(0);
    CsvTable source = Objects.requireNonNull(tables.get(Ports.TABLE.name()));
    Runner.Streamed run = Runner.stream(streaming, call);
    long done = 0;
    try (CsvOutput output =
            wanted.has(port.name())
                ? new CsvOutput(folder.stage(fileName(port)), source.schema(), plan.schema(port))
                : null;
        CsvRows rows = source.rows()) {
      for (List<String[]> batch = rows.next(BATCH); !batch.isEmpty(); batch = rows.next(BATCH)) {
        Frame added = run.nextOf(source.batch(batch));
        for (int i = 0; output != null && i < batch.size(); i++) {
          output.write(source.cleaned(batch.get(i)), added, i);
        }
        done += batch.size();
        call.progress().report(done / (double) source.size());
      }
    }
    return run.finish();
  }
}
