package org.wearout.cli.csv;

import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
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
  private static final char END = '\0';

  private final Path file;
  private final CsvEncoding encoding;
  private final CloseableIterator<CsvLine> records;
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
            .build(new CsvLine.Collector(), encoding.open(file, "\n" + END))
            .iterator();
  }

  /** From here on, rows have this many cells: short ones are filled up, and long ones refused. */
  void expect(int cells) {
    width = cells;
  }

  /** The next row's cells, or null at the end. */
  String @Nullable [] next() {
    CsvLine row = nextLine();
    return row == null ? null : row.cells(width > 0 ? width : row.size());
  }

  /** The next row, valid until the one after it is asked for, or null at the end. */
  @Nullable CsvLine nextLine() {
    try {
      while (!ended && records.hasNext()) {
        CsvLine row = records.next();
        line = row.number();
        if (row.endsWith(END)) {
          row = row.copy();
          if (!records.hasNext()) {
            ended = row.lastLength() == 1;
            break;
          }
        }
        if (!row.blankFrom(0)) {
          checkWidth(row);
          return row;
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

  private void checkWidth(CsvLine row) {
    if (width > 0 && !row.blankFrom(width)) {
      throw new RefusalException(
          "Line "
              + line
              + " of "
              + file
              + " has "
              + row.size()
              + " cells, but the header has "
              + width
              + ". Put quotes around any value that holds the delimiter.");
    }
    if (row.size() < width && shortRows++ == 0) {
      firstShortLine = line;
    }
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
