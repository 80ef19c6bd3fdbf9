package org.knime.core.node;

/** Signatures only. */
public interface ModelContentRO {
  boolean containsKey(String key);

  String[] getStringArray(String key) throws InvalidSettingsException;
}
