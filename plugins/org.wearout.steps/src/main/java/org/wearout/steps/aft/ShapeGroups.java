package org.wearout.steps.aft;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Covariate;
import org.wearout.core.design.CovariateData;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.Call;
import org.wearout.steps.input.CovariateColumns;
import org.wearout.steps.input.Levels;
import org.wearout.steps.input.Rows;
import org.wearout.steps.input.Sample;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.warning.WarningCode;

/**
 * The groups of a sample, and which shape each is fitted with.
 *
 * @param column coded as among the covariates, if it is one
 * @param values the column's value in each group, ascending
 * @param codes each row's group
 * @param failures each group's, or their effective number
 * @param shapes each group's, numbered from 0
 */
record ShapeGroups(
    Covariate column, double[] values, int[] codes, double[] failures, int[] shapes) {
  /** With fewer failures a group's likelihood often has no maximum. */
  private static final int LEAST_FAILURES = 2;

  /** With fewer, the shape is clearly too high on average. */
  private static final int FEW_FAILURES = 10;

  private static final int NAMED = 10;

  private static CovariateColumns alone(Call call) {
    List<String> name = List.of(call.get(ShapeByGroup.OPTION));
    return new CovariateColumns(
        name, name, List.of(), Map.of(), CovariateColumns.of(call).terms().levelsOnly());
  }

  /** Leaves out the rows without a group, unless missing levels are kept. */
  static void screen(Call call, Rows rows) {
    String name = call.get(ShapeByGroup.OPTION);
    if (!name.isEmpty() && !alone(call).keepsMissing(rows.column(name))) {
      rows.dropMissing(name);
    }
  }

  static ShapeGroups of(Call call, Sample sample) {
    String name = call.get(ShapeByGroup.OPTION);
    int position = sample.covariates().coding().names().indexOf(name);
    CovariateData source =
        position < 0 ? alone(call).screen(sample.rows()).get() : sample.covariates();
    double[] own =
        Arrays.stream(source.values()[Math.max(0, position)]).map(value -> value + 0.0).toArray();
    double[] values = Arrays.stream(own).distinct().limit(Levels.MAX + 1L).sorted().toArray();
    if (values.length > Levels.MAX) {
      throw new RefusalException(
          Words.quote(name)
              + " has more than "
              + Levels.MAX
              + " different values. Choose a column of groups under "
              + ShapeByGroup.OPTION.cite()
              + ".");
    }
    int[] codes =
        Arrays.stream(own).mapToInt(value -> Arrays.binarySearch(values, value)).toArray();
    Lifetimes units = sample.effective().lifetimes();
    double[] failures = new double[values.length];
    for (int i = 0; i < codes.length; i++) {
      failures[codes[i]] += units.failed(i) ? units.weight()[i] : 0;
    }
    ShapeGroups groups =
        new ShapeGroups(
            source.coding().covariates().get(Math.max(0, position)),
            values,
            codes,
            failures,
            shapes(failures));
    groups.warn(call);
    return groups;
  }

  private static int largest(double[] failures) {
    return Order.of(Arrays.stream(failures).map(count -> -count).toArray())[0];
  }

  /** A group with too few failures takes the shape of the one with the most. */
  private static int[] shapes(double[] failures) {
    int largest = largest(failures);
    int[] owners =
        IntStream.range(0, failures.length)
            .filter(g -> g == largest || failures[g] >= LEAST_FAILURES)
            .toArray();
    return IntStream.range(0, failures.length)
        .map(g -> Arrays.binarySearch(owners, failures[g] >= LEAST_FAILURES ? g : largest))
        .toArray();
  }

  int size() {
    return values.length;
  }

  /** Whether a group has a shape of its own. */
  boolean owns(int group) {
    return failures[group] >= LEAST_FAILURES || group == largest(failures);
  }

  /** Such as {@code material=PVC}. */
  String name(int group) {
    return column.name()
        + "="
        + (column.levels().isEmpty()
            ? Numbers.text(values[group])
            : column.levels().get((int) values[group]));
  }

  int[] rows(int group) {
    return IntStream.range(0, codes.length).filter(row -> codes[row] == group).toArray();
  }

  /** Each row's shape. */
  int[] shapeOfRows() {
    return Arrays.stream(codes).map(group -> shapes[group]).toArray();
  }

  private void warn(Call call) {
    List<String> borrowing =
        IntStream.range(0, size()).filter(g -> !owns(g)).mapToObj(this::name).toList();
    if (!borrowing.isEmpty()) {
      call.warn(
          WarningCode.FEW_FAILURES,
          "With fewer than "
              + LEAST_FAILURES
              + " failures, no shape can be found for "
              + Words.list(borrowing, NAMED)
              + ". That of "
              + Words.quote(name(largest(failures)))
              + " is used there, and the limits assume that it is right.");
    }
    List<String> rough =
        IntStream.range(0, size())
            .filter(g -> owns(g) && failures[g] < FEW_FAILURES)
            .mapToObj(this::name)
            .toList();
    if (!rough.isEmpty()) {
      call.warn(
          WarningCode.FEW_FAILURES,
          "With fewer than "
              + FEW_FAILURES
              + " failures, the shape of "
              + Words.list(rough, NAMED)
              + " is rough and tends to be too high. Merge small groups, or fit one shape.");
    }
  }
}
