package org.wearout.knime.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.wearout.core.run.Progress;
import org.wearout.steps.table.Frame;

/** Makes KNIME's tables from a step's results. Input rows keep their IDs and their own cells. */
public record TableWriter(ExecutionContext context, Progress progress) {
  static final int ROWS_PER_CHECK = 1024;

  /** For rows that are not known yet, and whose IDs cannot repeat. */
  public BufferedDataContainer container(DataTableSpec spec) {
    return context.createDataContainer(spec, settings(false).build());
  }

  /** For a spec that has its domains, so that KNIME need not compare every cell. */
  private BufferedDataContainer container(DataTableSpec spec, boolean idsMayRepeat) {
    return context.createDataContainer(
        spec, settings(idsMayRepeat).withDomainUpdate(false).build());
  }

  /** KNIME's check for repeated IDs holds them all in a set. */
  private static DataContainerSettings.Builder settings(boolean idsMayRepeat) {
    return DataContainerSettings.builder()
        .withInitializedDomain(true)
        .withCheckDuplicateRowKeys(idsMayRepeat);
  }

  public BufferedDataTable write(Frame frame) {
    Cells cells = new Cells(frame);
    return fill(
        container(Domains.of(frame, cells), false),
        frame.rows(),
        i -> cells.row(RowKey.createRowKey((long) i), i));
  }

  public BufferedDataTable empty(DataTableSpec spec) {
    BufferedDataContainer container = container(spec);
    container.close();
    return container.getTable();
  }

  /** A table of its own whose rows have the IDs of the given rows of the input. */
  public BufferedDataTable list(BufferedDataTable input, int[] inputRows, Frame frame) {
    RowKey[] keys = keys(input, inputRows);
    Cells cells = new Cells(frame);
    return fill(
        container(Domains.of(frame, cells), true), frame.rows(), i -> cells.row(keys[i], i));
  }

  /** The IDs of a table's rows, which are given in any order. */
  public RowKey[] keys(BufferedDataTable table, int[] rows) {
    long[] byRow = new long[rows.length];
    Arrays.setAll(byRow, i -> (long) rows[i] << Integer.SIZE | i);
    Arrays.sort(byRow);
    RowKey[] keys = new RowKey[rows.length];
    try (CloseableRowIterator all = new ColumnReader(table.getSpec(), List.of()).rowsOf(table)) {
      for (int row = 0, found = 0; found < rows.length; row++) {
        checkAt(row);
        RowKey key = all.next().getKey();
        while (found < rows.length && byRow[found] >> Integer.SIZE == row) {
          keys[(int) byRow[found++]] = key;
        }
      }
    }
    return keys;
  }

  /** Every row of the input with columns added. The input's columns are not copied. */
  public BufferedDataTable extend(BufferedDataTable input, Frame added)
      throws CanceledExecutionException {
    Cells cells = new Cells(added);
    try (CloseableRowIterator keys = new ColumnReader(input.getSpec(), List.of()).rowsOf(input)) {
      return join(
          input,
          fill(
              container(Domains.of(added, cells), false),
              added.rows(),
              i -> cells.row(keys.next().getKey(), i)));
    }
  }

  /**
   * The chosen rows of the input, which ascend, with columns added. A repeat of Row7 is Row7_part2.
   */
  public BufferedDataTable select(BufferedDataTable input, int[] chosen, Frame added) {
    int width = input.getSpec().getNumColumns();
    // The ID of a repeat may be that of another row of the input.
    boolean repeats = IntStream.range(1, chosen.length).anyMatch(i -> chosen[i] == chosen[i - 1]);
    Cells cells = new Cells(added);
    try (CloseableRowIterator rows = input.iterator()) {
      DataRow[] current = new DataRow[1];
      int[] part = new int[1];
      return fill(
          container(new DataTableSpec(input.getSpec(), Domains.of(added, cells)), repeats),
          chosen.length,
          i -> {
            int gap = chosen[i] - (i == 0 ? -1 : chosen[i - 1]);
            if (gap < 0) {
              throw new IllegalArgumentException("The chosen rows do not ascend");
            }
            for (int skipped = 1; skipped < gap; skipped++) {
              checkAt(skipped);
              rows.next();
            }
            part[0] = gap == 0 ? part[0] + 1 : 1;
            current[0] = gap == 0 ? current[0] : rows.next();
            RowKey key = current[0].getKey();
            return cells.after(
                current[0],
                width,
                gap == 0 ? new RowKey(key.getString() + "_part" + part[0]) : key,
                i);
          });
    }
  }

  /** Two tables with the same row IDs, side by side. */
  public BufferedDataTable join(BufferedDataTable left, BufferedDataTable right)
      throws CanceledExecutionException {
    return context.createJoinedTable(left, right, context.createSilentSubProgress(0));
  }

  private BufferedDataTable fill(
      BufferedDataContainer container, int rows, IntFunction<DataRow> row) {
    try {
      for (int i = 0; i < rows; i++) {
        checkAt(i);
        container.addRowToTable(row.apply(i));
      }
    } finally {
      container.close();
    }
    return container.getTable();
  }

  private void checkAt(int row) {
    if (row % ROWS_PER_CHECK == 0) {
      progress.check();
    }
  }
}
