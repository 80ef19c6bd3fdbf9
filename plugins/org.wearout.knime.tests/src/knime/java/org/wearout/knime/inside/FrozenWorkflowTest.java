package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.Test;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;
import org.wearout.steps.Port;

/** Workflows that earlier releases saved still open, and still give the numbers saved in them. */
public class FrozenWorkflowTest extends InKnime {
  private static final double TOLERANCE = 1e-6;

  @Test
  public void theyOpenExecutedAndGiveTheSameNumbersAgain() throws Exception {
    List<String> names = Library.names("frozen", ".knwf");
    assertFalse("Run test-workflows/remake frozen-1", names.isEmpty());
    List<String> corrections = Files.readAllLines(Library.FOLDER.resolve("corrected.txt"));
    for (String name : names) {
      Flow flow = closing(Flow.openCopy(Library.FOLDER.resolve("frozen/" + name + ".knwf")));
      flow.assertExecuted();
      assertKeepsItsPorts(flow);
      Map<String, double[]> saved = numbers(flow);
      assertFalse(saved.isEmpty());
      flow.manager().resetAndConfigureAll();
      Map<String, double[]> now = numbers(flow.execute());
      List<String> changed =
          saved.keySet().stream()
              .filter(
                  column ->
                      !now.containsKey(column)
                          || !(corrected(corrections, name, column)
                              || same(saved.get(column), now.get(column))))
              .toList();
      assertEquals(
          "These differ from "
              + name
              + ". If a wrong result was corrected, say so in test-workflows/corrected.txt",
          List.of(),
          changed);
    }
  }

  /** Each node has the outputs that were saved, with their results, and no connection is lost. */
  private static void assertKeepsItsPorts(Flow flow) throws IOException {
    String saved = Files.readString(flow.folder().resolve("workflow.knime"));
    assertEquals(
        StringUtils.countMatches(saved, "key=\"sourceID\""),
        flow.manager().getConnectionContainers().size());
    for (FlowNode node : flow.nodes()) {
      Path folder = node.container().getNodeContainerDirectory().getFile().toPath();
      String ports =
          StringUtils.substringAfter(
              Files.readString(folder.resolve("settings.xml")), "key=\"ports\"");
      assertEquals(
          node.container().getName(),
          StringUtils.countMatches(ports, "key=\"index\""),
          node.container().getNrOutPorts() - 1);
      node.shown().forEach(port -> assertNotNull(port.name(), node.result(port.name())));
    }
  }

  /** A line of the list holds a workflow's name, a pattern of columns, and the reason. */
  private static boolean corrected(List<String> corrections, String workflow, String column) {
    return corrections.stream()
        .map(line -> line.split(" +", 3))
        .anyMatch(
            parts -> parts.length == 3 && parts[0].equals(workflow) && column.matches(parts[1]));
  }

  /** Every numeric column of every step, by "step/port/column". Later releases may add more. */
  private static Map<String, double[]> numbers(Flow flow) {
    Map<String, double[]> numbers = new TreeMap<>();
    for (FlowNode node : flow.nodes()) {
      for (Port port : node.shown()) {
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
