package org.wearout.steps.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The columns of an output table and how each is read from a row object, so that the plan and the
 * result come from one statement. It is immutable: each method returns a longer layout.
 */
public final class Layout<R> {
  private final List<Part<R>> parts;

  /** Columns that are made together. */
  private record Part<R>(List<Field> fields, Function<List<? extends R>, List<Column>> maker) {
    static <R> Part<R> of(Field field, Function<List<? extends R>, Column> maker) {
      return new Part<>(List.of(field), rows -> List.of(maker.apply(rows)));
    }
  }

  private Layout(List<Part<R>> parts) {
    this.parts = parts;
  }

  public static <R> Layout<R> of() {
    return new Layout<>(List.of());
  }

  /** NaN is missing, here and in the other numeric columns. */
  public Layout<R> number(String name, ToDoubleFunction<R> value) {
    return numeric(name, ColumnType.NUMBER, value);
  }

  public Layout<R> whole(String name, ToDoubleFunction<R> value) {
    return numeric(name, ColumnType.WHOLE, value);
  }

  /** The value is in days since 1970-01-01. */
  public Layout<R> date(String name, ToDoubleFunction<R> value) {
    return numeric(name, ColumnType.DATE, value);
  }

  public Layout<R> flag(String name, Predicate<R> value) {
    return numeric(name, ColumnType.BOOLEAN, row -> value.test(row) ? 1 : 0);
  }

  /** A blank is missing. */
  public Layout<R> text(String name, Function<R, String> value) {
    return with(
        Part.of(
            new Field(name, ColumnType.TEXT),
            rows -> TextColumn.of(name, rows.stream().map(value).toList())));
  }

  /** Appends another layout's columns, read from a part of the row. */
  public <P> Layout<R> and(Layout<P> other, Function<R, P> part) {
    return with(
        new Part<>(
            other.schema().fields(),
            rows -> other.frame(rows.stream().map(part).toList()).columns()));
  }

  public Schema schema() {
    return new Schema(parts.stream().flatMap(part -> part.fields().stream()).toList());
  }

  public Frame frame(List<? extends R> rows) {
    return new Frame(
        rows.size(), parts.stream().flatMap(part -> part.maker().apply(rows).stream()).toList());
  }

  /** A table of one row. */
  public Frame row(R row) {
    return frame(List.of(row));
  }

  private Layout<R> numeric(String name, ColumnType type, ToDoubleFunction<R> value) {
    return with(
        Part.of(new Field(name, type), rows -> new NumberColumn(name, type, numbers(rows, value))));
  }

  private static <R> double[] numbers(List<? extends R> rows, ToDoubleFunction<R> value) {
    double[] numbers = new double[rows.size()];
    int next = 0;
    for (R row : rows) {
      numbers[next++] = value.applyAsDouble(row);
    }
    return numbers;
  }

  private Layout<R> with(Part<R> part) {
    return new Layout<>(Stream.concat(parts.stream(), Stream.of(part)).toList());
  }
}
