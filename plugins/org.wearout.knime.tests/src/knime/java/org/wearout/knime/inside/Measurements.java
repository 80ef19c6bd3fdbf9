package org.wearout.knime.inside;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.WorkflowManager;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Widget;

/** Times nodes on large simulated tables, and prints the results as Markdown. */
final class Measurements {
  private static final long[] CANCEL_AFTER_MILLIS = {500, 2000, 6000};
  private static final LocalDate LAST_DAY = LocalDate.of(2024, 12, 31);

  private Measurements() {}

  /** Measures the given steps' cancelling, or with none the main job and every step's. */
  static void print(int rows, List<String> stepIds) throws Exception {
    if (stepIds.isEmpty()) {
      mainJob(rows);
    }
    System.out.println("| node | slowest stop after a cancel, ms |\n|---|---|");
    for (Step step : stepIds.isEmpty() ? Steps.all() : stepIds.stream().map(Steps::byId).toList()) {
      if (!step.inputs().isEmpty()) {
        cancelling(step, rows);
      }
    }
  }

  private static void mainJob(int rows) throws Exception {
    try (Flow flow = Flow.create(Flow.newPlace().resolve("main"))) {
      flow.add(
          "register", GivenTable.of("installed,failed,a,b,c,d,e,f,g", rows, Measurements::unit));
      Maker.extend(
          flow,
          Recipe.parse(
              """
          nodes:
            build:
              node: ltrc-builder
              in: {table: register}
              set: {installed: installed, failed: failed, windowStart: "2005-01-01", windowEnd: "2024-12-31"}
            fit: {node: aft-regression, in: {table: build}, set: {covariates: [a, b, c, d, e, f, g]}}
            predict: {node: survival-predictor, in: {model: fit, table: build}}
            score: {node: c-index, in: {table: predict}}
          """));
      flow.executeSources();
      List<FlowNode> nodes = Stream.of("build", "fit", "predict", "score").map(flow::node).toList();
      double[] first = seconds(flow, nodes);
      flow.manager().resetAndConfigureNode(nodes.get(0).container().getID());
      double[] second = seconds(flow, nodes);
      System.out.println(
          "| node, on " + rows + " rows | first run, s | second run, s |\n|---|---|---|");
      for (int i = 0; i < nodes.size(); i++) {
        System.out.printf(
            Locale.ROOT,
            "| %s | %.1f | %.1f |%n",
            nodes.get(i).container().getName(),
            first[i],
            second[i]);
      }
    }
  }

  /** A unit with a Weibull life and seven covariates. Its failure may lie outside the window. */
  private static DataCell[] unit(int row) {
    SplittableRandom random = new SplittableRandom(row);
    LocalDate installed = LAST_DAY.minusDays(1 + random.nextInt(80 * 365));
    double[] covariates = random.doubles(7).toArray();
    double years =
        100 * Math.exp(covariates[0] - covariates[1]) * Math.sqrt(random.nextExponential());
    return Stream.concat(
            Stream.of(installed, installed.plusDays(1 + (long) (years * 365.25)))
                .map(LocalDateCellFactory::create),
            Arrays.stream(covariates).mapToObj(DoubleCell::new))
        .toArray(DataCell[]::new);
  }

  private static double[] seconds(Flow flow, List<FlowNode> nodes) throws InterruptedException {
    double[] seconds = new double[nodes.size()];
    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      flow.manager().executeUpToHere(nodes.get(i).container().getID());
      flow.manager().waitWhileInExecution(0, TimeUnit.SECONDS);
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    flow.assertExecuted();
    return seconds;
  }

  /** The step's example with its table repeated to the given size, under each of its methods. */
  private static void cancelling(Step step, int rows) throws Exception {
    try (Flow flow = Maker.make(Recipe.ofExample(step)).execute()) {
      FlowNode node = flow.node(step.id());
      BufferedDataTable small = (BufferedDataTable) node.inputs()[node.input("table") - 1];
      List<DataRow> pattern = Tables.rows(small);
      int id = small.getSpec().findColumnIndex(node.effective().getString("id", ""));
      flow.add("large", new GivenTable(small.getSpec(), rows, row -> repeat(pattern, row, id)));
      flow.connect("large", node, "table");
      flow.executeSources();
      List<Choice> methods =
          step.options().stream()
              .filter(option -> option.key().equals("method"))
              .flatMap(option -> ((Widget.Choices) option.widget()).choices().stream())
              .toList();
      if (methods.isEmpty()) {
        System.out.println("| " + step.name() + " | " + slowestStop(flow, node) + " |");
      }
      for (Choice method : methods) {
        node.set(Map.of("method", method.id()));
        System.out.println(
            "| " + step.name() + ", " + method.id() + " | " + slowestStop(flow, node) + " |");
      }
    }
  }

  /** A repeated row gets a new id, if its step reads one. */
  private static DataCell[] repeat(List<DataRow> pattern, int row, int idColumn) {
    DataCell[] cells = pattern.get(row % pattern.size()).stream().toArray(DataCell[]::new);
    if (idColumn >= 0 && row >= pattern.size()) {
      cells[idColumn] =
          cells[idColumn] instanceof IntCell ? new IntCell(-row) : new StringCell("copy " + row);
    }
    return cells;
  }

  private static String slowestStop(Flow flow, FlowNode node) throws InterruptedException {
    WorkflowManager manager = flow.manager();
    long slowest = -1;
    for (long delay : CANCEL_AFTER_MILLIS) {
      manager.resetAndConfigureNode(node.container().getID());
      manager.executeAll();
      if (manager.waitWhileInExecution(delay, TimeUnit.MILLISECONDS)) {
        break;
      }
      long start = System.nanoTime();
      manager.cancelExecution(node.container());
      manager.waitWhileInExecution(0, TimeUnit.SECONDS);
      slowest = Math.max(slowest, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    }
    return slowest >= 0
        ? String.valueOf(slowest)
        : "ended before the first cancel: " + node.message().lines().findFirst().orElse("");
  }
}
