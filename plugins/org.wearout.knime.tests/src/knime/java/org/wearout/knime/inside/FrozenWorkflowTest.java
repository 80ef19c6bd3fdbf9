package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.Test;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;
import org.wearout.steps.Port;
import org.wearout.steps.Step;

/** Workflows that earlier releases saved still open, and still give the numbers saved in them. */
public class FrozenWorkflowTest extends InKnime {
  private static final double TOLERANCE = 1e-6;

  @Test
  public void theyOpenExecutedAndGiveTheSameNumbersAgain() throws Exception {
    List<String> names = Library.names("frozen", ".knwf");
    assertFalse("Run test-workflows/remake frozen-1", names.isEmpty());
    for (String name : names) {
      Flow flow = closing(Flow.openCopy(Library.FOLDER.resolve("frozen/" + name + ".knwf")));
      flow.assertExecuted();
      Map<String, double[]> saved = numbers(flow);
      assertFalse(saved.isEmpty());
      flow.manager().resetAndConfigureAll();
      Map<String, double[]> now = numbers(flow.execute());
      List<String> changed =
          saved.keySet().stream()
              .filter(
                  column -> !now.containsKey(column) || !same(saved.get(column), now.get(column)))
              .toList();
      assertEquals(
          "These differ from " + name + ", which may be remade only before its release",
          List.of(),
          changed);
    }
  }

  /** Every numeric column of every step, by "step/port/column". Later releases may add more. */
  private static Map<String, double[]> numbers(Flow flow) {
    Map<String, double[]> numbers = new TreeMap<>();
    for (FlowNode node : flow.nodes()) {
      for (Port port : node.step().map(Step::outputs).orElse(List.of())) {
        if (node.result(port.name()) instanceof BufferedDataTable table) {
          table.getSpec().stream()
              .filter(column -> column.getType().isCompatible(DoubleValue.class))
              .map(DataColumnSpec::getName)
              .forEach(
                  name ->
                      numbers.put(
                          node.step().orElseThrow().id() + "/" + port.name() + "/" + name,
                          Tables.numbers(table, name)));
        }
      }
    }
    return numbers;
  }

  private static boolean same(double[] saved, double[] now) {
    return saved.length == now.length
        && IntStream.range(0, saved.length)
            .allMatch(
                i ->
                    Double.isFinite(saved[i])
                        ? Math.abs(saved[i] - now[i])
                            <= TOLERANCE * Math.max(1e-3, Math.abs(saved[i]))
                        : Double.compare(saved[i], now[i]) == 0);
  }
}
