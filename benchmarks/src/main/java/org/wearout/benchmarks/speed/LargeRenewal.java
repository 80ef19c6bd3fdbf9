package org.wearout.benchmarks.speed;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.wearout.benchmarks.validation.Sheet;

/** Five budgets over 50 years against the planner's own run, each as a command with a 2 GB heap. */
final class LargeRenewal {
  private static final int ROWS = 500_000;
  private static final String PLANNER = "renewal-planner";
  private static final String SCENARIOS = "renewal-scenarios";

  private LargeRenewal() {}

  static void run(Workbench bench, Sheet sheet) throws IOException {
    bench.prepareLauncher();
    LargeExamples examples = new LargeExamples(bench);
    sheet.table(
        "Renewal scenarios within a 2 GB heap",
        "pipes",
        "planner, s",
        "scenarios, s",
        "ratio",
        "growth",
        "most heap left after a collection, MB");
    double before = Double.NaN;
    for (int rows : new int[] {bench.size(ROWS / 10), bench.size(ROWS)}) {
      int copies = examples.copies(PLANNER, rows);
      Workbench.Ended planner = time(bench, examples, PLANNER, "--budget", copies);
      Workbench.Ended scenarios = time(bench, examples, SCENARIOS, "--budgets", copies);
      sheet.row(
          Workbench.count(rows),
          Sheet.figure(planner.seconds(), 1),
          Sheet.figure(scenarios.seconds(), 1),
          sheet.held(scenarios.seconds() / planner.seconds(), 2, 0, 3),
          Double.isNaN(before) ? "" : sheet.held(scenarios.seconds() / before, 1, 0, 13),
          String.valueOf(SmallHeap.mostKept(scenarios.output())));
      before = scenarios.seconds();
    }
  }

  /** The budgets grow with the network. */
  private static Workbench.Ended time(
      Workbench bench, LargeExamples examples, String stepId, String budgets, int copies)
      throws IOException {
    Map<String, String> flags = examples.flags(stepId);
    flags.computeIfPresent(
        budgets,
        (flag, amounts) ->
            Arrays.stream(amounts.split(",", -1))
                .map(amount -> String.valueOf(Long.parseLong(amount) * copies))
                .collect(Collectors.joining(",")));
    return bench
        .wearout("-Xmx2g -Xlog:gc", SmallHeap.command(bench, examples, stepId, flags, copies))
        .requireSuccess();
  }
}
