package org.knime.core.data;

/** Signatures only. */
public final class DataType {
  public static native DataCell getMissingCell();

  public native boolean isMissingValueType();

  public native boolean isCompatible(Class<? extends DataValue> value);

  public native Class<? extends DataValue> getPreferredValueClass();
}
