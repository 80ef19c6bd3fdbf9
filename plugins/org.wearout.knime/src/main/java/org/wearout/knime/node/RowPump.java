package org.wearout.knime.node;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;
import org.wearout.core.run.Progress;
import org.wearout.knime.table.Cells;
import org.wearout.knime.table.ColumnReader;
import org.wearout.knime.table.Specs;
import org.wearout.knime.table.TableWriter;
import org.wearout.steps.Call;
import org.wearout.steps.Result;
import org.wearout.steps.Runner;
import org.wearout.steps.StreamingStep;

/** Feeds a streaming step its table in batches, so that memory does not grow with the rows. */
final class RowPump {
  private static final int BATCH = 16_384;

  private final Runner.Streamed run;
  private final DataTableSpec added;
  private final Progress progress;
  private final int batchRows;

  private interface Source {
    @Nullable DataRow next() throws InterruptedException;
  }

  private interface Sink {
    void put(DataRow input, Cells added, int row) throws InterruptedException;
  }

  RowPump(StreamingStep step, Call call) {
    this.added = Specs.of(Runner.plan(step, call).schema(step.outputs().get(0)));
    this.run = Runner.stream(step, call);
    this.progress = call.progress();
    this.batchRows = step.inBatches(call) ? BATCH : Integer.MAX_VALUE;
  }

  /** The table with the added columns. Its other columns are neither loaded nor copied. */
  BufferedDataTable extend(BufferedDataTable table, TableWriter writer)
      throws CanceledExecutionException, InterruptedException {
    BufferedDataContainer container = writer.container(added);
    ColumnReader columns = new ColumnReader(table.getSpec(), run.columns());
    try (CloseableRowIterator rows = columns.rowsOf(table)) {
      pump(
          table.getSpec(),
          (double) table.size(),
          () -> rows.hasNext() ? rows.next() : null,
          (row, cells, i) -> container.addRowToTable(cells.row(row.getKey(), i)));
    } finally {
      container.close();
    }
    return writer.join(table, container.getTable());
  }

  /** Passes on each row with the added columns, for KNIME's streaming executor. */
  void stream(RowInput input, RowOutput output) throws InterruptedException {
    int width = input.getDataTableSpec().getNumColumns();
    pump(
        input.getDataTableSpec(),
        Double.POSITIVE_INFINITY,
        input::poll,
        (row, cells, i) -> output.push(cells.after(row, width, row.getKey(), i)));
    input.close();
    output.close();
  }

  Result finish() {
    return run.finish();
  }

  private void pump(DataTableSpec spec, double expectedRows, Source source, Sink sink)
      throws InterruptedException {
    List<DataRow> batch = new ArrayList<>();
    long done = 0;
    DataRow row = source.next();
    do {
      ColumnReader columns = new ColumnReader(spec, run.columns());
      for (batch.clear(); row != null && batch.size() < batchRows; row = source.next()) {
        batch.add(row);
        columns.add(row);
      }
      Cells results = new Cells(run.next(columns.frame()));
      for (int i = 0; i < batch.size(); i++) {
        sink.put(batch.get(i), results, i);
      }
      done += batch.size();
      progress.report((double) done / Math.max(1, expectedRows));
    } while (row != null);
  }
}
