package org.wearout.steps.register;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.run.Progress;
import org.wearout.steps.input.Levels;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;

/** Finds a register's rows by id, whether the ids are numbers or text. */
final class UnitIds {
  static final int UNKNOWN = -1;

  private final Column ids;
  private final int[] rows;
  private final double[] sorted;

  UnitIds(Column ids) {
    this.ids = ids;
    double[] keys =
        ids instanceof NumberColumn numbers
            ? numbers.values()
            : Arrays.stream(ids.asText().codes())
                .mapToDouble(code -> code < 0 ? Double.NaN : code)
                .toArray();
    rows = Order.of(keys);
    sorted = Order.take(keys, rows);
    Arrays.setAll(sorted, i -> sorted[i] + 0.0);
  }

  /** The rows whose id is also another row's. */
  BitSet duplicates() {
    BitSet shared = new BitSet();
    for (int i = 1; i < rows.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        shared.set(rows[i]);
        shared.set(rows[i - 1]);
      }
    }
    return shared;
  }

  /** For each of a log's ids, a row of the register that has it, or {@link #UNKNOWN}. */
  int[] find(Column log, Progress progress) {
    double[] keys = keys(log, progress);
    int[] found = new int[keys.length];
    int at = 0;
    progress.check();
    for (int i : Order.of(keys)) {
      while (at < sorted.length && sorted[at] < keys[i]) {
        at++;
      }
      found[i] = at < sorted.length && sorted[at] == keys[i] ? rows[at] : UNKNOWN;
    }
    return found;
  }

  private double[] keys(Column log, Progress progress) {
    if (ids instanceof NumberColumn && log instanceof NumberColumn numbers) {
      return numbers.values();
    }
    TextColumn text = log.asText();
    double[] byLevel =
        ids instanceof TextColumn own
            ? codes(own.levels(), text.levels(), progress)
            : text.levels().stream().mapToDouble(this::number).toArray();
    return Arrays.stream(text.codes())
        .mapToDouble(code -> code < 0 ? Double.NaN : byLevel[code])
        .toArray();
  }

  /** A text as one of the register's numbers. One that a double would round matches nothing. */
  private double number(String id) {
    double value = Numbers.parse(id);
    return Math.abs(value) < 0x1p53 && id.indexOf('e') < 0 && id.indexOf('E') < 0
        ? value
        : Double.NaN;
  }

  /**
   * Matches by spelling. Failing that, 7 matches 007 or 7.0, if the register has just one such id.
   */
  private static double[] codes(List<String> register, List<String> log, Progress progress) {
    Map<String, Integer> wanted = new HashMap<>();
    for (int level = 0; level < log.size(); level++) {
      if (level % 65_536 == 0) {
        progress.check();
      }
      wanted.put(log.get(level), level);
    }
    double[] codes = new double[log.size()];
    Arrays.fill(codes, Double.NaN);
    for (int code = 0; code < register.size(); code++) {
      if (code % 65_536 == 0) {
        progress.check();
      }
      Integer level = wanted.remove(register.get(code));
      if (level != null) {
        codes[level] = code;
      }
    }
    Map<String, List<Integer>> byValue =
        wanted.values().stream()
            .filter(level -> !Double.isNaN(Numbers.parse(log.get(level))))
            .collect(Collectors.groupingBy(level -> Levels.canonical(log.get(level))));
    for (int code = 0; code < register.size() && !byValue.isEmpty(); code++) {
      if (code % 65_536 == 0) {
        progress.check();
      }
      for (int level : byValue.getOrDefault(Levels.canonical(register.get(code)), List.of())) {
        codes[level] = Double.isNaN(codes[level]) ? code : UNKNOWN;
      }
    }
    return codes;
  }
}
