package org.wearout.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.wearout.cli.csv.CsvOutput;
import org.wearout.cli.csv.CsvTable;
import org.wearout.cli.csv.FileTasks;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Port;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.Step;
import org.wearout.steps.chart.Png;
import org.wearout.steps.model.ModelFile;

/**
 * Writes a finished run's files, several at once.
 *
 * @param tables the inputs, by port name
 */
record ResultFiles(Step step, Result result, Map<String, CsvTable> tables, WantedFiles wanted) {
  private record Output(String name, Writer writer) {}

  @FunctionalInterface
  private interface Writer {
    void write(Path file) throws IOException;
  }

  void write(OutputFolder folder, Progress progress) throws IOException {
    // Images are drawn one after another: Java's drawing classes can deadlock as they load.
    List<Output> images = new ArrayList<>();
    List<List<Output>> lanes = new ArrayList<>(List.of(images));
    for (Port port : step.outputs()) {
      // A streamed table is already written, and is not in the result.
      if (wanted.has(port.name()) && result.has(port)) {
        Output output = new Output(Job.fileName(port), file -> write(port, file));
        if (port.kind() == Port.Kind.CHART) {
          images.add(output);
        } else {
          lanes.add(List.of(output));
        }
      }
    }
    if (wanted.has(WantedFiles.REPORT)) {
      lanes.add(
          List.of(
              new Output(Job.REPORT, file -> Files.writeString(file, Runner.html(step, result)))));
    }
    int files = lanes.stream().mapToInt(List::size).sum();
    AtomicInteger done = new AtomicInteger();
    int threads = Parallel.threads();
    FileTasks.map(
        lanes.size(),
        Progress.NONE,
        lane -> {
          for (Output output : lanes.get(lane)) {
            Path file = folder.stage(output.name);
            FileTasks.withThreads(threads, () -> output.writer.write(file));
            OutputFolder.sync(file);
            progress.report(done.incrementAndGet() / (double) files);
          }
          return lane;
        });
  }

  private void write(Port port, Path file) throws IOException {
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
