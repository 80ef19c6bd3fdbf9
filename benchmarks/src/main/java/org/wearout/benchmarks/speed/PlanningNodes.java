package org.wearout.benchmarks.speed;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearout.benchmarks.validation.Sheet;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Port;
import org.wearout.steps.Result;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.option.Settings;
import org.wearout.steps.table.Frame;

/**
 * The nodes for warranties, repairs, replacement and spares, against the LTRC Builder and a Weibull
 * fit on the same files. The longest of those has a million rows. Times are the processor's, on one
 * thread.
 */
final class PlanningNodes {
  private static final int ROWS = 1_000_000;
  private static final int RUNS = 2;

  private final LargeExamples examples;
  private final Workbench bench;
  private final Sheet sheet;

  private PlanningNodes(Workbench bench, Sheet sheet) {
    this.examples = new LargeExamples(bench);
    this.bench = bench;
    this.sheet = sheet;
  }

  static void run(Workbench bench, Sheet sheet) {
    sheet.table(
        "At most 3 times the builder and a Weibull fit, and 13 times a tenth's time",
        "node",
        "rows",
        "seconds",
        "builder and fit",
        "ratio",
        "times a tenth's");
    new PlanningNodes(bench, sheet).run();
  }

  private void run() {
    double pipes = baseline(load("ltrc-builder", ROWS), load("aft-regression", ROWS).settings());
    row(rows -> load("spares-forecast", rows), large -> pipes);
    row(
        rows -> {
          LargeExamples.Loaded example = load("replacement-age", 1);
          return new LargeExamples.Loaded(
              example.step(),
              example.settings(),
              load("spares-forecast", rows).tables(),
              example.models());
        },
        large -> pipes);
    row(
        rows -> load("warranty-forecast", rows),
        large -> baseline(large, "claims", "unit_id", "sold", "claim_date"));
    double perOrder =
        examples.read("data/trucks.csv").rows()
            / (double) examples.read("data/work-orders.csv").rows();
    row(
        rows -> load("repair-history", (int) (rows * perOrder)),
        large -> baseline(large, "failures", "truck_id", "installed", "date"));
  }

  private LargeExamples.Loaded load(String stepId, int rows) {
    return examples.load(new LargeExamples.Variant(stepId, ""), bench.size(rows), 1);
  }

  private void row(
      IntFunction<LargeExamples.Loaded> node, ToDoubleFunction<LargeExamples.Loaded> baseline) {
    LargeExamples.Loaded large = node.apply(ROWS);
    double seconds = seconds(large);
    double base = baseline.applyAsDouble(large);
    sheet.row(
        large.step().id(),
        Workbench.count(large.tables().values().stream().mapToInt(Frame::rows).max().orElseThrow()),
        Sheet.figure(seconds, 2),
        Sheet.figure(base, 2),
        sheet.held(seconds / base, 1, 0, 3),
        sheet.held(seconds / seconds(node.apply(ROWS / 10)), 1, 0, 13));
  }

  private static double baseline(
      LargeExamples.Loaded node, String log, String id, String installed, String failed) {
    Step builder = Steps.byId("ltrc-builder");
    Settings settings =
        Settings.of(
            builder.options(),
            Map.of(
                "id",
                List.of(id),
                "installed",
                List.of(installed),
                "failed",
                List.of(failed),
                "windowStart",
                List.of("2018"),
                "windowEnd",
                List.of("2024")));
    Map<String, Frame> tables =
        Map.of(
            "table",
            Objects.requireNonNull(node.tables().get("table")),
            "failures",
            Objects.requireNonNull(node.tables().get(log)));
    return baseline(
        new LargeExamples.Loaded(builder, settings, tables, Map.of()),
        Settings.of(Steps.byId("aft-regression").options(), Map.of()));
  }

  private static double baseline(LargeExamples.Loaded builder, Settings fit) {
    Result built = builder.run(Progress.NONE);
    Port port = builder.step().outputs().get(0);
    Frame lifetimes =
        Objects.requireNonNull(builder.tables().get("table"))
            .select(built.selection(port).orElseThrow())
            .beside(built.table(port));
    return seconds(builder)
        + seconds(
            new LargeExamples.Loaded(
                Steps.byId("aft-regression"), fit, Map.of("table", lifetimes), Map.of()));
  }

  /** The least of a few runs. */
  private static double seconds(LargeExamples.Loaded loaded) {
    return IntStream.range(0, RUNS)
        .mapToDouble(
            run -> {
              long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
              Parallel.withThreads(1, () -> loaded.run(Progress.NONE));
              return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
            })
        .min()
        .orElseThrow();
  }
}
