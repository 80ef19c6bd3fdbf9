package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;

/** An open workflow whose nodes have names. */
final class Flow implements AutoCloseable {
  static final Path SCRATCH = Path.of(System.getProperty("wearout.scratch"));

  private final WorkflowManager manager;
  private final Path folder;

  private Flow(WorkflowManager manager, Path folder) {
    this.manager = manager;
    this.folder = folder;
  }

  /** A new folder in which to put a workflow. */
  static Path newPlace() throws IOException {
    return Files.createTempDirectory(SCRATCH.resolve("workflows"), "place ");
  }

  static Flow create(Path folder) throws Exception {
    Files.createDirectories(folder);
    Flow flow =
        new Flow(
            WorkflowManager.ROOT.createAndAddProject(
                folder.getFileName().toString(), new WorkflowCreationHelper(context(folder))),
            folder);
    // KNIME finds a workflow's data folder only once the workflow is on disk.
    flow.save();
    return flow;
  }

  /** Opens a saved workflow, which must load without error. */
  static Flow open(Path folder) throws Exception {
    WorkflowPersistor.WorkflowLoadResult result =
        WorkflowManager.loadProject(
            folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
    assertFalse(result.toString(), result.hasErrors());
    return new Flow(result.getWorkflowManager(), folder);
  }

  /** Opens a copy of a saved workflow, or of an export, in a new folder. */
  static Flow openCopy(Path workflow) throws Exception {
    Path copy = newPlace().resolve(workflow.getFileName().toString().replace(".knwf", ""));
    if (Files.isDirectory(workflow)) {
      FileUtil.copyDir(workflow.toFile(), copy.toFile());
    } else {
      FileUtil.unzip(workflow.toFile(), copy.getParent().toFile());
    }
    return open(copy);
  }

  private static WorkflowContextV2 context(Path folder) {
    return WorkflowContextV2.builder()
        .withAnalyticsPlatformExecutor(
            executor -> executor.withCurrentUserAsUserId().withLocalWorkflowPath(folder))
        .withLocalLocation()
        .build();
  }

  WorkflowManager manager() {
    return manager;
  }

  Path folder() {
    return folder;
  }

  /** The name is kept as the node's custom description, which is saved with it. */
  FlowNode add(String name, NodeFactory<?> factory) {
    return add(name, factory, null);
  }

  /** Adds a node with given ports, or as KNIME does for a file that is dropped on the canvas. */
  FlowNode add(
      String name, NodeFactory<?> factory, @Nullable ModifiableNodeCreationConfiguration creation) {
    return named(manager.addNodeAndApplyContext(factory, creation, -1), name);
  }

  /** Adds or removes an output, as the node's menu does. KNIME makes the node anew for it. */
  FlowNode show(String name, String port, boolean shown) {
    NativeNodeContainer node = node(name).container();
    ModifiableNodeCreationConfiguration creation =
        node.getNode().getCopyOfCreationConfig().orElseThrow();
    Factories.show(creation, port, shown);
    manager.replaceNode(node.getID(), creation);
    return named(node.getID(), name);
  }

  private FlowNode named(NodeID id, String name) {
    NodeContainer node = manager.getNodeContainer(id);
    node.setCustomDescription(name);
    return new FlowNode((NativeNodeContainer) node);
  }

  List<FlowNode> nodes() {
    return manager.getNodeContainers().stream()
        .map(node -> new FlowNode((NativeNodeContainer) node))
        .toList();
  }

  FlowNode node(String name) {
    return nodes().stream()
        .filter(node -> name.equals(node.container().getCustomDescription()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No node is called " + name));
  }

  /** The table at "node/port". */
  BufferedDataTable table(String output) {
    String[] parts = output.split("/", 2);
    return node(parts[0]).table(parts[1]);
  }

  /** Connects "node/port", or a node's first output of the right type, to an input. */
  void connect(String source, FlowNode target, String port) {
    String[] parts = source.split("/", 2);
    FlowNode from = node(parts[0]);
    int input = target.input(port);
    int output =
        parts.length > 1
            ? from.output(parts[1])
            : IntStream.range(1, from.container().getNrOutPorts())
                .filter(
                    i ->
                        target
                            .container()
                            .getInPort(input)
                            .getPortType()
                            .isSuperTypeOf(from.container().getOutPort(i).getPortType()))
                .findFirst()
                .orElseThrow();
    manager.addConnection(from.container().getID(), output, target.container().getID(), input);
  }

  void variables(Map<String, ?> values) {
    manager.addWorkflowVariables(
        false,
        values.entrySet().stream()
            .map(value -> Entries.variable(value.getKey(), value.getValue()))
            .toArray(FlowVariable[]::new));
  }

  /** Executes the nodes without inputs, but no step: a CSV Reader tells its columns only then. */
  Flow executeSources() throws InterruptedException {
    manager.executeUpToHere(
        nodes().stream()
            .filter(node -> node.step().isEmpty())
            .map(FlowNode::container)
            .filter(node -> node.getNrInPorts() == 1)
            .map(NodeContainer::getID)
            .toArray(NodeID[]::new));
    manager.waitWhileInExecution(0, TimeUnit.SECONDS);
    return this;
  }

  /** Executes every node; all must succeed. */
  Flow execute() {
    manager.executeAllAndWaitUntilDone();
    assertExecuted();
    return this;
  }

  void assertExecuted() {
    assertExecuted(nodes());
  }

  void assertExecuted(List<FlowNode> nodes) {
    assertEquals(
        "Not executed",
        List.of(),
        nodes.stream()
            .filter(node -> !node.state().isExecuted())
            .map(node -> node.container().getName() + ": " + node.message())
            .toList());
  }

  void save() throws Exception {
    manager.save(folder.toFile(), new ExecutionMonitor(), true);
  }

  @Override
  public void close() {
    WorkflowManager.ROOT.removeProject(manager.getID());
  }
}
