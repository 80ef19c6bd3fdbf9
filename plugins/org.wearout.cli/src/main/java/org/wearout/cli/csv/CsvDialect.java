package org.wearout.cli.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Numbers;
import org.wearout.steps.table.Schema;

/**
 * How a file is laid out, as found from its first rows.
 *
 * @param titleRows how many rows that are not blank stand above the header
 * @param names the columns' names, made unique
 * @param written the same as the header has them
 */
record CsvDialect(
    CsvSource source,
    CsvEncoding encoding,
    char delimiter,
    int titleRows,
    List<String> names,
    List<String> written) {
  private static final int SAMPLE = 200;
  private static final int MOST_TITLE_ROWS = 20;

  /** In order of preference where they divide equally well, since a comma may be a decimal mark. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');

  static CsvDialect of(CsvSource source, CsvHints hints) throws IOException {
    CsvEncoding encoding = CsvEncoding.of(source.file(), hints.encoding());
    Division best = null;
    for (char delimiter : hints.delimiter().map(List::of).orElse(DELIMITERS)) {
      Division division = Division.of(source, encoding, delimiter);
      if (best == null || division.score() > best.score()) {
        best = division;
      }
    }
    List<String[]> rows = Objects.requireNonNull(best).rows();
    if (rows.isEmpty()) {
      throw best.fault()
          .orElse(
              new RefusalException(
                  source.label() + " is empty. It needs at least a row of column names."));
    }
    int header = best.header();
    String[] names = rows.get(header);
    int used =
        Math.max(
            source.sheetWidth(),
            rows.stream().skip(header).mapToInt(CsvDialect::lastFilled).max().orElse(0));
    List<Field> fields = new ArrayList<>();
    for (int c = 0; c < Math.min(names.length, used); c++) {
      fields.add(new Field(names[c].isEmpty() ? "column " + (c + 1) : names[c], ColumnType.TEXT));
    }
    return new CsvDialect(
        source,
        encoding,
        best.delimiter(),
        header,
        Schema.unique(fields, List.of()).names(),
        new Schema(fields).names());
  }

  /** Refuses a name that the header gives to several columns. */
  void requireOneNamed(String name) {
    int first = written.indexOf(name);
    int last = written.lastIndexOf(name);
    if (first != last) {
      throw new RefusalException(
          "Columns "
              + (first + 1)
              + " and "
              + (last + 1)
              + " of "
              + source.label()
              + " are both named "
              + Words.quote(name)
              + ". Rename one of them, or ask for "
              + Words.quote(names.get(last))
              + " to use the later one.");
    }
  }

  private static int lastFilled(String[] row) {
    int count = row.length;
    while (count > 0 && row[count - 1].isEmpty()) {
      count--;
    }
    return count;
  }

  /** A span's rows; in the file's first, those below the header. */
  CsvRows rows(FileSpan span) throws IOException {
    CsvRows rows = new CsvRows(source, encoding, delimiter, span);
    if (span.from() == 0) {
      rows.next(titleRows + 1);
    }
    rows.expect(names.size());
    return rows;
  }

  /** The first rows as one delimiter divides them, as far as it can. */
  private record Division(char delimiter, List<String[]> rows, Optional<RefusalException> fault) {
    static Division of(CsvSource source, CsvEncoding encoding, char delimiter) throws IOException {
      List<String[]> rows = new ArrayList<>();
      try (CsvRows reader = new CsvRows(source, encoding, delimiter, FileSpan.WHOLE)) {
        for (String[] row = reader.next();
            row != null && rows.size() < SAMPLE;
            row = reader.next()) {
          rows.add(row);
        }
        return new Division(delimiter, rows, Optional.empty());
      } catch (RefusalException e) {
        return new Division(delimiter, rows, Optional.of(e));
      }
    }

    /** The commonest number of cells; the larger where two are as common. */
    int width() {
      Map<Integer, Long> counts =
          rows.stream().collect(Collectors.groupingBy(row -> row.length, Collectors.counting()));
      return counts.entrySet().stream()
          .max(
              Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
          .map(Map.Entry::getKey)
          .orElse(0);
    }

    /**
     * The first row that has the table's width and names most of its columns, or else the first.
     */
    int header() {
      int width = width();
      long fullest = rows.stream().mapToLong(Division::filled).max().orElse(0);
      return IntStream.range(0, Math.min(rows.size(), MOST_TITLE_ROWS + 1))
          .filter(
              i ->
                  rows.get(i).length >= width
                      && 2 * filled(rows.get(i)) > Math.min(width, fullest)
                      && !isCaption(i, fullest))
          .findFirst()
          .orElse(0);
    }

    /** Whether a row such as "Exported:, 2024-05-01" stands above a full row of names. */
    private boolean isCaption(int row, long fullest) {
      return Arrays.stream(rows.get(row)).anyMatch(cell -> cell.endsWith(":") || isFigure(cell))
          && filled(rows.get(row)) < fullest
          && rows.stream()
              .limit(MOST_TITLE_ROWS + 1)
              .skip(row + 1L)
              .filter(below -> filled(below) == fullest)
              .limit(1)
              .anyMatch(below -> Arrays.stream(below).noneMatch(Division::isFigure));
    }

    private static boolean isFigure(String cell) {
      return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
    }

    private static long filled(String[] row) {
      return Arrays.stream(row).filter(cell -> !cell.isEmpty()).count();
    }

    /**
     * How many rows fit a header of several names. A single column counts as just above nothing.
     */
    double score() {
      if (rows.isEmpty()) {
        return -1;
      }
      String[] header = rows.get(header());
      if (header.length < 2) {
        return 0.5;
      }
      // A single column with decimal commas looks like a title above two columns of digits.
      if (header() > 0
          && Arrays.stream(header).noneMatch(cell -> Double.isNaN(Numbers.parse(cell)))) {
        return 0;
      }
      return rows.stream()
          .filter(row -> row.length > 1 && lastFilled(row) <= header.length)
          .count();
    }
  }
}
