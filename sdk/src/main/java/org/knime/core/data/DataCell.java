package org.knime.core.data;

/** Signatures only. */
public abstract class DataCell implements DataValue {
  public final native boolean isMissing();
}
