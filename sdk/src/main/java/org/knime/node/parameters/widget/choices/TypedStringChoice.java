package org.knime.node.parameters.widget.choices;

import org.knime.core.data.DataColumnSpec;

/** Signatures only. */
public final class TypedStringChoice {
  public static native TypedStringChoice fromColSpec(DataColumnSpec column);
}
