package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;

/** Signatures only. */
public interface ColumnChoicesProvider extends ChoicesStateProvider<TypedStringChoice> {
  @Override
  List<TypedStringChoice> computeState(NodeParametersInput input);
}
