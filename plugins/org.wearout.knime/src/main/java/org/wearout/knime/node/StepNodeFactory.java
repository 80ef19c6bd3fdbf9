package org.wearout.knime.node;

import java.util.List;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.node.impl.description.ViewDescription;
import org.wearout.steps.Port;
import org.wearout.steps.Step;
import org.wearout.steps.StreamingStep;

/** The factory of a step's node. A generated subclass gives each node its id. */
public abstract class StepNodeFactory extends DialogNodeFactory<StepNodeModel>
    implements NodeViewFactory<StepNodeModel> {
  private final Step step;
  private final Class<? extends StepParameters> parameters;

  protected StepNodeFactory(Step step, Class<? extends StepParameters> parameters) {
    super(
        new Description(
            step.id(),
            step.name(),
            step.purpose(),
            step.help(),
            type(step),
            step.inputs(),
            step.outputs()),
        parameters,
        List.of(
            new ViewDescription(
                "Report",
                "The findings in plain words, with every warning, the charts and the tables.")));
    this.step = step;
    this.parameters = parameters;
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

  @Override
  public final StepNodeModel createNodeModel() {
    return new StepNodeModel(step, parameters);
  }

  @Override
  public final NodeView createNodeView(StepNodeModel model) {
    return new ReportView(model::report);
  }
}
