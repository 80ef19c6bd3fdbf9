package org.wearout.knime.view;

import java.util.ArrayList;
import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.wearout.steps.Step;
import org.wearout.steps.View;

/** What a dialog offers as the part of the report to show. */
public abstract class PartChoices implements StringChoicesProvider {
  private final Step step;

  protected PartChoices(Step step) {
    this.step = step;
  }

  @Override
  public final List<StringChoice> computeState(NodeParametersInput input) {
    List<StringChoice> choices = new ArrayList<>(List.of(new StringChoice("", "The whole report")));
    View.parts(step).forEach((name, label) -> choices.add(new StringChoice(name, label)));
    return choices;
  }
}
