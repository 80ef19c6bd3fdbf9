package org.wearout.knime.table;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.BlobSupportDataRow;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;

/**
 * Makes KNIME's rows from a step's columns. KNIME keeps a table's cells in the heap, so repeated
 * values share a cell, and rows are of the class that KNIME stores without a copy.
 */
public final class Cells {
  private final List<IntFunction<DataCell>> columns;

  public Cells(Frame frame) {
    columns = frame.columns().stream().map(Cells::of).toList();
  }

  public DataRow row(RowKey key, int row) {
    return filled(key, new DataCell[columns.size()], row);
  }

  /**
   * The cells of one row.
   *
   * @deprecated an instance shares cells between rows
   */
  @Deprecated
  public static DataCell[] row(Frame frame, int row) {
    Frame one = frame.select(new int[] {row});
    return one.columns().stream().map(column -> of(column).apply(0)).toArray(DataCell[]::new);
  }

  /** A row that starts with the cells of another, which has the given number of them. */
  public DataRow after(DataRow start, int width, RowKey key, int row) {
    DataCell[] cells = new DataCell[width + columns.size()];
    for (int c = 0; c < width; c++) {
      // A raw cell passes on a large value, such as an image, without loading it.
      cells[c] = start instanceof BlobSupportDataRow raw ? raw.getRawCell(c) : start.getCell(c);
    }
    return filled(key, cells, row);
  }

  private DataRow filled(RowKey key, DataCell[] cells, int row) {
    int first = cells.length - columns.size();
    for (int c = first; c < cells.length; c++) {
      cells[c] = columns.get(c - first).apply(row);
    }
    return new BlobSupportDataRow(key, cells);
  }

  private static IntFunction<DataCell> of(Column column) {
    return column instanceof NumberColumn numbers ? new NumberCells(numbers) : of(column.asText());
  }

  private static IntFunction<DataCell> of(TextColumn column) {
    @Nullable DataCell[] byLevel = new DataCell[column.levels().size()];
    return row -> {
      if (column.missing(row)) {
        return DataType.getMissingCell();
      }
      DataCell cell = byLevel[column.codes()[row]];
      if (cell == null) {
        cell = new StringCell(column.text(row));
        byLevel[column.codes()[row]] = cell;
      }
      return cell;
    };
  }

  /** The first value that hashes to a slot keeps it, so values that never repeat cost little. */
  private static final class NumberCells implements IntFunction<DataCell> {
    private static final int MOST_SLOTS = 1 << 12;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final NumberColumn column;
    private final double[] values;
    private final long[] held;
    private final @Nullable DataCell[] cells;

    NumberCells(NumberColumn column) {
      this.column = column;
      values = column.values();
      held = new long[Math.min(MOST_SLOTS, Integer.highestOneBit(column.size() / 8 + 1))];
      cells = new DataCell[held.length];
    }

    @Override
    public DataCell apply(int row) {
      double value = values[row];
      if (Double.isNaN(value)) {
        return DataType.getMissingCell();
      }
      long bits = Double.doubleToRawLongBits(value);
      int slot = (int) (((bits ^ (bits >>> 32)) * MIXER) >>> 48) & (held.length - 1);
      DataCell cell = cells[slot];
      if (cell == null) {
        cell = cell(value);
        cells[slot] = cell;
        held[slot] = bits;
      }
      return held[slot] == bits ? cell : cell(value);
    }

    private DataCell cell(double value) {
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
}
