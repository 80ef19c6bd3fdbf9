package org.wearout.knime.inside;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainerState;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;
import org.wearout.knime.node.StepNodeFactory;
import org.wearout.knime.node.StepNodeModel;
import org.wearout.steps.Port;
import org.wearout.steps.Step;

/** A node in a workflow. Ports are called by a step's names for them, or by number from 1. */
record FlowNode(NativeNodeContainer container) {
  /** The key that marks the settings of a node that still guesses. */
  static final String GUESSING = "guessing_Internals";

  Optional<Step> step() {
    return (Object) container.getNode().getFactory() instanceof StepNodeFactory factory
        ? Optional.of(factory.step())
        : Optional.empty();
  }

  int input(String port) {
    return index(port, step().map(Step::inputs).orElse(List.of()));
  }

  int output(String port) {
    return index(port, shown());
  }

  /** The step's outputs that the node has. */
  List<Port> shown() {
    return container.getNodeModel() instanceof StepNodeModel model
        ? model.shownOutputs()
        : List.of();
  }

  /** The flow variables that leave the node, by name. */
  Map<String, FlowVariable> variables() {
    return container.createOutFlowObjectStack().getAllAvailableFlowVariables();
  }

  private int index(String port, List<Port> ports) {
    int index =
        port.matches("\\d+")
            ? Integer.parseInt(port)
            : ports.stream().map(Port::name).toList().indexOf(port) + 1;
    assertTrue(container.getName() + " has no port " + port, index > 0 || port.equals("0"));
    return index;
  }

  PortObject result(String port) {
    return container.getOutPort(output(port)).getPortObject();
  }

  BufferedDataTable table(String port) {
    return (BufferedDataTable) result(port);
  }

  /** What arrives at the inputs, null where one is unconnected. */
  PortObject[] inputs() {
    WorkflowManager workflow = container.getParent();
    PortObject[] inputs = new PortObject[container.getNrInPorts() - 1];
    for (ConnectionContainer link : workflow.getIncomingConnectionsFor(container.getID())) {
      inputs[link.getDestPort() - 1] =
          workflow
              .getNodeContainer(link.getSource())
              .getOutPort(link.getSourcePort())
              .getPortObject();
    }
    return inputs;
  }

  NodeContainerState state() {
    return container.getNodeContainerState();
  }

  String message() {
    return container.getNodeMessage().getMessage();
  }

  /** The settings that are in effect, after flow variables. */
  NodeSettings effective() {
    NodeSettings settings = new NodeSettings("model");
    inContext(
        () -> {
          container.getNode().saveModelSettingsTo(settings);
          return settings;
        });
    return settings;
  }

  /** All that is saved for the node: "model" holds its settings, and "variables" their bindings. */
  NodeSettings saved() {
    NodeSettings all = new NodeSettings("node");
    container.getParent().saveNodeSettings(container.getID(), all);
    if (!all.containsKey("model")) {
      all.addNodeSettings(effective());
    }
    return all;
  }

  void load(NodeSettings all) throws InvalidSettingsException {
    container.getParent().loadNodeSettings(container.getID(), all);
  }

  /** Sets values and, like the dialog's Apply, ends a new node's guessing. */
  void set(Map<String, ?> values) throws InvalidSettingsException {
    NodeSettings all = saved();
    if (all.getNodeSettings("model").containsKey(GUESSING)) {
      all.getNodeSettings("model").addBoolean(GUESSING, false);
    }
    for (Map.Entry<String, ?> value : values.entrySet()) {
      Entries.put(all, "model/" + value.getKey(), value.getValue());
    }
    load(all);
  }

  /** Gives settings, by key, to the named flow variables. */
  void bind(Map<String, String> variables) throws InvalidSettingsException {
    NodeSettings all = saved();
    Entries.put(all, "variables/version", "V_2019_09_13");
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      Entries.put(
          all, "variables/tree/" + variable.getKey() + "/used_variable", variable.getValue());
      all.getNodeSettings("variables")
          .getNodeSettings("tree")
          .getNodeSettings(variable.getKey())
          .addString("exposed_variable", null);
    }
    load(all);
  }

  /** The page that KNIME would show as the node's view. */
  String view() throws IOException {
    try (InputStream page =
        NodeViewManager.getInstance()
            .getPageResourceManager()
            .getPage(NodeWrapper.of(container))
            .getInputStream()) {
      return new String(page.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private <T> T inContext(Supplier<T> work) {
    NodeContext.pushContext(container);
    try {
      return work.get();
    } finally {
      NodeContext.removeLastContext();
    }
  }
}
