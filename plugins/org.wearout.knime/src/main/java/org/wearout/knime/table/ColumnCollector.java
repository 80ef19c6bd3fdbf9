package org.wearout.knime.table;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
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

  static ColumnCollector of(ColumnType type) {
    return switch (type) {
      case NUMBER ->
          new Doubles(type, cell -> ((DoubleValue) cell).getDoubleValue(), DoubleStream.builder());
      case BOOLEAN ->
          new Doubles(
              type,
              cell -> ((BooleanValue) cell).getBooleanValue() ? 1 : 0,
              DoubleStream.builder());
      case DATE ->
          new Doubles(type, cell -> (double) date(cell).toEpochDay(), DoubleStream.builder());
      case WHOLE -> new Longs();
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
  record Doubles(ColumnType type, ToDoubleFunction<DataCell> value, DoubleStream.Builder values)
      implements ColumnCollector {
    @Override
    public void add(DataCell cell) {
      values.add(cell.isMissing() ? Double.NaN : value.applyAsDouble(cell));
    }

    @Override
    public Column build(String name) {
      return new NumberColumn(name, type, values.build().toArray());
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

    private final LongStream.Builder values = LongStream.builder();
    private final BitSet missing = new BitSet();
    private int rows;

    @Override
    public void add(DataCell cell) {
      missing.set(rows++, cell.isMissing());
      values.add(cell.isMissing() ? 0 : ((LongValue) cell).getLongValue());
    }

    @Override
    public Column build(String name) {
      long[] all = values.build().toArray();
      if (Arrays.stream(all).allMatch(value -> -EXACT < value && value < EXACT)) {
        double[] numbers = new double[rows];
        Arrays.setAll(numbers, i -> missing.get(i) ? Double.NaN : (double) all[i]);
        return new NumberColumn(name, ColumnType.WHOLE, numbers);
      }
      TextColumn.Builder texts = new TextColumn.Builder();
      for (int i = 0; i < rows; i++) {
        texts.add(missing.get(i) ? null : Long.toString(all[i]));
      }
      return texts.build(name);
    }
  }
}
