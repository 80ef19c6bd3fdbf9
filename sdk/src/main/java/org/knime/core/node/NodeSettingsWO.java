package org.knime.core.node;

/** Signatures only. */
public interface NodeSettingsWO {
  void addBoolean(String key, boolean value);

  void addString(String key, String value);

  void addStringArray(String key, String... values);

  NodeSettingsWO addNodeSettings(String key);
}
