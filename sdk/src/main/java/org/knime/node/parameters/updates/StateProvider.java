package org.knime.node.parameters.updates;

import java.util.function.Supplier;
import org.knime.core.webui.node.dialog.defaultdialog.util.updates.StateComputationFailureException;
import org.knime.node.parameters.NodeParametersInput;

/** Signatures only. */
public interface StateProvider<S> {
  S computeState(NodeParametersInput input) throws StateComputationFailureException;

  void init(StateProviderInitializer initializer);

  /** Signatures only. */
  interface StateProviderInitializer {
    <T> Supplier<T> computeFromValueSupplier(Class<? extends ParameterReference<T>> reference);

    <T> Supplier<T> getValueSupplier(Class<? extends ParameterReference<T>> reference);

    void computeBeforeOpenDialog();

    void computeAfterOpenDialog();
  }
}
