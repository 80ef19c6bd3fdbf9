package org.wearout.knime.table;

import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Schema;

/** Translates between KNIME's column types and the steps'. */
public final class Specs {
  private Specs() {}

  public static Schema schema(DataTableSpec spec) {
    return new Schema(
        spec.stream().map(column -> new Field(column.getName(), type(column.getType()))).toList());
  }

  public static DataTableSpec of(Schema schema) {
    return new DataTableSpec(
        schema.fields().stream()
            .map(field -> new DataColumnSpecCreator(field.name(), type(field.type())).createSpec())
            .toArray(DataColumnSpec[]::new));
  }

  /** The order matters: a boolean is also a whole number, and a whole number also a double. */
  public static ColumnType type(DataType type) {
    if (type.isMissingValueType()) {
      return ColumnType.TEXT;
    }
    if (type.isCompatible(BooleanValue.class)) {
      return ColumnType.BOOLEAN;
    }
    if (type.isCompatible(LongValue.class)) {
      return ColumnType.WHOLE;
    }
    if (type.isCompatible(DoubleValue.class)) {
      return ColumnType.NUMBER;
    }
    if (type.isCompatible(LocalDateValue.class)
        || type.isCompatible(LocalDateTimeValue.class)
        || type.isCompatible(ZonedDateTimeValue.class)) {
      return ColumnType.DATE;
    }
    // Durations, clock times and documents can also be read as strings, but are not text.
    return type.getPreferredValueClass() == StringValue.class ? ColumnType.TEXT : ColumnType.OTHER;
  }

  /** Whole numbers are long, since counts of pairs pass the range of an int. */
  private static DataType type(ColumnType type) {
    return switch (type) {
      case NUMBER -> DoubleCell.TYPE;
      case WHOLE -> LongCell.TYPE;
      case BOOLEAN -> BooleanCell.TYPE;
      case DATE -> LocalDateCellFactory.TYPE;
      case TEXT -> StringCell.TYPE;
      case OTHER -> throw new IllegalArgumentException("A step cannot make " + type.words());
    };
  }
}
