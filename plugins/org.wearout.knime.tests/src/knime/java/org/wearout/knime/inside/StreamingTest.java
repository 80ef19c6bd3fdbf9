package org.wearout.knime.inside;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.Assume;
import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeModel;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.streamable.DataTableRowInput;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.util.NodeExecutionJobManagerPool;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowManager;

/** The predictor on more rows than one batch, whole and through KNIME's streaming interface. */
public class StreamingTest extends InKnime {
  private static final int ROWS = 40_000;
  private static final String STREAMER =
      "org.knime.core.streaming.SimpleStreamerNodeExecutionJobManagerFactory";

  /** An exponential fit to lives of 1, 2 and 3 in group a, and ten times that in group b. */
  private Flow predict(int rows, String groupColumn) throws Exception {
    Flow flow = closing(Flow.create(Flow.newPlace().resolve("streaming")));
    flow.add(
        "lives",
        GivenTable.of(
            "life,group",
            60,
            i ->
                new DataCell[] {
                  new DoubleCell((1 + i % 3) * (i < 30 ? 1 : 10)),
                  new StringCell(i < 30 ? "a" : "b")
                }));
    flow.add(
        "units",
        GivenTable.of(
            groupColumn,
            rows,
            i ->
                new DataCell[] {
                  new StringCell(i == ROWS - 1 ? "unseen" : i % 3 == 0 ? "a" : "b")
                }));
    Maker.extend(
        flow,
        Recipe.parse(
            """
        nodes:
          fit: {node: aft-regression, in: {table: lives}, set: {method: exponential, exit: life, covariates: group}}
          predict: {node: survival-predictor, in: {model: fit, table: units}}
        """));
    return flow;
  }

  @Test
  public void batchesKeepTheirRowsInOrder() throws Exception {
    Flow flow = predict(ROWS, "group").execute();
    double[] expected =
        IntStream.range(0, ROWS)
            .mapToDouble(i -> i == ROWS - 1 ? Double.NaN : Math.log(2) * (i % 3 == 0 ? 2 : 20))
            .toArray();
    assertArrayEquals(
        expected, Tables.numbers(flow.table("predict/predictions"), "median_life"), 1e-6);
    assertTrue(flow.node("predict").message(), flow.node("predict").message().contains("unseen"));
  }

  @Test
  public void streamedRowsEqualTheWholeAndLeaveBeforeTheInputEnds() throws Exception {
    FlowNode node = predict(ROWS, "group").execute().node("predict");
    PortObject[] whole = node.inputs();
    int table = node.input("table") - 1;
    NodeModel model = node.container().getNodeModel();
    assertTrue(model.getInputPortRoles()[table].isStreamable());

    AtomicInteger polled = new AtomicInteger();
    PortInput[] inputs = Arrays.stream(whole).map(PortObjectInput::new).toArray(PortInput[]::new);
    inputs[table] =
        new DataTableRowInput((BufferedDataTable) whole[table]) {
          @Override
          public DataRow poll() throws InterruptedException {
            polled.incrementAndGet();
            return super.poll();
          }
        };
    Collected predictions = new Collected(polled);
    Collected summary = new Collected(polled);
    NodeContext.pushContext(node.container());
    try {
      model
          .createStreamableOperator(
              new PartitionInfo(0, 1),
              Arrays.stream(whole).map(PortObject::getSpec).toArray(PortObjectSpec[]::new))
          .runFinal(
              inputs,
              new PortOutput[] {predictions, summary},
              node.container().createExecutionContext());
    } finally {
      NodeContext.removeLastContext();
    }
    assertTrue(predictions.polledAtFirstRow < ROWS / 2);
    predictions.assertHolds(node.table("predictions"));
    summary.assertHolds(node.table("summary"));
  }

  @Test
  public void aStreamedComponentGivesTheSameRows() throws Exception {
    Assume.assumeTrue(
        "KNIME's streaming executor is not installed",
        NodeExecutionJobManagerPool.getAllJobManagerFactoryIDs().contains(STREAMER));
    List<List<Object>> expected =
        Collected.rowsOf(predict(ROWS, "group").execute().table("predict/predictions"));
    Flow flow = predict(ROWS, "group");
    Maker.extend(
        flow,
        Recipe.parse(
            "nodes: {all: {node: table-partitioner, in: {1: predict}, set: {percentage: 100, mode: FIRST_ROWS}}}"));
    NodeContainer after = flow.node("all").container();
    WorkflowManager manager = flow.manager();
    NodeID[] inside = {
      flow.node("fit").container().getID(), flow.node("predict").container().getID()
    };
    NodeID metanode =
        manager
            .collapseIntoMetaNode(inside, new WorkflowAnnotationID[0], "streamed")
            .getCollapsedMetanodeID();
    manager.setJobManager(
        manager.convertMetaNodeToSubNode(metanode).getConvertedNodeID(),
        NodeExecutionJobManagerPool.getJobManagerFactory(STREAMER).getInstance());
    assertTrue(manager.executeAllAndWaitUntilDone());
    assertTrue(
        expected.equals(Collected.rowsOf((BufferedDataTable) after.getOutPort(1).getPortObject())));
  }

  @Test
  public void noRowsGiveNoPredictions() throws Exception {
    assertEquals(0, predict(0, "group").execute().table("predict/predictions").size());
  }

  @Test
  public void aCovariateThatIsGoneIsNamedBeforeTheModelIsFitted() throws Exception {
    FlowNode node = predict(1, "renamed").node("predict");
    assertTrue(node.message(), node.state().isIdle() && node.message().contains("group"));
  }

  private static final class Collected extends RowOutput {
    private final List<List<Object>> rows = new ArrayList<>();
    private final AtomicInteger polled;
    private int polledAtFirstRow;
    private boolean closed;

    Collected(AtomicInteger polled) {
      this.polled = polled;
    }

    private static List<Object> contents(DataRow row) {
      return List.of(row.getKey(), row.stream().toList());
    }

    @Override
    public void push(DataRow row) {
      polledAtFirstRow = rows.isEmpty() ? polled.get() : polledAtFirstRow;
      rows.add(contents(row));
    }

    @Override
    public void close() {
      closed = true;
    }

    static List<List<Object>> rowsOf(BufferedDataTable table) {
      return Tables.rows(table).stream().map(Collected::contents).toList();
    }

    void assertHolds(BufferedDataTable table) {
      assertTrue(closed && rowsOf(table).equals(rows));
    }
  }
}
