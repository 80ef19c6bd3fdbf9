package org.knime.core.node;

/** Signatures only. */
public interface ModelContentRO {
  String[] getStringArray(String key) throws InvalidSettingsException;
}
