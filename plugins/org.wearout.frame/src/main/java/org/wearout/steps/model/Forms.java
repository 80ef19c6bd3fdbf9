package org.wearout.steps.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The forms of numbers, words and lists. A {@link Part} is the form of an object. */
final class Forms {
  static final Form<Double> NUMBER =
      new Plain<>("number", JsonGenerator::writeNumber, (in, version) -> number(in));

  static final Form<Integer> WHOLE =
      new Plain<>(
          "whole number",
          JsonGenerator::writeNumber,
          (in, version) -> at(in, JsonToken.VALUE_NUMBER_INT).getIntValue());

  static final Form<Boolean> FLAG =
      new Plain<>(
          "true or false", JsonGenerator::writeBoolean, (in, version) -> in.getBooleanValue());

  static final Form<String> TEXT =
      new Plain<>(
          "text",
          JsonGenerator::writeString,
          (in, version) -> at(in, JsonToken.VALUE_STRING).getText());

  static final Form<double[]> NUMBERS =
      new Plain<>(
          "list of numbers",
          (out, values) -> out.writeArray(values, 0, values.length),
          (in, version) -> numbers(in));

  static final Form<double[][]> ROWS =
      mapped(list(NUMBERS), Arrays::asList, rows -> rows.toArray(double[][]::new));

  static final Form<int[]> WHOLES =
      mapped(
          list(WHOLE),
          values -> Arrays.stream(values).boxed().toList(),
          values -> values.stream().mapToInt(Integer::intValue).toArray());

  static final Form<boolean[]> FLAGS =
      mapped(
          list(FLAG),
          flags -> IntStream.range(0, flags.length).mapToObj(i -> flags[i]).toList(),
          Forms::flags);

  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

  private Forms() {}

  private interface Writer<T> {
    void write(JsonGenerator out, T value) throws IOException;
  }

  private interface Reader<T> {
    T read(JsonParser in, int version) throws IOException;
  }

  private record Plain<T>(
      String words, Writer<T> writer, Reader<T> reader, List<Form<?>> inner, int since)
      implements Form<T> {
    Plain(String words, Writer<T> writer, Reader<T> reader, Form<?>... inner) {
      this(words, writer, reader, List.of(inner), 1);
    }

    @Override
    public void write(JsonGenerator out, T value) throws IOException {
      writer.write(out, value);
    }

    @Override
    public T read(JsonParser in, int version) throws IOException {
      return reader.read(in, version);
    }

    @Override
    public int version() {
      return Math.max(since, Form.super.version());
    }
  }

  static <T> Form<List<T>> list(Form<T> item) {
    return new Plain<List<T>>(
        "list, each a " + item.words(),
        (out, values) -> {
          out.writeStartArray();
          for (T value : values) {
            item.write(out, value);
          }
          out.writeEndArray();
        },
        (in, version) -> {
          List<T> values = new ArrayList<>();
          at(in, JsonToken.START_ARRAY);
          while (in.nextToken() != JsonToken.END_ARRAY) {
            values.add(item.read(in, version));
          }
          return List.copyOf(values);
        },
        item);
  }

  /** A value that is stored as another type. */
  static <S, T> Form<T> mapped(Form<S> stored, Function<T, S> store, Function<S, T> restore) {
    return new Plain<T>(
        stored.words(),
        (out, value) -> stored.write(out, store.apply(value)),
        (in, version) -> restore.apply(stored.read(in, version)),
        stored);
  }

  /**
   * An enum's constants, which must all be named.
   *
   * @param byVersion the words that version 1 has, divided by spaces, then those that 2 added
   */
  static <E extends Enum<E>> Form<E> choice(Class<E> type, String... byVersion) {
    List<String> words = List.of(String.join(" ", byVersion).strip().split(" +"));
    if (!Set.copyOf(words)
        .equals(
            Arrays.stream(type.getEnumConstants()).map(Enum::name).collect(Collectors.toSet()))) {
      throw new IllegalStateException("The stored words " + words + " are not those of " + type);
    }
    return new Plain<E>(
        "word: " + String.join(", ", words),
        (out, value) -> out.writeString(value.name()),
        (in, version) -> Enum.valueOf(type, TEXT.read(in, version)),
        List.of(),
        byVersion.length);
  }

  static JsonParser at(JsonParser in, JsonToken expected) {
    if (in.currentToken() != expected) {
      throw new IllegalArgumentException("Expected " + expected + ", not " + in.currentToken());
    }
    return in;
  }

  private static double number(JsonParser in) throws IOException {
    return in.currentToken() == JsonToken.VALUE_STRING && NOT_FINITE.contains(in.getText())
        ? Double.parseDouble(in.getText())
        : in.getDoubleValue();
  }

  private static double[] numbers(JsonParser in) throws IOException {
    DoubleStream.Builder values = DoubleStream.builder();
    at(in, JsonToken.START_ARRAY);
    while (in.nextToken() != JsonToken.END_ARRAY) {
      values.add(number(in));
    }
    return values.build().toArray();
  }

  private static boolean[] flags(List<Boolean> values) {
    boolean[] flags = new boolean[values.size()];
    for (int i = 0; i < flags.length; i++) {
      flags[i] = values.get(i);
    }
    return flags;
  }
}
