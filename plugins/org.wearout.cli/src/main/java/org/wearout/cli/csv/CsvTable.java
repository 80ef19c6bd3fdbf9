package org.wearout.cli.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Progress;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.Table;

/**
 * A CSV file as an input table. Opening it reads it once, to find the columns' types from every
 * row.
 */
public final class CsvTable implements Table {
  private final CsvDialect dialect;
  private final List<CsvColumn> columns;
  private final int size;
  private final List<String> warnings;
  private final java.nio.file.attribute.FileTime modified;

  private CsvTable(
      CsvDialect dialect,
      List<CsvColumn> columns,
      int size,
      List<String> warnings,
      java.nio.file.attribute.FileTime modified) {
    this.dialect = dialect;
    this.columns = columns;
    this.size = size;
    this.warnings = warnings;
    this.modified = modified;
  }

  public static CsvTable open(Path file, CsvHints hints) throws IOException {
    java.nio.file.attribute.FileTime modified = Files.getLastModifiedTime(file);
    CsvDialect dialect = CsvDialect.of(file, hints);
    ColumnSurvey[] surveys =
        Stream.generate(ColumnSurvey::new)
            .limit(dialect.names().size())
            .toArray(ColumnSurvey[]::new);
    int size = 0;
    List<String> warnings;
    try (CsvRows rows = dialect.rows()) {
      for (CsvLine row = rows.nextLine(); row != null; row = rows.nextLine()) {
        size = Math.incrementExact(size);
        for (int c = 0; c < surveys.length; c++) {
          surveys[c].add(row, c);
        }
      }
      warnings = rows.shortRows().stream().toList();
    }
    List<DecimalMark> marks =
        Arrays.stream(surveys).flatMap(survey -> survey.evidence().stream()).distinct().toList();
    Optional<DecimalMark> mark =
        hints
            .decimalMark()
            .or(() -> marks.size() == 1 ? Optional.of(marks.get(0)) : Optional.empty());
    List<CsvColumn> columns =
        IntStream.range(0, surveys.length)
            .mapToObj(c -> surveys[c].conclude(dialect.names().get(c), mark, dialect))
            .toList();
    return new CsvTable(dialect, columns, size, warnings, modified);
  }

  /** How the file was read, where that is not obvious. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (dialect.titleRows() > 0) {
      notes.add(
          dialect.file()
              + " has "
              + Words.count(dialect.titleRows(), "title row")
              + " above its header, which begins "
              + Words.list(dialect.names(), 3)
              + ".");
    }
    if (dialect.encoding().guessed()) {
      notes.add(
          dialect.file()
              + " is not UTF-8 and was read as "
              + dialect.encoding().charset()
              + ". If letters look wrong, give --encoding.");
    }
    return notes;
  }

  /** Faults of the file that may change a result. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public Schema schema() {
    return new Schema(
        columns.stream().map(column -> new Field(column.name(), column.type())).toList());
  }

  /** A new pass over the rows. */
  public CsvRows rows() throws IOException {
    requireUnchanged();
    return dialect.rows();
  }

  /** The file is read more than once, and each pass must see the same rows. */
  void requireUnchanged() throws IOException {
    if (!Files.getLastModifiedTime(dialect.file()).equals(modified)) {
      throw changed();
    }
  }

  private RefusalException changed() {
    return new RefusalException(
        dialect.file() + " changed while it was being read. Run again once it is complete.");
  }

  @Override
  public Frame load(List<String> names, Progress progress) {
    try (CsvRows rows = rows()) {
      int[] positions = positions(names);
      List<CsvColumn.Loader> loaders = loaders(positions, size);
      for (int i = 0; i < size; i++) {
        CsvLine row = rows.nextLine();
        if (row == null) {
          throw changed();
        }
        for (int c = 0; c < positions.length; c++) {
          loaders.get(c).add(row, positions[c]);
        }
      }
      requireUnchanged();
      return built(size, loaders);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The named columns of some of this file's rows. */
  public Frame frame(List<String[]> rows, List<String> names) {
    int[] positions = positions(names);
    List<CsvColumn.Loader> loaders = loaders(positions, rows.size());
    for (String[] row : rows) {
      for (int c = 0; c < positions.length; c++) {
        loaders.get(c).add(row[positions[c]]);
      }
    }
    return built(rows.size(), loaders);
  }

  private int[] positions(List<String> names) {
    return names.stream().mapToInt(dialect.names()::indexOf).toArray();
  }

  private List<CsvColumn.Loader> loaders(int[] positions, int count) {
    return Arrays.stream(positions).mapToObj(c -> columns.get(c).loader(count)).toList();
  }

  private static Frame built(int count, List<CsvColumn.Loader> loaders) {
    return new Frame(count, loaders.stream().map(CsvColumn.Loader::build).toList());
  }

  /** Rewrites a row's cells, in place, as a clean file would hold them. */
  public String[] cleaned(String[] row) {
    Arrays.setAll(row, c -> columns.get(c).clean(row[c]));
    return row;
  }
}
