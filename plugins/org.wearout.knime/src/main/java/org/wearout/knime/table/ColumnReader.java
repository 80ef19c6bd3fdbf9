package org.wearout.knime.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;
import org.wearout.steps.table.Frame;

/** Gathers chosen columns of KNIME's rows into one frame. */
public final class ColumnReader {
  /** Rows are read in batches, a column at a time, so that each loop meets one kind of cell. */
  private static final int BATCH = 256;

  private final List<String> names;
  private final int[] positions;
  private final ColumnCollector[] collectors;
  private final DataRow[] batch = new DataRow[BATCH];
  private int waiting;
  private int rows;

  public ColumnReader(DataTableSpec spec, List<String> names) {
    this(spec, names, 0);
  }

  ColumnReader(DataTableSpec spec, List<String> names, int expectedRows) {
    this.names = names;
    this.positions = names.stream().mapToInt(spec::findColumnIndex).toArray();
    this.collectors =
        Arrays.stream(positions)
            .mapToObj(
                position ->
                    ColumnCollector.of(
                        Specs.type(spec.getColumnSpec(position).getType()), expectedRows))
            .toArray(ColumnCollector[]::new);
  }

  /** A table's rows with only the chosen columns loaded. */
  public CloseableRowIterator rowsOf(BufferedDataTable table) {
    return table.filter(TableFilter.materializeCols(positions)).iterator();
  }

  public void add(DataRow row) {
    batch[waiting++] = row;
    if (waiting == BATCH) {
      collect();
    }
  }

  private void collect() {
    for (int c = 0; c < positions.length; c++) {
      collectors[c].add(batch, waiting, positions[c]);
    }
    rows += waiting;
    waiting = 0;
  }

  /** The rows that were added. It can be called once. */
  public Frame frame() {
    collect();
    return new Frame(
        rows,
        IntStream.range(0, collectors.length)
            .mapToObj(c -> collectors[c].build(names.get(c)))
            .toList());
  }
}
