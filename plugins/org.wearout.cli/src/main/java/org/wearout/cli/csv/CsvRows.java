package org.wearout.cli.csv;

import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wearout.core.RefusalException;

/**
 * One pass over a file's rows. Cells come without spaces at their ends, and blank rows are passed
 * over.
 */
public final class CsvRows implements AutoCloseable {
  /**
   * Added after the file as a row of its own. If it never arrives, an open quote has swallowed it.
   */
  private static final char END = '\0';

  private final CsvSource source;
  private final String file;
  private final char delimiter;
  private final CsvEncoding encoding;
  private final CloseableIterator<CsvLine> records;
  private int width;
  private long line;
  private final RowFaults faults = new RowFaults();
  private boolean ended;

  CsvRows(CsvSource source, CsvEncoding encoding, char delimiter, FileSpan span)
      throws IOException {
    this.source = source;
    this.file = source.label();
    this.delimiter = delimiter;
    this.width = source.sheetWidth();
    this.encoding = encoding;
    records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(
                delimiter != '\t' && encoding.spacedQuotes() && !source.isSheet())
            .build(new CsvLine.Collector(), encoding.open(source.file(), span, "\n" + END))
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
                + " text (line "
                + encoding.firstBrokenLine(source.file())
                + "). Save it again as UTF-8, or name its encoding with --encoding.",
            e);
      }
      if (e instanceof UncheckedIOException) {
        throw e;
      }
      if (isTooLong(e)) {
        throw new RefusalException(
            "The row after line "
                + line
                + " of "
                + file
                + " is too long: a cell may have 16 million characters, and a row 16,384 cells."
                + " Shorten it or, if it is not meant to be so long, close the quote that it opens.",
            e);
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

  /** The library tells its limit on a cell from other faults only in words. */
  private static boolean isTooLong(Throwable fault) {
    return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
        .map(cause -> String.valueOf(cause.getMessage()))
        .anyMatch(text -> text.contains("buffer size") || text.equals(CsvLine.TOO_LONG));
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
    if (row.size() < width && !source.isSheet()) {
      faults.addShort(line);
    }
    if (row.swallowsRows(delimiter, width)) {
      faults.addMerged(line);
    }
  }

  /** The faults of the rows so far. */
  RowFaults faults() {
    return faults;
  }

  /** At the end of a span that closes with a line feed, how many lines it had. */
  long lines() {
    return line - 2;
  }

  @Override
  public void close() throws IOException {
    records.close();
  }
}
