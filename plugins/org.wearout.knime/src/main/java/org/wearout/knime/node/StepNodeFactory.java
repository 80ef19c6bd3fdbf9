package org.wearout.knime.node;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.config.ConfigRO;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.node.impl.description.ViewDescription;
import org.knime.node.parameters.NodeParameters;
import org.wearout.knime.dialog.StepFields;
import org.wearout.knime.port.PortTypes;
import org.wearout.knime.view.ReportView;
import org.wearout.steps.Port;
import org.wearout.steps.Step;
import org.wearout.steps.StreamingStep;

/** The factory of a step's node. A generated subclass gives each node its id. */
public abstract class StepNodeFactory extends DialogNodeFactory<StepNodeModel>
    implements NodeViewFactory<StepNodeModel> {
  private final Step step;
  private final Class<? extends StepFields> parameters;
  private final @Nullable Class<? extends NodeParameters> viewParameters;
  private List<Port> shownUnlessSaid;

  /** A node whose view has no settings. */
  protected StepNodeFactory(Step step, Class<? extends StepParameters> parameters) {
    this(step, parameters, null);
  }

  protected StepNodeFactory(
      Step step,
      Class<? extends StepFields> parameters,
      @Nullable Class<? extends NodeParameters> viewParameters) {
    super(
        new Description(
            step.id(),
            step.name(),
            step.purpose(),
            step.help(),
            type(step),
            step.inputs(),
            step.outputs(),
            port -> !PortGroups.fixed(step, port),
            step.keywords()),
        parameters,
        List.of(
            new ViewDescription(
                "Report",
                "The findings in plain words, with every warning, the charts and the tables. Units selected here are selected in other views.")));
    this.step = step;
    this.parameters = parameters;
    this.viewParameters = viewParameters;
    this.shownUnlessSaid = step.mainOutputs();
  }

  private static NodeType type(Step step) {
    if (step.outputs().stream().anyMatch(port -> port.kind() == Port.Kind.MODEL)) {
      return NodeType.Learner;
    }
    return step instanceof StreamingStep ? NodeType.Predictor : NodeType.Manipulator;
  }

  public final Step step() {
    return step;
  }

  /** KNIME calls this on the factory of a node that it loads, and not on that of a new one. */
  @Override
  public final void loadAdditionalFactorySettings(ConfigRO settings) {
    shownUnlessSaid = PortGroups.unlessSaved(step);
  }

  @Override
  protected final Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
    PortsConfigurationBuilder groups = new PortsConfigurationBuilder();
    if (!step.inputs().isEmpty()) {
      groups.addFixedInputPortGroup(PortGroups.INPUTS, PortTypes.of(step.inputs()));
    }
    List<String> shown = shownUnlessSaid.stream().map(Port::name).toList();
    for (Port port : step.outputs()) {
      PortType type = PortTypes.type(port);
      if (PortGroups.fixed(step, port)) {
        groups.addFixedOutputPortGroup(PortGroups.id(port), type);
      } else {
        groups.addOptionalOutputPortGroupWithDefault(
            PortGroups.id(port), shown.contains(port.name()) ? type : null, type);
      }
    }
    return Optional.of(groups);
  }

  /** A model with every output. KNIME asks for one with its chosen outputs instead. */
  @Override
  public final StepNodeModel createNodeModel() {
    return new StepNodeModel(new StepPorts(step, step.outputs()), parameters);
  }

  @Override
  protected final StepNodeModel createNodeModel(NodeCreationConfiguration configuration) {
    Set<String> groups =
        configuration.getPortConfig().orElseThrow().getOutputPortLocation().keySet();
    List<Port> shown =
        step.outputs().stream().filter(port -> groups.contains(PortGroups.id(port))).toList();
    return new StepNodeModel(new StepPorts(step, shown), parameters);
  }

  @Override
  public final NodeDialog createNodeDialog() {
    return viewParameters == null
        ? super.createNodeDialog()
        : new DefaultNodeDialog(SettingsType.MODEL, parameters, SettingsType.VIEW, viewParameters);
  }

  @Override
  public final NodeView createNodeView(StepNodeModel model) {
    return new ReportView(model::page);
  }
}
