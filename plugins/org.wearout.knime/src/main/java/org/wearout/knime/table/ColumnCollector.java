package org.wearout.knime.table;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;

/** Gathers the cells of one column into primitive arrays. */
sealed interface ColumnCollector {
  void add(DataCell cell);

  Column build(String name);

  /** Makes room for the expected number of cells, and grows if more come. */
  static ColumnCollector of(ColumnType type, int expected) {
    return switch (type) {
      case NUMBER, BOOLEAN, DATE -> new Doubles(type, expected);
      case WHOLE -> new Longs(expected);
      case TEXT -> new Texts(new TextColumn.Builder());
      case OTHER -> throw new IllegalArgumentException("Cannot load " + type.words());
    };
  }

  /** The date as it is written in the cell, whatever the machine's time zone. */
  private static LocalDate date(DataCell cell) {
    if (cell instanceof ZonedDateTimeValue zoned) {
      return zoned.getZonedDateTime().toLocalDate();
    }
    return cell instanceof LocalDateTimeValue local
        ? local.getLocalDateTime().toLocalDate()
        : ((LocalDateValue) cell).getLocalDate();
  }

  /** Numbers, booleans and dates. */
  final class Doubles implements ColumnCollector {
    private final ColumnType type;
    private double[] values;
    private int rows;

    Doubles(ColumnType type, int expected) {
      this.type = type;
      values = new double[expected];
    }

    @Override
    public void add(DataCell cell) {
      if (rows == values.length) {
        values = Arrays.copyOf(values, 2 * rows + 1);
      }
      values[rows++] = cell.isMissing() ? Double.NaN : value(cell);
    }

    private double value(DataCell cell) {
      if (type == ColumnType.NUMBER) {
        return ((DoubleValue) cell).getDoubleValue();
      }
      if (type == ColumnType.DATE) {
        return (double) date(cell).toEpochDay();
      }
      return ((BooleanValue) cell).getBooleanValue() ? 1 : 0;
    }

    @Override
    public Column build(String name) {
      return new NumberColumn(
          name, type, rows == values.length ? values : Arrays.copyOf(values, rows));
    }
  }

  /** Text. */
  record Texts(TextColumn.Builder texts) implements ColumnCollector {
    @Override
    public void add(DataCell cell) {
      texts.add(cell.isMissing() ? null : ((StringValue) cell).getStringValue());
    }

    @Override
    public Column build(String name) {
      return texts.build(name);
    }
  }

  /** Whole numbers. If a double would round one, as with long ids, the column becomes text. */
  final class Longs implements ColumnCollector {
    private static final long EXACT = 1L << 53;

    private final BitSet missing = new BitSet();
    private long[] values;
    private int rows;
    private boolean exact = true;

    Longs(int expected) {
      values = new long[expected];
    }

    @Override
    public void add(DataCell cell) {
      if (rows == values.length) {
        values = Arrays.copyOf(values, 2 * rows + 1);
      }
      if (cell.isMissing()) {
        missing.set(rows);
      } else {
        long value = ((LongValue) cell).getLongValue();
        exact &= -EXACT < value && value < EXACT;
        values[rows] = value;
      }
      rows++;
    }

    @Override
    public Column build(String name) {
      if (exact) {
        double[] numbers = new double[rows];
        for (int i = 0; i < rows; i++) {
          numbers[i] = missing.get(i) ? Double.NaN : (double) values[i];
        }
        return new NumberColumn(name, ColumnType.WHOLE, numbers);
      }
      TextColumn.Builder texts = new TextColumn.Builder();
      for (int i = 0; i < rows; i++) {
        texts.add(missing.get(i) ? null : Long.toString(values[i]));
      }
      return texts.build(name);
    }
  }
}
