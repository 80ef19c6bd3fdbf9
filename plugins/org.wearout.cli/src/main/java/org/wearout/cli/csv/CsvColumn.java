package org.wearout.cli.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.List;
import java.util.Optional;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Notation;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.TextColumn;

/**
 * How one column of a file is read.
 *
 * @param rewrite how its numbers are written, if not plainly with a decimal point
 * @param doubt the refusal to give if a step reads it; blank if there is none
 */
record CsvColumn(String name, ColumnType type, Optional<Notation> rewrite, String doubt) {
  /** A cell as a clean file would hold it. */
  String clean(String cell) {
    return rewrite.isPresent() && rewrite.get().reads(cell) ? rewrite.get().plain(cell) : cell;
  }

  /**
   * The column from those of a file's spans. Levels stay in the order in which they first occur.
   */
  Column joined(List<Column> pieces) {
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    return type == ColumnType.TEXT ? TextColumn.joined(name, pieces) : joinedNumbers(pieces);
  }

  private Column joinedNumbers(List<Column> pieces) {
    double[] values = new double[pieces.stream().mapToInt(Column::size).sum()];
    int next = 0;
    for (Column piece : pieces) {
      System.arraycopy(Numbers.read(piece), 0, values, next, piece.size());
      next += piece.size();
    }
    return new NumberColumn(name, type, values);
  }

  /** Collects cells into a column. */
  interface Loader {
    void add(String cell);

    default void add(CsvLine row, int c) {
      add(row.cell(c));
    }

    Column build();
  }

  Loader loader(int rows) {
    return type == ColumnType.TEXT ? textLoader() : numberLoader(rows);
  }

  private Loader textLoader() {
    TextColumn.Builder texts = new TextColumn.Builder();
    return new Loader() {
      @Override
      public void add(String cell) {
        texts.add(clean(cell));
      }

      @Override
      public Column build() {
        return texts.build(name);
      }
    };
  }

  private Loader numberLoader(int rows) {
    double[] values = new double[rows];
    return new Loader() {
      private int next;

      @Override
      public void add(CsvLine row, int c) {
        if (rewrite.isEmpty() && row.shape(c) != CsvLine.Shape.OTHER) {
          values[next++] = row.value(c);
        } else {
          add(row.cell(c));
        }
      }

      @Override
      public void add(String cell) {
        values[next++] =
            cell.isEmpty()
                ? Double.NaN
                : type == ColumnType.BOOLEAN
                    ? (cell.equalsIgnoreCase("true") ? 1 : 0)
                    : NumberInput.parseDouble(clean(cell), true);
      }

      @Override
      public Column build() {
        return new NumberColumn(name, type, values);
      }
    };
  }
}
