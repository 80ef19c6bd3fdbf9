package org.knime.core.data;

/** Signatures only. */
public final class DataColumnSpec {
  public native String getName();

  public native DataType getType();

  public native DataColumnDomain getDomain();
}
