package org.wearout.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wearout.benchmarks.validation.Sheet;
import org.wearout.cli.csv.CsvOutput;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Schema;

/**
 * The builder, a Weibull fit and the predictor on ten million pipes, each as a command with a 4 GB
 * heap.
 */
final class SmallHeap {
  private static final int ROWS = 10_000_000;
  private static final int COPIES_AT_ONCE = 25;
  private static final List<String> STEPS =
      List.of("ltrc-builder", "aft-regression", "survival-predictor");

  private SmallHeap() {}

  static void run(Workbench bench, Sheet sheet) throws IOException {
    bench.prepareLauncher();
    LargeExamples examples = new LargeExamples(bench);
    int copies = examples.copies(STEPS.get(0), bench.size(ROWS));
    sheet.table(
        Workbench.count(bench.size(ROWS)) + " pipes within a 4 GB heap",
        "command",
        "finished",
        "seconds",
        "most heap left after a collection, MB");
    for (String stepId : STEPS) {
      List<String> words = command(bench, examples, stepId, examples.flags(stepId), copies);
      Workbench.Ended ended = bench.wearout("-Xmx4g -Xlog:gc", words);
      boolean finished = ended.status() == 0;
      sheet.row(
          stepId,
          sheet.held(finished ? "yes" : "no", finished),
          Sheet.figure(ended.seconds(), 1),
          String.valueOf(mostKept(ended.output())));
      if (!finished) {
        ended.output().lines().filter(line -> !line.startsWith("[")).forEach(sheet::note);
        return;
      }
    }
  }

  /**
   * A step's command on so many copies of its files. Earlier steps must have left their outputs.
   */
  static List<String> command(
      Workbench bench, LargeExamples examples, String stepId, Map<String, String> flags, int copies)
      throws IOException {
    List<String> words = new ArrayList<>(List.of(stepId, "--out", bench.file(stepId).toString()));
    for (Map.Entry<String, String> flag : flags.entrySet()) {
      String value = flag.getValue();
      if (value.startsWith("@")) {
        value =
            bench
                .file(value.substring(1) + (value.contains("/") ? ".csv" : "/model.json"))
                .toString();
      } else if (value.endsWith(".csv")) {
        value =
            write(examples.read(value), copies, bench.file(flag.getKey().substring(2) + ".csv"))
                .toString();
      }
      words.addAll(List.of(flag.getKey(), value));
    }
    return words;
  }

  private static Path write(Frame example, int copies, Path file) throws IOException {
    try (CsvOutput output = new CsvOutput(file, new Schema(List.of()), example.schema())) {
      for (int first = 0; first < copies; first += COPIES_AT_ONCE) {
        Frame part = EnlargedTable.of(example, first, Math.min(COPIES_AT_ONCE, copies - first));
        for (int row = 0; row < part.rows(); row++) {
          output.write(new String[0], part, row);
        }
      }
    }
    return file;
  }

  /**
   * From log lines such as "Pause Young 900M->350M(4096M)". It includes old garbage, so the need is
   * lower.
   */
  static int mostKept(String log) {
    return java.util.regex.Pattern.compile("->(\\d+)M\\(")
        .matcher(log)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .max()
        .orElse(0);
  }
}
