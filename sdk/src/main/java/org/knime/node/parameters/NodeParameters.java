package org.knime.node.parameters;

import org.knime.core.node.InvalidSettingsException;

/** Signatures only. */
public interface NodeParameters {
  void validate() throws InvalidSettingsException;
}
