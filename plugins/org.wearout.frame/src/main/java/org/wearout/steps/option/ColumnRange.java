package org.wearout.steps.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.steps.table.Schema;

/**
 * In a list of columns, {@code first..last} stands for those two and all that lie between them in
 * the table, in that direction. A column that really has such a name is taken as itself.
 */
public record ColumnRange(String first, String last) {
  private static final String DOTS = "..";

  /** The columns that one item of a list stands for; itself unless it is a range of the table. */
  static Stream<String> expand(String item, Schema table) {
    List<ColumnRange> whole =
        readings(item, table).stream()
            .filter(range -> has(table, range.first) && has(table, range.last))
            .toList();
    if (whole.size() != 1) {
      return Stream.of(item);
    }
    List<String> names = table.names();
    int from = names.indexOf(table.spelled(whole.get(0).first));
    int to = names.indexOf(table.spelled(whole.get(0).last));
    return IntStream.rangeClosed(0, Math.abs(to - from))
        .mapToObj(step -> names.get(from <= to ? from + step : from - step));
  }

  /** The end that the table lacks, if the item is a range of which it has the other. */
  public static Optional<String> missingEnd(String item, Schema table) {
    return readings(item, table).stream()
        .filter(range -> has(table, range.first) != has(table, range.last))
        .map(range -> has(table, range.first) ? range.last : range.first)
        .findFirst();
  }

  /** The ends may hold dots of their own, so an item can be divided in several ways. */
  private static List<ColumnRange> readings(String item, Schema table) {
    List<ColumnRange> readings = new ArrayList<>();
    for (int at = item.indexOf(DOTS); at >= 0; at = item.indexOf(DOTS, at + 1)) {
      String first = item.substring(0, at).strip();
      String last = item.substring(at + DOTS.length()).strip();
      if (!first.isEmpty() && !last.isEmpty() && !has(table, item)) {
        readings.add(new ColumnRange(first, last));
      }
    }
    return readings;
  }

  private static boolean has(Schema table, String name) {
    return table.find(name).isPresent();
  }
}
