package org.wearout.benchmarks.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.benchmarks.validation.Sheet;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Parallel;
import org.wearout.core.run.Progress;
import org.wearout.steps.Port;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.chart.Png;

/**
 * Every node under each of its methods, on one thread: its growth with the rows, and its wait to
 * cancel.
 */
final class NodeTables {
  static final int GROWTH = 10;
  private static final double MOST_TIME = 13;
  private static final double MOST_MEMORY = 11;
  private static final double MOST_WAIT = 1;

  /**
   * A node climbs through these sizes while it is quick, and is measured on the last and on ten
   * times that.
   */
  private static final List<Integer> SIZES = List.of(100, 1_000, 10_000, 100_000);

  /** In seconds. */
  private static final double QUICK = 1;

  private final Workbench bench;
  private final List<Measured> nodes = new ArrayList<>();

  private record Measured(
      LargeExamples.Variant variant, int size, int rows, Run small, Run large) {}

  /** The gaps include the drawing of the charts and the report; the seconds do not. */
  private record Run(double seconds, CheckGaps gaps) {}

  NodeTables(List<String> stepIds, boolean patient, Workbench bench, Sheet sheet) {
    this.bench = bench;
    LargeExamples examples = new LargeExamples(bench);
    for (LargeExamples.Variant variant :
        stepIds.stream()
            .filter(examples::grows)
            .flatMap(id -> LargeExamples.variants(id).stream())
            .toList()) {
      try {
        int size = size(examples, variant, patient ? GROWTH * QUICK : QUICK);
        LargeExamples.Loaded small = examples.load(variant, size, 1);
        LargeExamples.Loaded large = examples.load(variant, size, GROWTH);
        Run run = fastest(large, 3, 2);
        // The small runs come last, when compiling can no longer slow them and flatter the ratio.
        nodes.add(new Measured(variant, size, large.rows(), fastest(small, 9, 1), run));
      } catch (RefusalException e) {
        sheet.note(
            variant.label() + " is not measured, as it refuses its example: " + e.getMessage());
      }
    }
  }

  /** Its runs also warm the code up. */
  private int size(LargeExamples examples, LargeExamples.Variant variant, double quick) {
    int chosen = bench.size(SIZES.get(0));
    for (int size : SIZES) {
      if (once(examples.load(variant, bench.size(size), 1), false).seconds() > quick) {
        break;
      }
      chosen = bench.size(size);
    }
    return chosen;
  }

  /**
   * The fastest of so many runs, or of those begun within so many seconds, with the gaps of the
   * first.
   */
  private static Run fastest(LargeExamples.Loaded loaded, int runs, double seconds) {
    long start = System.nanoTime();
    Run best = once(loaded, true);
    for (int run = 1; run < runs && Workbench.secondsSince(start) < seconds; run++) {
      best = new Run(Math.min(best.seconds(), once(loaded, false).seconds()), best.gaps());
    }
    return best;
  }

  private static Run once(LargeExamples.Loaded loaded, boolean draw) {
    CheckGaps gaps = new CheckGaps();
    long start = System.nanoTime();
    Result result = Parallel.withThreads(1, () -> loaded.run(gaps));
    double seconds = Workbench.secondsSince(start);
    if (draw) {
      Runner.html(loaded.step(), result);
      loaded.step().outputs().stream()
          .filter(port -> port.kind() == Port.Kind.CHART && result.has(port))
          .forEach(port -> Png.of(result.chart(port)));
    }
    gaps.check();
    return new Run(seconds, gaps);
  }

  /**
   * The peaks of every other node from the given one: those of the small runs, then of the large.
   */
  private double[] peaks(int first) {
    List<String> arguments =
        Stream.of(1, GROWTH)
            .flatMap(
                times ->
                    IntStream.iterate(first, n -> n < nodes.size(), n -> n + 2)
                        .mapToObj(nodes::get)
                        .flatMap(
                            node ->
                                Stream.of(
                                    node.variant().stepId(),
                                    node.variant().method(),
                                    String.valueOf(node.size()),
                                    String.valueOf(times))))
            .toList();
    try {
      return bench
          .java(HeapPeak.FLAGS, HeapPeak.class, arguments)
          .requireSuccess()
          .output()
          .lines()
          .filter(line -> line.matches("\\d+"))
          .mapToDouble(Double::parseDouble)
          .toArray();
    } catch (IOException e) {
      throw new java.io.UncheckedIOException(e);
    }
  }

  void scaling(Sheet sheet) {
    // Memory does not depend on the load, so two JVMs share the work.
    List<double[]> bytes = Parallel.map(2, Progress.NONE, this::peaks);
    sheet.table(
        "Ten times the rows: at most 13 times the time and 11 times the memory",
        "node",
        "rows",
        "seconds",
        "times a tenth's",
        "MB",
        "times a tenth's");
    for (int n = 0; n < nodes.size(); n++) {
      Measured node = nodes.get(n);
      double[] peaks = bytes.get(n % 2);
      double small = peaks[n / 2];
      double large = peaks[(peaks.length + n) / 2];
      sheet.row(
          node.variant().label(),
          Workbench.count(node.rows()),
          Sheet.figure(node.large().seconds(), 2),
          sheet.held(node.large().seconds() / node.small().seconds(), 1, 0, MOST_TIME),
          Sheet.figure(large / 1e6, 0),
          sheet.held(large / small, 1, 0, MOST_MEMORY));
    }
  }

  void cancel(Sheet sheet) {
    sheet.table(
        "The longest wait from cancel to stop: under a second",
        "node",
        "rows",
        "seconds",
        "ends at");
    for (Measured node : nodes) {
      CheckGaps gaps = node.large().gaps();
      sheet.row(
          node.variant().label(),
          Workbench.count(node.rows()),
          sheet.held(gaps.longestSeconds(), 2, 0, MOST_WAIT),
          gaps.place());
    }
  }
}
