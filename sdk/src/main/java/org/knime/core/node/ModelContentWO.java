package org.knime.core.node;

/** Signatures only. */
public interface ModelContentWO {
  void addStringArray(String key, String... values);
}
