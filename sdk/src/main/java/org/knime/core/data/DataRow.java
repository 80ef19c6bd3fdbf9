package org.knime.core.data;

/** Signatures only. */
public interface DataRow {
  RowKey getKey();

  DataCell getCell(int index);
}
