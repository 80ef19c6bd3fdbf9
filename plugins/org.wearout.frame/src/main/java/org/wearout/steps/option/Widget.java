package org.wearout.steps.option;

import java.util.List;
import java.util.Set;
import org.wearout.steps.Port;
import org.wearout.steps.table.ColumnType;

/** How an option is shown. It also says how its value is stored: see {@link Settings}. */
public sealed interface Widget {
  /** One column (blank for none) or several, of an input table. */
  record Columns(Port port, Set<ColumnType> types, boolean several) implements Widget {}

  /** One of a few values, stored by id. */
  record Choices(List<Choice> choices) implements Widget {}

  /** A finite number within inclusive bounds, which may be infinite. */
  record Decimal(double least, double most) implements Widget {}

  /** A whole number within inclusive bounds. */
  record Whole(long least, long most) implements Widget {}

  /** True or false. */
  record Toggle() implements Widget {}

  /** A line of text, which the option parses. */
  record Text() implements Widget {}
}
