package org.wearout.steps.input;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.steps.Call;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.NumberColumn;

/**
 * For a method that takes one lifetime from each unit: joins a unit's rows into its last, and
 * refuses those that say more than one row can.
 */
final class JoinedRows {
  private static final String WAY_OUT =
      " This step takes one lifetime from each unit. Cox Regression and AFT Regression take such rows.";

  private JoinedRows() {}

  /** The columns are those that must not change within a unit; blank names are passed over. */
  static Sample of(Call call, Sample sample, List<String> columns) {
    Lifetimes all = sample.lifetimes();
    Rows rows = sample.rows();
    int[] kept = rows.kept();
    UnitOrder order = sample.histories(call);
    IntUnaryOperator input = row -> kept[row];
    UnitColumn.refuse(
        call,
        order,
        input,
        (earlier, later) -> all.failed(earlier),
        "it goes on after a failure." + WAY_OUT);
    UnitColumn.refuse(
        call,
        order,
        input,
        (earlier, later) -> Ties.before(all.exit(earlier), all.entry()[later]),
        "there is a gap between their ages." + WAY_OUT);
    for (String name : columns.stream().filter(name -> !name.isEmpty()).toList()) {
      Column column = rows.column(name);
      UnitColumn.refuse(
          call,
          order,
          input,
          (earlier, later) -> differ(column, kept[earlier], kept[later]),
          Words.quote(name) + " changes between them." + WAY_OUT);
    }
    int[] unit = order.units().ofRows();
    int[] last =
        IntStream.range(0, all.size()).filter(row -> order.last(unit[row]) == row).toArray();
    Lifetimes ends = all.select(last);
    double[] entry =
        Arrays.stream(last).mapToDouble(row -> all.entry()[order.first(unit[row])]).toArray();
    rows.absorb(
        IntStream.range(0, all.size()).filter(row -> order.last(unit[row]) != row).map(input));
    return new Sample(
        Lifetimes.of(entry, ends.lower(), ends.upper(), ends.weight()),
        sample.covariates().select(last),
        rows);
  }

  /** Whether one of the columns changes within a unit. */
  static boolean change(Sample sample, UnitOrder order, List<String> columns) {
    int[] kept = sample.rows().kept();
    return columns.stream()
        .filter(name -> !name.isEmpty())
        .map(sample.rows()::column)
        .anyMatch(
            column ->
                order
                    .pairs((earlier, later) -> differ(column, kept[earlier], kept[later]))
                    .findAny()
                    .isPresent());
  }

  private static boolean differ(Column column, int one, int other) {
    return column instanceof NumberColumn numbers
        ? Double.compare(numbers.values()[one] + 0.0, numbers.values()[other] + 0.0) != 0
        : !column.text(one).equals(column.text(other));
  }
}
