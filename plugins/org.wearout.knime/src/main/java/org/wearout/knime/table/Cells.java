package org.wearout.knime.table;

import java.time.LocalDate;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;

/** Makes KNIME's cells from a step's columns. */
public final class Cells {
  private Cells() {}

  public static DataCell[] row(Frame frame, int row) {
    DataCell[] cells = new DataCell[frame.columns().size()];
    for (int c = 0; c < cells.length; c++) {
      cells[c] = cell(frame.columns().get(c), row);
    }
    return cells;
  }

  private static DataCell cell(Column column, int row) {
    if (column.missing(row)) {
      return DataType.getMissingCell();
    }
    if (!(column instanceof NumberColumn numbers)) {
      return new StringCell(column.text(row));
    }
    double value = numbers.values()[row];
    if (column.type() == ColumnType.NUMBER) {
      return new DoubleCell(value);
    }
    if (column.type() == ColumnType.BOOLEAN) {
      return value != 0 ? BooleanCell.TRUE : BooleanCell.FALSE;
    }
    long whole = (long) value;
    if (value != (double) whole) {
      throw new IllegalStateException(
          "The column " + column.name() + " is declared whole but holds " + value);
    }
    return column.type() == ColumnType.DATE
        ? LocalDateCellFactory.create(LocalDate.ofEpochDay(whole))
        : new LongCell(whole);
  }
}
