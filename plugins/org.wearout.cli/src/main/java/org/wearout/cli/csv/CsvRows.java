package org.wearout.cli.csv;

import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wearout.core.RefusalException;
import org.wearout.steps.report.Words;

/**
 * One pass over a file's rows. Cells come without spaces at their ends, and blank rows are passed
 * over.
 */
public final class CsvRows implements AutoCloseable {
  /**
   * Added after the file as a row of its own. If it never arrives, an open quote has swallowed it.
   */
  private static final String END = "\0";

  private final Path file;
  private final CsvEncoding encoding;
  private final CloseableIterator<CsvRecord> records;
  private int width;
  private long line;
  private long shortRows;
  private long firstShortLine;
  private boolean ended;

  CsvRows(Path file, CsvEncoding encoding, char delimiter) throws IOException {
    this.file = file;
    this.encoding = encoding;
    records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(delimiter != '\t')
            .ofCsvRecord(encoding.open(file, "\n" + END))
            .iterator();
  }

  /** From here on, rows have this many cells: short ones are filled up, and long ones refused. */
  void expect(int cells) {
    width = cells;
  }

  /** The next row, or null at the end. */
  String @Nullable [] next() {
    try {
      while (!ended && records.hasNext()) {
        CsvRecord record = records.next();
        line = record.getStartingLineNumber();
        String last = record.getField(record.getFieldCount() - 1);
        if (last.endsWith(END) && !records.hasNext()) {
          ended = last.equals(END);
          break;
        }
        String[] cells = cells(record);
        if (cells != null) {
          return cells;
        }
      }
    } catch (UncheckedIOException | CsvParseException e) {
      if (e.getCause() instanceof CharacterCodingException) {
        throw new RefusalException(
            file
                + " is not valid "
                + encoding.charset()
                + " text. Save it again as UTF-8, or name its encoding with --encoding.",
            e);
      }
      if (e instanceof UncheckedIOException) {
        throw e;
      }
      throw new RefusalException(
          file + " is not valid CSV after line " + line + ". Look there for a stray quote.", e);
    }
    if (!ended) {
      throw new RefusalException(
          "Line "
              + line
              + " of "
              + file
              + " opens a quote that is never closed. Close or remove it.");
    }
    return null;
  }

  /** The next rows, at most so many; none at the end. */
  public List<String[]> next(int most) {
    List<String[]> rows = new ArrayList<>();
    for (String[] row = next(); row != null; row = rows.size() < most ? next() : null) {
      rows.add(row);
    }
    return rows;
  }

  private String @Nullable [] cells(CsvRecord record) {
    int count = record.getFieldCount();
    String[] cells = new String[width > 0 ? width : count];
    boolean blank = true;
    for (int c = 0; c < Math.max(count, cells.length); c++) {
      String cell = c < count ? CsvText.read(record.getField(c)) : "";
      blank &= cell.isEmpty();
      if (c < cells.length) {
        cells[c] = cell;
      } else if (!cell.isEmpty()) {
        throw new RefusalException(
            "Line "
                + line
                + " of "
                + file
                + " has "
                + count
                + " cells, but the header has "
                + width
                + ". Put quotes around any value that holds the delimiter.");
      }
    }
    if (!blank && count < width && shortRows++ == 0) {
      firstShortLine = line;
    }
    return blank ? null : cells;
  }

  /** The line on which the latest row began. */
  long line() {
    return line;
  }

  /** A warning, if some rows so far had too few cells. */
  Optional<String> shortRows() {
    return shortRows == 0
        ? Optional.empty()
        : Optional.of(
            "In "
                + file.getFileName()
                + ", too few cells in "
                + Words.count(shortRows, "row")
                + " (first on line "
                + firstShortLine
                + "); the absent cells count as missing. Check that the file is whole.");
  }

  @Override
  public void close() throws IOException {
    records.close();
  }
}
