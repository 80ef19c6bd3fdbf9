package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.shared.workflow.storage.util.PasswordRedactor;
import org.wearout.steps.Port;
import org.wearout.steps.Step;
import org.wearout.steps.Steps;

/** A new node shows few outputs, and the user adds the others. */
public class PortsTest extends InKnime {
  private static List<String> names(List<Port> ports) {
    return ports.stream().map(Port::name).toList();
  }

  private static void assertShows(FlowNode node, List<Port> ports) {
    assertEquals(names(ports), names(node.shown()));
    assertEquals(
        ports.stream().map(Port::label).toList(),
        IntStream.range(1, node.container().getNrOutPorts())
            .mapToObj(port -> node.container().getOutPort(port).getPortName())
            .toList());
  }

  @Test
  public void everyNewNodeShowsItsMainOutputsAlsoAfterSaving() throws Exception {
    Flow flow = closing(Flow.create(Flow.newPlace().resolve("new")));
    for (Step step : Steps.all()) {
      flow.add(step.id(), Factories.create(step.id()));
    }
    flow.save();
    for (Flow open : List.of(flow, closing(Flow.openCopy(flow.folder())))) {
      for (Step step : Steps.all()) {
        Set<String> main = step.mainOutputs().stream().map(Port::name).collect(Collectors.toSet());
        assertTrue(step.id(), main.size() <= 4 && names(step.outputs()).containsAll(main));
        assertShows(
            open.node(step.id()),
            step.outputs().stream().filter(port -> main.contains(port.name())).toList());
      }
    }
  }

  @Test
  public void anAddedOutputIsComputedAndKeptWithTheConnectionsAroundIt() throws Exception {
    Flow flow = closing(Maker.make(Recipe.ofExample(Steps.byId("ltrc-builder"))));
    Maker.extend(
        flow,
        Recipe.parse(
            """
        nodes:
          cox: {node: cox-regression, in: {table: ltrc-builder}, set: {covariates: soil}}
          after: {node: table-partitioner, in: {1: cox/summary}}
        """));
    String baseline = Steps.byId("cox-regression").outputs().get(8).help().substring(0, 30);
    assertFalse(flow.execute().node("cox").view().contains(baseline));

    flow.show("cox", "coefficients", false);
    flow.show("cox", "baseline-chart", true);
    assertTrue(flow.execute().node("cox").view().contains(baseline));
    flow.save();
    Flow reopened = closing(Flow.openCopy(flow.folder()));
    reopened.assertExecuted();
    assertEquals(
        List.of("model", "summary", "chart", "baseline-chart"),
        names(reopened.node("cox").shown()));
    assertEquals(
        reopened.table("cox/summary").getSpec(), reopened.node("after").inputs()[0].getSpec());
    assertEquals(
        List.of("soil"), List.of(reopened.node("cox").effective().getStringArray("covariates")));
  }

  @Test
  public void aNodeOfAnEarlierReleaseKeepsEveryOutputWhenItIsCopiedAndSaved() throws Exception {
    Flow flow = closing(Flow.openCopy(Library.FOLDER.resolve("frozen/version-1.knwf")));
    List<Port> released = Steps.byId("cox-regression").outputs().subList(0, 11);
    WorkflowCopyContent cox =
        WorkflowCopyContent.builder()
            .setNodeIDs(flow.node("cox-regression").container().getID())
            .build();
    Flow other = closing(Flow.create(Flow.newPlace().resolve("other")));
    NodeID copy =
        other
            .manager()
            .paste(flow.manager().copyToDef(cox, PasswordRedactor.asNull()))
            .getNodeIDs()[0];
    assertShows(
        new FlowNode((NativeNodeContainer) other.manager().getNodeContainer(copy)), released);
    assertEquals(4, other.add("new", Factories.create("cox-regression")).shown().size());

    flow.manager().resetAndConfigureAll();
    flow.save();
    assertShows(closing(Flow.openCopy(flow.folder())).node("cox-regression"), released);
  }
}
