package org.knime.node.parameters;

import org.knime.core.node.InvalidSettingsException;

/** Signatures only. */
public interface NodeParameters {
  default void validate() throws InvalidSettingsException {}
}
