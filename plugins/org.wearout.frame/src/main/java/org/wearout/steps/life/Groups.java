package org.wearout.steps.life;

import java.util.List;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.design.Coding;
import org.wearout.core.design.Covariate;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.input.Levels;
import org.wearout.steps.input.LifetimeColumns;
import org.wearout.steps.input.Rows;
import org.wearout.steps.input.Sample;
import org.wearout.steps.model.ModelSpec;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;

/**
 * A sample's rows by group.
 *
 * @param names one blank name if there is no column of groups
 * @param codes for each row of the sample, its group
 */
public record Groups(String column, List<String> names, int[] codes) {
  public static final Option<String> OPTION =
      Options.column(
              "group",
              "Group by",
              "Analyses each value of this column apart, such as each design or supplier, and tests whether they differ.",
              Ports.TABLE,
              ColumnType.PLAIN)
          .in("Model")
          .asExplanatory();

  /** Checks the lifetimes' columns when planning, and gives the spec of a model by groups. */
  public static ModelSpec check(Setup setup) {
    String column = setup.get(OPTION);
    LifetimeColumns lifetimes = LifetimeColumns.of(setup);
    if (!column.isEmpty()
        && List.of(lifetimes.exit(), lifetimes.event(), lifetimes.lower(), lifetimes.upper())
            .contains(column)) {
      throw new RefusalException(
          Words.quote(column)
              + " is part of the outcome. Choose another column under "
              + OPTION.cite()
              + ".");
    }
    return new ModelSpec(column.isEmpty() ? List.of() : List.of(column));
  }

  /** Leaves out the rows without a group. */
  public static void screen(Call call, Rows rows) {
    if (!call.get(OPTION).isEmpty()) {
      rows.dropMissing(call.get(OPTION));
    }
  }

  public static Groups of(Call call, Sample sample) {
    String column = call.get(OPTION);
    if (column.isEmpty()) {
      return new Groups(column, List.of(""), new int[sample.lifetimes().size()]);
    }
    Levels.Coded levels = Levels.of(sample.rows(), column);
    return new Groups(column, levels.names(), levels.codes());
  }

  public int size() {
    return names.size();
  }

  public int[] rows(int group) {
    return IntStream.range(0, codes.length).filter(row -> codes[row] == group).toArray();
  }

  public Lifetimes select(Lifetimes all, int group) {
    return size() == 1 ? all : all.select(rows(group));
  }

  public Coding coding() {
    return column.isEmpty()
        ? Coding.NONE
        : new Coding(List.of(Covariate.categorical(column, names)));
  }
}
