package org.wearout.benchmarks.speed;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wearout.benchmarks.validation.Study;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;

/**
 * Copies of an example's table. Each copy has its own ids, and its dates, lengths and distances are
 * moved a little, so that the number of distinct ages grows as it would in a larger register.
 */
final class EnlargedTable {
  private EnlargedTable() {}

  /** The copies numbered from {@code first}, end to end. */
  static Frame of(Frame example, int first, int copies) {
    int rows = example.rows();
    Frame repeated = example.select(IntStream.range(0, rows * copies).map(i -> i % rows).toArray());
    SplittableRandom random = new SplittableRandom(Study.SEED + first);
    IntUnaryOperator copy = row -> first + row / rows;
    return new Frame(
        repeated.rows(),
        repeated.columns().stream().map(column -> varied(column, copy, random)).toList());
  }

  private static Column varied(Column column, IntUnaryOperator copy, SplittableRandom random) {
    if (column.name().endsWith("_id")) {
      return texts(column, row -> column.text(row) + "-" + copy.applyAsInt(row));
    }
    return switch (column.name()) {
      // Only earlier, so that no failure comes before its unit.
      case "installed" ->
          texts(
              column,
              row -> LocalDate.parse(column.text(row)).minusDays(random.nextInt(365)).toString());
      case "length", "hours" -> scaled(column, row -> random.nextDouble(0.9, 1.1));
      // By copy, so that a meter's readings stay in order and agree between tables.
      case "km" -> scaled(column, row -> 1 + 0.1 * Math.sin(copy.applyAsInt(row)));
      default -> column;
    };
  }

  private static Column texts(Column column, IntFunction<String> text) {
    return TextColumn.of(column.name(), IntStream.range(0, column.size()).mapToObj(text).toList());
  }

  private static Column scaled(Column column, java.util.function.IntToDoubleFunction factor) {
    double[] values = Numbers.read(column).clone();
    Arrays.setAll(values, row -> Math.rint(100 * values[row] * factor.applyAsDouble(row)) / 100);
    return NumberColumn.of(column.name(), values);
  }
}
