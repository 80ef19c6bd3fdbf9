package org.wearout.knime.dialog;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;

/** The columns, with their types, that KNIME's column filter offers. */
public abstract class FilterChoices implements ColumnChoicesProvider {
  private final ColumnOffer columns;

  protected FilterChoices(Form form, String key) {
    this.columns = new ColumnOffer(form, Fields.option(form.step(), key));
  }

  @Override
  public final void init(StateProviderInitializer dialog) {
    columns.init(dialog);
  }

  @Override
  public final List<TypedStringChoice> computeState(NodeParametersInput input) {
    return columns.of(input).stream().map(TypedStringChoice::fromColSpec).toList();
  }
}
