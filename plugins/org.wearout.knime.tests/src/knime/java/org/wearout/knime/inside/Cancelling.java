package org.wearout.knime.inside;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.WorkflowManager;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Widget;

/** Times how soon nodes stop on large tables, and prints the results as Markdown. */
final class Cancelling {
  private static final long[] CANCEL_AFTER_MILLIS = {500, 2000, 6000};

  private Cancelling() {}

  /** Measures the given steps' cancelling, or with none every step's. */
  static void print(int rows, List<String> stepIds) throws Exception {
    System.out.println("| node | slowest stop after a cancel, ms |\n|---|---|");
    for (Step step : stepIds.isEmpty() ? Steps.all() : stepIds.stream().map(Steps::byId).toList()) {
      if (!step.inputs().isEmpty()) {
        cancelling(step, rows);
      }
    }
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
