package org.wearout.knime.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.BlobSupportDataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.wearout.steps.input.Levels;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Numbers;

/** The values of columns, spelt as a step reads them, for a dialog's lists. */
public final class ColumnLevels {
  /** A dialog must open at once, so only the start of a long table is read. */
  private static final int ROWS_READ = 100_000;

  private static final Comparator<String> ORDER =
      Comparator.<String>comparingDouble(Numbers::parse).thenComparing(Comparator.naturalOrder());

  private ColumnLevels() {}

  /**
   * By column name, the values in KNIME's domain of the column or else in the table. A column with
   * more values than a category may have is left out.
   */
  public static Map<String, Set<String>> of(
      List<DataColumnSpec> columns, Optional<BufferedDataTable> table) {
    List<DataColumnSpec> readable =
        columns.stream()
            .filter(column -> Specs.type(column.getType()) != ColumnType.OTHER)
            .toList();
    Map<String, Set<String>> levels = new LinkedHashMap<>();
    for (DataColumnSpec column : readable) {
      ColumnCollector known = ColumnCollector.of(Specs.type(column.getType()), 0);
      Set<DataCell> domain = column.getDomain().getValues();
      for (DataCell cell : domain == null ? Set.<DataCell>of() : domain) {
        DataRow alone = new BlobSupportDataRow(RowKey.createRowKey(0L), new DataCell[] {cell});
        known.add(new DataRow[] {alone}, 1, 0);
      }
      add(levels, known.build(column.getName()));
    }
    List<String> unknown =
        readable.stream()
            .filter(column -> column.getDomain().getValues() == null)
            .map(DataColumnSpec::getName)
            .toList();
    if (table.isPresent() && !unknown.isEmpty()) {
      ColumnReader reader = new ColumnReader(table.get().getSpec(), unknown);
      try (CloseableRowIterator rows = reader.rowsOf(table.get())) {
        for (int i = 0; i < ROWS_READ && rows.hasNext(); i++) {
          reader.add(rows.next());
        }
      }
      reader.frame().columns().forEach(column -> add(levels, column));
    }
    levels.values().removeIf(values -> values.size() > Levels.MAX);
    return levels;
  }

  private static void add(Map<String, Set<String>> levels, Column column) {
    column.asText().levels().stream()
        .limit(Levels.MAX + 1L)
        .forEach(levels.computeIfAbsent(column.name(), name -> new TreeSet<>(ORDER))::add);
  }
}
