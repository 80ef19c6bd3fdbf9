package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.Test;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableDomainCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.DefaultNodeProgressMonitor;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.Node;
import org.knime.core.node.NodeProgressMonitor;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.SingleNodeContainer;
import org.wearout.steps.Port;

/** Each node on its step's example. */
public class ExecutionTest extends EveryStep {
  @Test
  public void equalsTheCommandLineAndKeepsItsPromises() throws Exception {
    Flow flow = closing(Maker.make(Recipe.ofExample(step()), savedExample())).executeSources();
    FlowNode node = flow.node(id);
    assertTrue(node.message(), node.state().isConfigured());
    assertTrue(node.view().contains("Execute the node"));
    List<PortObjectSpec> promised =
        step().outputs().stream()
            .map(port -> node.container().getOutPort(node.output(port.name())).getPortObjectSpec())
            .toList();

    flow.execute().save();
    Outputs.assertEqualCommandLine(node);
    for (int i = 0; i < promised.size(); i++) {
      Port port = step().outputs().get(i);
      PortObjectSpec made = node.result(port.name()).getSpec();
      assertTrue(
          port.name(),
          made instanceof DataTableSpec table
              ? table.equalStructure((DataTableSpec) promised.get(i))
              : made.equals(promised.get(i)));
      if (node.result(port.name()) instanceof BufferedDataTable table) {
        assertHasItsDomains(table);
      }
      if (port.source() != null) {
        assertPassedThrough(
            (BufferedDataTable) node.inputs()[node.input(port.source().name()) - 1],
            node.table(port.name()));
      }
    }
    SelectionTest.assertOnlyUnitsShareASelection(node);
    VariablesTest.assertHoldTheSummary(node, id.replace('-', '_') + "_");
    assertCancels(node);
  }

  /** KNIME's own pass over every row finds nothing beyond the table's bounds and values. */
  private static void assertHasItsDomains(BufferedDataTable table) {
    DataTableDomainCreator widened = new DataTableDomainCreator(table.getSpec(), true);
    Tables.rows(table).forEach(widened::updateDomain);
    for (DataColumnSpec column : widened.createSpec()) {
      assertEquals(
          column.getName(),
          column.getDomain(),
          table.getSpec().getColumnSpec(column.getName()).getDomain());
    }
  }

  static void assertPassedThrough(BufferedDataTable input, BufferedDataTable output) {
    Map<RowKey, DataRow> inputs =
        Tables.rows(input).stream().collect(Collectors.toMap(DataRow::getKey, row -> row));
    int columns = input.getSpec().getNumColumns();
    for (int c = 0; c < columns; c++) {
      assertTrue(
          input.getSpec().getColumnSpec(c).equalStructure(output.getSpec().getColumnSpec(c)));
    }
    for (DataRow row : output) {
      assertEquals(
          inputs.get(row.getKey()).stream().toList(), row.stream().limit(columns).toList());
    }
  }

  /**
   * Cancels at the node's first report of progress, so that the moment does not depend on timing.
   */
  private static void assertCancels(FlowNode node) {
    NodeProgressMonitor monitor =
        new DefaultNodeProgressMonitor() {
          @Override
          public void setProgress(double progress) {
            setExecuteCanceled();
          }
        };
    Node inner = node.container().getNode();
    NodeContext.pushContext(node.container());
    try {
      ExecutionContext context =
          new ExecutionContext(
              monitor,
              inner,
              SingleNodeContainer.MemoryPolicy.CacheSmallInMemory,
              node.container().getParent().getWorkflowDataRepository());
      assertThrows(
          CanceledExecutionException.class,
          () -> inner.invokeNodeModelExecute(context, node.inputs()));
    } finally {
      NodeContext.removeLastContext();
    }
  }

  @Test
  public void itsMainOutputsAloneRunOnFlowVariablesAlone() throws Exception {
    Flow flow = example();
    List<String> main = step().mainOutputs().stream().map(Port::name).toList();
    step().outputs().stream()
        .map(Port::name)
        .filter(port -> !main.contains(port))
        .forEach(port -> flow.show(id, port, false));
    FlowNode node = flow.node(id);
    assertEquals(main.size(), node.shown().size());
    Map<String, Object> values = SettingsTest.values(step(), node.effective());
    flow.variables(values);
    node.set(SettingsTest.defaults(step()));
    node.bind(values.keySet().stream().collect(Collectors.toMap(key -> key, key -> key)));
    flow.execute();
    Outputs.assertPortsEqualCommandLine(node);
  }

  @Test
  public void itsSavedTestWorkflowRunsFromAnotherFolder() throws Exception {
    Path saved = Library.FOLDER.resolve("nodes").resolve(id);
    assertTrue("Run test-workflows/remake " + id, Files.isDirectory(saved));
    Flow flow = closing(Flow.openCopy(saved)).execute();
    assertEquals(1, flow.table(id + "/summary").size());
  }
}
