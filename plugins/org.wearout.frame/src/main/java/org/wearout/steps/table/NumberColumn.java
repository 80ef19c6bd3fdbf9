package org.wearout.steps.table;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;

/** Numbers, whole numbers, booleans (0 and 1) or dates (days since 1970-01-01). NaN is missing. */
public record NumberColumn(String name, ColumnType type, double[] values) implements Column {
  private static final int MOST_SLOTS = 1 << 18;

  public NumberColumn {
    if (type == ColumnType.TEXT || type == ColumnType.OTHER) {
      throw new IllegalArgumentException(type + " is not held as numbers");
    }
  }

  public static NumberColumn of(String name, double... values) {
    return new NumberColumn(name, ColumnType.NUMBER, values);
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public boolean missing(int row) {
    return Double.isNaN(values[row]);
  }

  @Override
  public String text(int row) {
    if (missing(row)) {
      return "";
    }
    return switch (type) {
      case BOOLEAN -> String.valueOf(values[row] != 0);
      case DATE -> LocalDate.ofEpochDay((long) values[row]).toString();
      default -> Numbers.text(values[row]);
    };
  }

  @Override
  public TextColumn asText() {
    Distinct distinct = distinct();
    return new TextColumn(
        name,
        distinct.codes(),
        IntStream.range(0, distinct.levels().size()).mapToObj(distinct.levels()::text).toList());
  }

  /**
   * A column's values, each kept once.
   *
   * @param codes for each row the position of its value, or {@link TextColumn#MISSING}
   * @param levels in the order in which they first occur
   */
  public record Distinct(int[] codes, NumberColumn levels) {}

  public Distinct distinct() {
    // Dates, years and codes lie close together, so most get a slot and are never boxed.
    int[] slotCodes = new int[Math.min(MOST_SLOTS, Integer.highestOneBit(values.length + 1))];
    double[] slotValues = new double[slotCodes.length];
    Arrays.fill(slotValues, Double.NaN);
    Map<Double, Integer> others = new HashMap<>();
    double[] levels = new double[16];
    int count = 0;
    int[] codes = new int[values.length];
    for (int i = 0; i < codes.length; i++) {
      double value = values[i];
      if (Double.isNaN(value)) {
        codes[i] = TextColumn.MISSING;
        continue;
      }
      int slot = (int) value & (slotCodes.length - 1);
      if (Double.isNaN(slotValues[slot])) {
        slotValues[slot] = value;
        slotCodes[slot] = count;
      }
      codes[i] =
          slotValues[slot] == value
              ? slotCodes[slot]
              : Objects.requireNonNullElse(others.putIfAbsent(value + 0.0, count), count);
      if (codes[i] == count) {
        levels = count < levels.length ? levels : Arrays.copyOf(levels, 2 * count);
        levels[count++] = value;
      }
    }
    return new Distinct(codes, new NumberColumn(name, type, Arrays.copyOf(levels, count)));
  }

  @Override
  public NumberColumn named(String newName) {
    return new NumberColumn(newName, type, values);
  }

  @Override
  public NumberColumn select(int[] rows) {
    return new NumberColumn(name, type, Order.take(values, rows));
  }
}
