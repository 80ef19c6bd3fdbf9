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

  private record Part<R>(Field field, Function<List<? extends R>, Column> maker) {}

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
        new Part<>(
            new Field(name, ColumnType.TEXT),
            rows -> TextColumn.of(name, rows.stream().map(value).toList())));
  }

  /** Appends another layout's columns, read from a part of the row. */
  public <P> Layout<R> and(Layout<P> other, Function<R, P> part) {
    Layout<R> longer = this;
    for (Part<P> next : other.parts) {
      longer =
          longer.with(
              new Part<>(
                  next.field(), rows -> next.maker().apply(rows.stream().map(part).toList())));
    }
    return longer;
  }

  public Schema schema() {
    return new Schema(parts.stream().map(Part::field).toList());
  }

  public Frame frame(List<? extends R> rows) {
    return new Frame(rows.size(), parts.stream().map(part -> part.maker().apply(rows)).toList());
  }

  /** A table of one row. */
  public Frame row(R row) {
    return frame(List.of(row));
  }

  private Layout<R> numeric(String name, ColumnType type, ToDoubleFunction<R> value) {
    return with(
        new Part<>(
            new Field(name, type),
            rows -> new NumberColumn(name, type, rows.stream().mapToDouble(value).toArray())));
  }

  private Layout<R> with(Part<R> part) {
    return new Layout<>(Stream.concat(parts.stream(), Stream.of(part)).toList());
  }
}
