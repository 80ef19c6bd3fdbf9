package org.wearout.knime.dialog;

import java.util.List;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Widget;

/** What a dialog offers for an option: the values of a choice, or the input's suitable columns. */
public abstract class OfferedChoices implements StringChoicesProvider {
  private final Option<?> option;
  private final ColumnOffer columns;

  protected OfferedChoices(Form form, String key) {
    this.option = Fields.option(form.step(), key);
    this.columns = new ColumnOffer(form, option);
  }

  @Override
  public final void init(StateProviderInitializer dialog) {
    columns.init(dialog);
  }

  @Override
  public final List<StringChoice> computeState(NodeParametersInput input) {
    if (option.widget() instanceof Widget.Choices choices) {
      return choices.choices().stream()
          .map(choice -> new StringChoice(choice.id(), choice.label()))
          .toList();
    }
    return Stream.concat(
            ((Widget.Columns) option.widget()).several()
                ? Stream.empty()
                : Stream.of(new StringChoice("", "(none)")),
            columns.of(input).stream()
                .map(DataColumnSpec::getName)
                .map(name -> new StringChoice(name, name)))
        .toList();
  }
}
