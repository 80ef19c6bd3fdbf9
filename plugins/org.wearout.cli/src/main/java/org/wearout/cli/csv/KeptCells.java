package org.wearout.cli.csv;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;

/**
 * A column's cells, kept while the file is surveyed so that it need not be read again. That works
 * for plain numbers and for words; a column that turns out to be anything else is given up.
 */
final class KeptCells {
  private double @Nullable [] numbers = new double[1024];
  private TextColumn.@Nullable Builder texts;
  private boolean anyNumber;
  private int size;

  /** Takes a cell that the survey has just seen. */
  void add(CsvLine row, int c, CsvLine.Shape shape, ColumnSurvey survey) {
    if (texts != null) {
      texts.add(row.cell(c));
    } else if (numbers != null && (shape != CsvLine.Shape.OTHER || row.cell(c).isEmpty())) {
      if (size == numbers.length) {
        numbers = Arrays.copyOf(numbers, size + size / 2);
      }
      anyNumber |= shape != CsvLine.Shape.OTHER;
      numbers[size++] = shape == CsvLine.Shape.OTHER ? Double.NaN : row.value(c);
    } else if (numbers != null) {
      numbers = null;
      if (!anyNumber && !survey.numeric()) {
        texts = new TextColumn.Builder();
        for (int i = 0; i < size; i++) {
          texts.add("");
        }
        texts.add(row.cell(c));
      }
    }
  }

  /** The column, if what was kept is what the survey concluded. */
  Optional<Column> column(CsvColumn column) {
    if (texts != null) {
      TextColumn text = texts.build(column.name());
      if (column.type() == ColumnType.TEXT) {
        return Optional.of(text);
      }
      CsvColumn.Loader loader = column.loader(text.size());
      for (int row = 0; row < text.size(); row++) {
        loader.add(text.text(row));
      }
      return Optional.of(loader.build());
    }
    return numbers == null || column.type() == ColumnType.TEXT || column.rewrite().isPresent()
        ? Optional.empty()
        : Optional.of(new NumberColumn(column.name(), column.type(), Arrays.copyOf(numbers, size)));
  }
}
