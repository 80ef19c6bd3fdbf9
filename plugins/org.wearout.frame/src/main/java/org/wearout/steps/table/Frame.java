package org.wearout.steps.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.run.Progress;

/** A table in memory. */
public record Frame(int rows, List<Column> columns) implements Table {
  public Frame {
    columns = List.copyOf(columns);
    if (columns.stream().anyMatch(column -> column.size() != rows)) {
      throw new IllegalArgumentException("The columns differ in length");
    }
  }

  /** A frame of at least one column. */
  public static Frame of(Column... columns) {
    return new Frame(columns[0].size(), List.of(columns));
  }

  @Override
  public Schema schema() {
    return new Schema(
        columns.stream().map(column -> new Field(column.name(), column.type())).toList());
  }

  @Override
  public Frame load(List<String> names, Progress progress) {
    return new Frame(rows, names.stream().map(this::column).toList());
  }

  public Column column(String name) {
    return columns.stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("No column " + name + " in " + schema().names()));
  }

  /** A column as numbers, by {@link Numbers#read}. */
  public double[] numbers(String name) {
    return Numbers.read(column(name));
  }

  public Frame select(int[] chosen) {
    return new Frame(chosen.length, columns.stream().map(column -> column.select(chosen)).toList());
  }

  /** This frame's columns, then another's. */
  public Frame beside(Frame other) {
    return new Frame(rows, Stream.concat(columns.stream(), other.columns.stream()).toList());
  }

  /** This frame under the final names of its plan, which it must match. */
  public Frame as(Schema planned) {
    List<Field> fields = planned.fields();
    boolean same =
        fields.size() == columns.size()
            && IntStream.range(0, fields.size())
                .allMatch(
                    c ->
                        fields.get(c).type() == columns.get(c).type()
                            && fields.get(c).name().startsWith(columns.get(c).name()));
    if (!same) {
      throw new IllegalStateException("Planned " + planned + " but made " + schema());
    }
    return new Frame(
        rows,
        IntStream.range(0, fields.size())
            .mapToObj(c -> columns.get(c).named(fields.get(c).name()))
            .toList());
  }
}
