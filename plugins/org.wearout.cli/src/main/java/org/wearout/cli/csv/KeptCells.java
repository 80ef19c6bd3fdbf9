package org.wearout.cli.csv;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;

/**
 * A column's cells, kept while the file is surveyed so that it need not be read again. That works
 * for plain numbers and for words; a column that turns out to be anything else is given up.
 */
final class KeptCells {
  private double @Nullable [] numbers = new double[1024];
  private TextColumn.@Nullable Builder texts;
  private @Nullable TextColumn words;
  private boolean anyNumber;
  private int size;

  /** Takes a cell that the survey has just seen. */
  void add(CsvLine row, int c, CsvLine.Shape shape, ColumnSurvey survey) {
    if (numbers != null && shape != CsvLine.Shape.OTHER) {
      anyNumber = true;
      numbers[size++] = row.value(c);
      growIfFull(numbers);
    } else if (texts != null) {
      texts.add(row.cell(c));
    } else if (numbers != null) {
      addOther(numbers, row.cell(c), survey);
    }
  }

  private void addOther(double[] kept, String cell, ColumnSurvey survey) {
    double value = cell.isEmpty() ? Double.NaN : Numbers.parse(cell);
    if (cell.isEmpty() || Double.isFinite(value)) {
      anyNumber |= !cell.isEmpty();
      kept[size++] = value;
      growIfFull(kept);
      return;
    }
    numbers = null;
    if (!anyNumber && !survey.numeric()) {
      texts = new TextColumn.Builder();
      for (int i = 0; i < size; i++) {
        texts.add("");
      }
      texts.add(cell);
    }
  }

  private void growIfFull(double[] kept) {
    if (size == kept.length) {
      numbers = Arrays.copyOf(kept, size + size / 2);
    }
  }

  /** Frees what only the adding of cells needs. */
  void close() {
    words = texts == null ? null : texts.build("");
    texts = null;
    numbers = numbers == null ? null : Arrays.copyOf(numbers, size);
  }

  /** The closed cells as a column, if what was kept is what the survey concluded. */
  Optional<Column> column(CsvColumn column) {
    if (words != null) {
      if (column.type() == ColumnType.TEXT) {
        return Optional.of(words.named(column.name()));
      }
      CsvColumn.Loader loader = column.loader(words.size());
      for (int row = 0; row < words.size(); row++) {
        loader.add(words.text(row));
      }
      return Optional.of(loader.build());
    }
    if (numbers != null && !anyNumber && column.type() == ColumnType.TEXT) {
      return Optional.of(TextColumn.of(column.name(), Collections.nCopies(size, "")));
    }
    return numbers == null || column.type() == ColumnType.TEXT || column.rewrite().isPresent()
        ? Optional.empty()
        : Optional.of(new NumberColumn(column.name(), column.type(), numbers));
  }
}
