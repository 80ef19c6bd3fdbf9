package org.knime.core.node;

/** Signatures only. */
public interface NodeSettingsRO {
  boolean containsKey(String key);

  boolean getBoolean(String key, boolean absent);

  String getString(String key) throws InvalidSettingsException;

  String getString(String key, String absent);

  String[] getStringArray(String key) throws InvalidSettingsException;

  NodeSettingsRO getNodeSettings(String key) throws InvalidSettingsException;
}
