package org.wearout.steps.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    // Dates, years and codes lie close together, so most get a slot and are never boxed.
    int[] slotCodes = new int[Math.min(MOST_SLOTS, Integer.highestOneBit(values.length + 1))];
    double[] slotValues = new double[slotCodes.length];
    Arrays.fill(slotValues, Double.NaN);
    Map<Double, Integer> others = new HashMap<>();
    List<String> levels = new ArrayList<>();
    int[] codes = new int[values.length];
    for (int i = 0; i < codes.length; i++) {
      if (missing(i)) {
        codes[i] = TextColumn.MISSING;
        continue;
      }
      int slot = (int) values[i] & (slotCodes.length - 1);
      if (Double.isNaN(slotValues[slot])) {
        slotValues[slot] = values[i];
        slotCodes[slot] = levels.size();
      }
      codes[i] =
          slotValues[slot] == values[i]
              ? slotCodes[slot]
              : others.computeIfAbsent(values[i] + 0.0, value -> levels.size());
      if (codes[i] == levels.size()) {
        levels.add(text(i));
      }
    }
    return new TextColumn(name, codes, levels);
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
