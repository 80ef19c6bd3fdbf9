package org.knime.core.data.container.filter;

/** Signatures only. */
public final class TableFilter {
  public static native TableFilter materializeCols(int... columns);
}
