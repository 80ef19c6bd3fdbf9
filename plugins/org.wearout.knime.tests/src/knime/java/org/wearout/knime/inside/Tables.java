package org.wearout.knime.inside;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;
import org.wearout.steps.table.Numbers;

/** Reads and compares KNIME's tables, without the nodes' own table code. */
final class Tables {
  private Tables() {}

  static List<DataRow> rows(BufferedDataTable table) {
    List<DataRow> rows = new ArrayList<>();
    table.forEach(rows::add);
    return rows;
  }

  static List<DataCell> column(BufferedDataTable table, String name) {
    int position = table.getSpec().findColumnIndex(name);
    assertTrue("No " + name + " in " + List.of(table.getSpec().getColumnNames()), position >= 0);
    return rows(table).stream().map(row -> row.getCell(position)).toList();
  }

  static double[] numbers(BufferedDataTable table, String name) {
    return column(table, name).stream()
        .mapToDouble(cell -> cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue())
        .toArray();
  }

  /** The same columns, rows and cells as a file of the command line, numbers to the last bit. */
  static void assertEqualsFile(Path file, UnaryOperator<String> wording, BufferedDataTable table)
      throws IOException {
    List<CSVRecord> lines;
    try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, CSVFormat.RFC4180)) {
      lines = parser.getRecords();
    }
    assertEquals(file.toString(), lines.get(0).toList(), List.of(table.getSpec().getColumnNames()));
    assertEquals(file.toString(), lines.size() - 1, table.size());
    int line = 0;
    for (DataRow row : table) {
      line++;
      for (int c = 0; c < row.getNumCells(); c++) {
        String written =
            lines.get(0).get(c).equals("warnings")
                ? wording.apply(lines.get(line).get(c))
                : lines.get(line).get(c);
        if (!same(written, row.getCell(c))) {
          fail(
              file
                  + ", row "
                  + line
                  + ", "
                  + lines.get(0).get(c)
                  + ": "
                  + written
                  + " but KNIME has "
                  + row.getCell(c));
        }
      }
    }
  }

  private static boolean same(String written, DataCell cell) {
    if (cell.isMissing()) {
      return written.isEmpty();
    }
    if (cell instanceof DoubleValue number && !(cell instanceof BooleanValue)) {
      return Numbers.parse(written) == number.getDoubleValue();
    }
    // The command line puts an apostrophe before text that a spreadsheet would take for a formula.
    return written.equals(cell.toString()) || written.equals("'" + cell);
  }

  /** Checks first rows against a description's expectations. */
  static void assertExpected(Flow flow, Map<String, Map<String, Object>> expect) {
    expect.forEach(
        (output, columns) ->
            columns.forEach(
                (name, expected) -> {
                  DataCell cell = column(flow.table(output), name).get(0);
                  String what = output + " " + name + " is " + cell + ", not " + expected;
                  if (expected instanceof List<?> range) {
                    double value = ((DoubleValue) cell).getDoubleValue();
                    assertTrue(
                        what,
                        ((Number) range.get(0)).doubleValue() <= value
                            && value <= ((Number) range.get(1)).doubleValue());
                  } else {
                    assertTrue(what, same(String.valueOf(expected), cell));
                  }
                }));
  }
}
