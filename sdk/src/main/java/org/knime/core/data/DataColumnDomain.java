package org.knime.core.data;

import java.util.Set;

/** Signatures only. */
public final class DataColumnDomain {
  public native Set<DataCell> getValues();
}
