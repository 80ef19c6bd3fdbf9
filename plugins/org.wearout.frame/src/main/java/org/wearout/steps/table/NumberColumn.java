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
  private static final int MOST_RECENT = 1 << 18;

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
    Map<Double, Integer> seen = new HashMap<>();
    // Dates, years and codes repeat within a short range, so most rows are found here, unboxed.
    int[] recentCodes = new int[Math.min(MOST_RECENT, Integer.highestOneBit(values.length + 1))];
    double[] recentValues = new double[recentCodes.length];
    Arrays.fill(recentValues, Double.NaN);
    List<String> levels = new ArrayList<>();
    int[] codes = new int[values.length];
    for (int i = 0; i < codes.length; i++) {
      int slot = (int) values[i] & (recentCodes.length - 1);
      if (missing(i)) {
        codes[i] = TextColumn.MISSING;
      } else if (recentValues[slot] == values[i]) {
        codes[i] = recentCodes[slot];
      } else {
        Integer code = seen.putIfAbsent(values[i] + 0.0, levels.size());
        codes[i] = code == null ? levels.size() : code;
        if (code == null) {
          levels.add(text(i));
        }
        recentValues[slot] = values[i];
        recentCodes[slot] = codes[i];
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
