package org.wearout.knime.node;

import org.knime.core.node.workflow.VariableType;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Schema;

/**
 * A summary's columns as flow variables, in the types that can set other nodes' settings. A
 * variable cannot be missing, so a missing figure is NaN, -1, false or blank.
 */
record SummaryVariables(String prefix, Sink sink) {
  /** Takes a variable. */
  interface Sink {
    <T> void push(String name, VariableType<T> type, T value);
  }

  /** Every variable without its figure, so that later nodes can be set up before this one runs. */
  void announce(Schema summary) {
    summary.fields().forEach(field -> push(field, Double.NaN, ""));
  }

  void publish(Frame summary) {
    for (Column column : summary.columns()) {
      push(
          new Field(column.name(), column.type()),
          column instanceof NumberColumn numbers ? numbers.values()[0] : Double.NaN,
          column.text(0));
    }
  }

  private void push(Field field, double number, String text) {
    String name = prefix + field.name();
    if (field.type() == ColumnType.BOOLEAN) {
      sink.push(name, VariableType.BooleanType.INSTANCE, number == 1);
    } else if (field.type() == ColumnType.WHOLE && !(Math.abs(number) > Integer.MAX_VALUE)) {
      // A long variable could not set an integer setting.
      sink.push(name, VariableType.IntType.INSTANCE, Double.isNaN(number) ? -1 : (int) number);
    } else if (field.type() == ColumnType.WHOLE || field.type() == ColumnType.NUMBER) {
      sink.push(name, VariableType.DoubleType.INSTANCE, number);
    } else {
      sink.push(name, VariableType.StringType.INSTANCE, text);
    }
  }
}
