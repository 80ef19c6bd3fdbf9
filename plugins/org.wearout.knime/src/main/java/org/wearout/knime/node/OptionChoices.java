package org.wearout.knime.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.wearout.knime.table.Specs;
import org.wearout.steps.Ports;
import org.wearout.steps.Step;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Widget;
import org.wearout.steps.table.Field;

/** What a dialog offers for an option: the values of a choice, or the input's suitable columns. */
public abstract class OptionChoices implements StringChoicesProvider {
  private final Step step;
  private final Option<?> option;

  protected OptionChoices(Step step, String key) {
    this.step = step;
    this.option =
        step.options().stream().filter(known -> known.key().equals(key)).findFirst().orElseThrow();
  }

  @Override
  public final List<StringChoice> computeState(NodeParametersInput input) {
    if (option.widget() instanceof Widget.Choices choices) {
      return choices.choices().stream()
          .map(choice -> new StringChoice(choice.id(), choice.label()))
          .toList();
    }
    Widget.Columns picker = (Widget.Columns) option.widget();
    List<StringChoice> offered = new ArrayList<>();
    if (!picker.several()) {
      offered.add(new StringChoice("", "(none)"));
    }
    Optional<DataTableSpec> table = input.getInTableSpec(new StepPorts(step).index(picker.port()));
    if (table.isEmpty() && picker.port().optional()) {
      // Without a separate failure log, for one, its columns stand in the register.
      table = input.getInTableSpec(new StepPorts(step).index(Ports.TABLE));
    }
    for (Field field : table.map(spec -> Specs.schema(spec).fields()).orElse(List.of())) {
      if (picker.types().contains(field.type())) {
        offered.add(new StringChoice(field.name(), field.name()));
      }
    }
    return offered;
  }
}
