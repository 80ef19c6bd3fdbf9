package org.knime.core.data;

/** Signatures only. */
public final class RowKey {
  public static native RowKey createRowKey(long index);
}
