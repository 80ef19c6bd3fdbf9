package org.wearout.steps.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * The form of a JSON object: its named fields, how each is taken from a computing class, and how
 * that class is made from them. The names are the file's own, so the class may change freely.
 */
final class Part<T> implements Form<T> {
  private final String name;
  private final Class<T> type;
  private final List<Field<T, ?>> fields = new ArrayList<>();
  private final Function<Values, T> maker;

  /** A field, which files hold from version {@code since} on. */
  record Field<T, V>(String name, Form<V> form, Function<T, V> getter, String meaning, int since) {
    void write(JsonGenerator out, T owner) throws IOException {
      out.writeFieldName(name);
      form.write(out, getter.apply(owner));
    }
  }

  /** A field that older files lack, so that reading it must say what stands in for it. */
  record Added<V>(Field<?, V> field) {}

  /** Declares a part's fields, in the order in which they are written. */
  final class Fields {
    <V> Field<T, V> add(String name, Form<V> form, Function<T, V> getter, String meaning) {
      return declare(new Field<>(name, form, getter, meaning, 1));
    }

    <V> Added<V> since(
        int version, String name, Form<V> form, Function<T, V> getter, String meaning) {
      return new Added<>(declare(new Field<>(name, form, getter, meaning, version)));
    }

    private <V> Field<T, V> declare(Field<T, V> field) {
      fields.add(field);
      return field;
    }
  }

  /** The fields of one object, as read. */
  static final class Values {
    private final IdentityHashMap<Field<?, ?>, Object> read = new IdentityHashMap<>();

    @SuppressWarnings("unchecked") // A field's value is what its own form read.
    <V> V get(Field<?, V> field) {
      return (V) Objects.requireNonNull(read.get(field), field::name);
    }

    /** The value, or in a file older than the field, the one that keeps that file's meaning. */
    <V> V get(Added<V> added, V before) {
      return read.containsKey(added.field()) ? get(added.field()) : before;
    }
  }

  /**
   * @param definition declares the fields, and gives the function that makes a value of them
   */
  Part(String name, Class<T> type, Function<Fields, Function<Values, T>> definition) {
    this.name = name;
    this.type = type;
    this.maker = definition.apply(new Fields());
  }

  Class<T> type() {
    return type;
  }

  List<Field<T, ?>> fields() {
    return List.copyOf(fields);
  }

  @Override
  public void write(JsonGenerator out, T value) throws IOException {
    out.writeStartObject();
    for (Field<T, ?> field : fields) {
      field.write(out, value);
    }
    out.writeEndObject();
  }

  @Override
  public T read(JsonParser in, int version) throws IOException {
    List<Field<T, ?>> due = new ArrayList<>(fields);
    due.removeIf(field -> field.since() > version);
    Values values = new Values();
    Forms.at(in, JsonToken.START_OBJECT);
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String key = in.getText();
      Field<T, ?> field =
          due.stream()
              .filter(next -> next.name().equals(key))
              .findFirst()
              .orElseThrow(() -> new IllegalArgumentException(name + " has no further " + key));
      due.remove(field);
      in.nextToken();
      values.read.put(field, field.form().read(in, version));
    }
    if (!due.isEmpty()) {
      throw new IllegalArgumentException(name + " lacks " + due.get(0).name());
    }
    return maker.apply(values);
  }

  @Override
  public String words() {
    return name;
  }

  @Override
  public List<Form<?>> inner() {
    return fields.stream().<Form<?>>map(Field::form).toList();
  }

  @Override
  public int version() {
    return fields.stream().mapToInt(Field::since).reduce(Form.super.version(), Math::max);
  }
}
