package org.wearout.steps.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.List;

/** How one type of value stands in a model file. */
interface Form<T> {
  void write(JsonGenerator out, T value) throws IOException;

  /**
   * Reads the value whose first token is the current one, as a file of the given version has it.
   *
   * @throws IllegalArgumentException if it is not such a value
   */
  T read(JsonParser in, int version) throws IOException;

  /** The type as the manual names it. */
  String words();

  /** The forms that this one holds. */
  default List<Form<?>> inner() {
    return List.of();
  }

  /** The version in which this form, or one inside it, last changed. */
  default int version() {
    return inner().stream().mapToInt(Form::version).max().orElse(1);
  }
}
