package org.wearout.steps.repair;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.repair.Histories;
import org.wearout.steps.Call;
import org.wearout.steps.input.Levels;
import org.wearout.steps.input.Rows;
import org.wearout.steps.life.Groups;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.warning.WarningCode;

/**
 * The histories as they were read.
 *
 * @param rows for each unit, its first row in the table
 * @param ids the table's whole column; empty for a single unit without one
 * @param groups by unit
 * @param age what the ages are measured in, in the user's words
 * @param used the rows of the table that were used
 * @param excluded the table of exclusions
 */
record Fleet(
    Histories histories,
    int[] rows,
    Optional<Column> ids,
    Groups groups,
    String age,
    int used,
    int leftOut,
    Supplier<Frame> excluded) {
  String id(int unit) {
    return ids.map(column -> column.text(rows[unit])).orElse("");
  }

  /** The groups of the units that stand in the given rows, all of which are kept. */
  static Groups groups(Call call, Rows table, int[] unitRows) {
    String column = call.get(RepairOptions.GROUP);
    if (column.isEmpty()) {
      return new Groups(column, List.of(""), new int[unitRows.length]);
    }
    Levels.Coded levels = Levels.of(table, column);
    int[] byRow = new int[table.size()];
    int[] kept = table.kept();
    for (int i = 0; i < kept.length; i++) {
      byRow[kept[i]] = levels.codes()[i];
    }
    return new Groups(
        column, levels.names(), Arrays.stream(unitRows).map(row -> byRow[row]).toArray());
  }

  /**
   * The repairs' costs by row, with the mean cost where one is missing; empty without a column of
   * costs.
   */
  static double[] costs(Call call, Rows rows, IntPredicate repair) {
    String name = call.get(RepairOptions.COST);
    if (name.isEmpty()) {
      return new double[0];
    }
    double[] costs = rows.numbers(name);
    rows.reject(
        row -> (costs[row] < 0 || Double.isInfinite(costs[row])) && repair.test(row),
        "the cost " + Words.quote(name) + " is negative or infinite");
    IntPredicate used = row -> rows.inUse(row) && repair.test(row);
    int[] blank =
        IntStream.range(0, costs.length)
            .filter(row -> Double.isNaN(costs[row]) && used.test(row))
            .toArray();
    if (blank.length == 0) {
      return costs;
    }
    int[] repairs = IntStream.range(0, costs.length).filter(used).toArray();
    double mean =
        Arrays.stream(Order.take(costs, repairs))
            .filter(Double::isFinite)
            .average()
            .orElseThrow(
                () ->
                    new RefusalException(
                        "No repair has a cost in "
                            + Words.quote(name)
                            + ". Choose another column under "
                            + RepairOptions.COST.cite()
                            + ", or none."));
    call.warn(
        WarningCode.VALUES_ASSUMED,
        Words.quote(name)
            + " is empty for "
            + Words.count(blank.length, "repair")
            + " (first in row "
            + (blank[0] + 1)
            + "). The mean cost, "
            + Words.number(mean)
            + ", stands in. Enter 0 for a repair that cost nothing.");
    return Arrays.stream(costs).map(cost -> Double.isNaN(cost) ? mean : cost).toArray();
  }

  /** Where each unit's repairs start, and the repairs' rows by unit and then by age. */
  static int[][] arranged(int units, int[] repairs, IntUnaryOperator unitOf, double[] ages) {
    int[] starts = new int[units + 1];
    for (int row : repairs) {
      starts[unitOf.applyAsInt(row) + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    int[] rows = new int[repairs.length];
    for (int row : repairs) {
      rows[next[unitOf.applyAsInt(row)]++] = row;
    }
    for (int unit = 0; unit < units; unit++) {
      sortByAge(rows, starts[unit], starts[unit + 1], ages);
    }
    return new int[][] {starts, rows};
  }

  /** Most units' rows are in order already. */
  private static void sortByAge(int[] rows, int from, int to, double[] ages) {
    int sorted = from + 1;
    while (sorted < to && ages[rows[sorted - 1]] <= ages[rows[sorted]]) {
      sorted++;
    }
    if (sorted < to) {
      int[] own = Arrays.copyOfRange(rows, from, to);
      int[] order = Order.of(Order.take(ages, own));
      for (int k = 0; k < own.length; k++) {
        rows[from + k] = own[order[k]];
      }
    }
  }
}
