package org.wearout.knime.dialog;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.wearout.steps.option.Hint;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Settings;

/** The columns that an open dialog offers for an option. They follow the choice of the outcome. */
final class ColumnOffer {
  private final Form form;
  private final Option<?> option;
  private Function<Inputs, Settings> others = inputs -> inputs.setup(Map.of()).settings();

  ColumnOffer(Form form, Option<?> option) {
    this.form = form;
    this.option = option;
  }

  void init(StateProviderInitializer dialog) {
    dialog.computeBeforeOpenDialog();
    if (option.hint(Hint.Explanatory.class).isPresent() && !form.references().isEmpty()) {
      others = form.watch(dialog, other -> other.hint(Hint.Outcome.class).isPresent());
    }
  }

  List<DataColumnSpec> of(NodeParametersInput input) {
    Inputs inputs = form.inputs(input);
    return inputs.offered(option, others.apply(inputs));
  }
}
