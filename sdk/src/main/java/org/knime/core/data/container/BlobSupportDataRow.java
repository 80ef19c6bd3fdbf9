package org.knime.core.data.container;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;

/** Signatures only. */
public class BlobSupportDataRow implements DataRow {
  public BlobSupportDataRow(RowKey key, DataCell[] cells) {}

  public native DataCell getRawCell(int index);

  @Override
  public native RowKey getKey();

  @Override
  public native DataCell getCell(int index);
}
