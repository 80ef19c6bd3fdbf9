package org.wearout.knime.table;

import java.util.List;
import org.knime.core.data.container.Buffer;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Progress;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.Table;

/** A KNIME table as a step's input. */
public final class InputTable implements Table {
  private static final int MAX_ROWS = 2_000_000_000;

  /** A step works with up to about six times the doubles that it loads. */
  private static final long BYTES_PER_CELL = 6L * Double.BYTES;

  private final BufferedDataTable table;
  private final Schema schema;

  public InputTable(BufferedDataTable table) {
    this.table = table;
    this.schema = Specs.schema(table.getSpec());
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public Frame load(List<String> names, Progress progress) {
    long size = table.size();
    if (size > MAX_ROWS) {
      throw new RefusalException(
          "The table has "
              + size
              + " rows, and the limit is "
              + MAX_ROWS
              + ". Filter or sample it first.");
    }
    if (names.isEmpty()) {
      return new Frame((int) size, List.of());
    }
    makeRoom(size * names.size() * BYTES_PER_CELL);
    ColumnReader columns = new ColumnReader(table.getSpec(), names, (int) size);
    try (CloseableRowIterator rows = columns.rowsOf(table)) {
      for (int i = 0; rows.hasNext(); i++) {
        if (i % TableWriter.ROWS_PER_CHECK == 0) {
          progress.report(i / (double) size);
        }
        columns.add(rows.next());
      }
    }
    return columns.frame();
  }

  /**
   * KNIME cannot drop a new table from the heap until it has written it to disk, which it does in
   * the background. A cancel ends the wait.
   */
  private static void makeRoom(long bytes) {
    Runtime java = Runtime.getRuntime();
    if (bytes > java.maxMemory() - java.totalMemory() + java.freeMemory()) {
      Buffer.waitForAsyncWrites();
    }
  }
}
