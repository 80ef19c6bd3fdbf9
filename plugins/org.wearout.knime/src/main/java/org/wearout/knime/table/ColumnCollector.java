package org.wearout.knime.table;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.time.localdate.LocalDateCell;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;

/** Gathers the cells of one column into primitive arrays. */
sealed interface ColumnCollector {
  /** Adds the cell at a position in each of the first rows. */
  void add(DataRow[] batch, int count, int position);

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
    if (cell instanceof LocalDateCell usual) {
      return usual.getLocalDate();
    }
    if (cell instanceof ZonedDateTimeValue zoned) {
      return zoned.getZonedDateTime().toLocalDate();
    }
    return cell instanceof LocalDateTimeValue local
        ? local.getLocalDateTime().toLocalDate()
        : ((LocalDateValue) cell).getLocalDate();
  }

  /** Numbers, whole ones too, booleans and dates. */
  final class Doubles implements ColumnCollector {
    private final ColumnType type;
    private double[] values;
    private int rows;

    Doubles(ColumnType type, int expected) {
      this.type = type;
      values = new double[expected];
    }

    @Override
    public void add(DataRow[] batch, int count, int position) {
      if (rows + count > values.length) {
        values = Arrays.copyOf(values, 2 * rows + count);
      }
      for (int i = 0; i < count; i++) {
        DataCell cell = batch[i].getCell(position);
        values[rows + i] =
            cell instanceof DoubleCell number ? number.getDoubleValue() : value(cell);
      }
      rows += count;
    }

    private double value(DataCell cell) {
      if (cell.isMissing()) {
        return Double.NaN;
      }
      if (type == ColumnType.NUMBER) {
        return ((DoubleValue) cell).getDoubleValue();
      }
      if (type == ColumnType.WHOLE) {
        return (double) ((LongValue) cell).getLongValue();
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
    public void add(DataRow[] batch, int count, int position) {
      for (int i = 0; i < count; i++) {
        DataCell cell = batch[i].getCell(position);
        texts.add(cell.isMissing() ? null : ((StringValue) cell).getStringValue());
      }
    }

    @Override
    public Column build(String name) {
      return texts.build(name);
    }
  }

  /** Whole numbers. If a double would round one, as with long ids, the column becomes text. */
  final class Longs implements ColumnCollector {
    private static final double EXACT = 0x1p53;

    private final Doubles numbers;

    /** The values that a double may round, in the order of their rows. */
    private final LongStream.Builder large = LongStream.builder();

    Longs(int expected) {
      numbers = new Doubles(ColumnType.WHOLE, expected);
    }

    @Override
    public void add(DataRow[] batch, int count, int position) {
      int first = numbers.rows;
      numbers.add(batch, count, position);
      for (int i = 0; i < count; i++) {
        if (Math.abs(numbers.values[first + i]) >= EXACT) {
          large.add(((LongValue) batch[i].getCell(position)).getLongValue());
        }
      }
    }

    @Override
    public Column build(String name) {
      PrimitiveIterator.OfLong exact = large.build().iterator();
      if (!exact.hasNext()) {
        return numbers.build(name);
      }
      TextColumn.Builder texts = new TextColumn.Builder();
      for (int i = 0; i < numbers.rows; i++) {
        double near = numbers.values[i];
        long value = Math.abs(near) >= EXACT ? exact.nextLong() : (long) near;
        texts.add(Double.isNaN(near) ? null : Long.toString(value));
      }
      return texts.build(name);
    }
  }
}
