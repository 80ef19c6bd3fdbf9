package org.knime.core.data;

/** Signatures only. */
public final class DataColumnSpecCreator {
  public DataColumnSpecCreator(String name, DataType type) {}

  public native DataColumnSpec createSpec();
}
