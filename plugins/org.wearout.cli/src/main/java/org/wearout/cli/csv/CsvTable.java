package org.wearout.cli.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Progress;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Schema;
import org.wearout.steps.table.Table;
import org.wearout.steps.table.TextColumn;

/**
 * A CSV file, or a sheet of a workbook, as an input table. Opening it reads it once, to find the
 * columns' types from every row.
 */
public final class CsvTable implements Table {
  private final CsvDialect dialect;
  private final FileTime modified;
  private final MarkRule rule;
  private final List<CsvColumn> columns = new ArrayList<>();
  private final int size;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> openPoints = new ArrayList<>();

  /** Columns with a word in them, whose decimal mark the survey left unsettled. */
  private final Set<String> worded = new HashSet<>();

  /** Columns read during the survey. Each is handed over once, so that its memory can be freed. */
  private final Map<String, Column> ready = new HashMap<>();

  private CsvTable(CsvSource source, CsvHints hints, Collection<String> expected)
      throws IOException {
    modified = Files.getLastModifiedTime(source.file());
    dialect = CsvDialect.of(source, hints);
    List<String> names = dialect.names();
    ColumnSurvey[] surveys =
        Stream.generate(ColumnSurvey::new).limit(names.size()).toArray(ColumnSurvey[]::new);
    @Nullable KeptCells[] kept = new KeptCells[names.size()];
    for (int c = 0; c < kept.length; c++) {
      kept[c] = expected.stream().anyMatch(names.get(c)::equalsIgnoreCase) ? new KeptCells() : null;
    }
    warnings.addAll(source.warnings());
    size = survey(surveys, kept);
    rule =
        new MarkRule(
            source,
            hints.decimalMark().map(DecimalMark::notation),
            dialect.delimiter() == ';'
                || Arrays.stream(surveys).anyMatch(ColumnSurvey::hasDecimalCommas));
    for (int c = 0; c < surveys.length; c++) {
      CsvColumn column = surveys[c].conclude(names.get(c), rule);
      columns.add(column);
      if (!surveys[c].numeric()) {
        worded.add(column.name());
      }
      if (surveys[c].hasOpenPoints(rule)) {
        openPoints.add(column.doubt() + " It was copied to the outputs as it stands.");
      }
      KeptCells cells = kept[c];
      kept[c] = null;
      if (cells != null) {
        cells.column(column).ifPresent(found -> ready.put(found.name(), found));
      }
    }
  }

  private int survey(ColumnSurvey[] surveys, @Nullable KeptCells[] kept) throws IOException {
    int count = 0;
    try (CsvRows rows = dialect.rows()) {
      for (CsvLine row = rows.nextLine(); row != null; row = rows.nextLine()) {
        count = Math.incrementExact(count);
        for (int c = 0; c < surveys.length; c++) {
          CsvLine.Shape shape = surveys[c].add(row, c);
          KeptCells cells = kept[c];
          if (cells != null) {
            cells.add(row, c, shape, surveys[c]);
          }
        }
      }
      warnings.addAll(rows.warnings());
    }
    return count;
  }

  /** Opens a CSV file, or a workbook that has one sheet of data. */
  public static CsvTable open(Path file, CsvHints hints) throws IOException {
    return open(file, hints, SheetChoice.NONE, List.of());
  }

  /**
   * Opens a CSV file or a workbook's sheet. {@link #release} it afterwards.
   *
   * @param expected the columns that will probably be loaded; they are read on the way
   */
  public static CsvTable open(
      Path file, CsvHints hints, SheetChoice sheet, Collection<String> expected)
      throws IOException {
    if (!Workbook.isOne(file)) {
      sheet.refuseFor(file);
      return new CsvTable(CsvSource.of(file), hints, expected);
    }
    CsvSource source = Workbook.unpack(file, sheet);
    try {
      return new CsvTable(
          source,
          new CsvHints(Optional.of(StandardCharsets.UTF_8), Optional.of(','), hints.decimalMark()),
          expected);
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(source.file());
      throw e;
    }
  }

  /** Deletes the temporary copy of a sheet, which is otherwise deleted when Java ends. */
  public void release() throws IOException {
    if (dialect.source().isSheet()) {
      Files.deleteIfExists(dialect.source().file());
    }
  }

  /** How the file was read, where that is not obvious. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(dialect.source().notes());
    if (dialect.titleRows() > 0) {
      notes.add(
          dialect.source().label()
              + " has "
              + Words.count(dialect.titleRows(), "title row")
              + " above its header, which begins "
              + Words.list(dialect.names(), 3)
              + ".");
    }
    if (dialect.encoding().guessed()) {
      notes.add(
          dialect.source().label()
              + " is not UTF-8 and was read as "
              + dialect.encoding().charset()
              + ". If letters look wrong, give --encoding.");
    }
    return notes;
  }

  /** Faults of the file that may change a result. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Doubts that a later step could no longer see, if this table's rows are copied to an output. */
  public List<String> copyWarnings() {
    return List.copyOf(openPoints);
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

  /** The file may be read more than once, and each pass must see the same rows. */
  void requireUnchanged() throws IOException {
    if (!Files.getLastModifiedTime(dialect.source().file()).equals(modified)) {
      throw changed();
    }
  }

  private RefusalException changed() {
    return new RefusalException(
        dialect.source().label()
            + " changed while it was being read. Run again once it is complete.");
  }

  @Override
  public Frame load(List<String> names, Progress progress) {
    return checked(names, wanted -> look(wanted, progress));
  }

  @Override
  public Frame look(List<String> names, Progress progress) {
    List<String> unread = names.stream().filter(name -> !ready.containsKey(name)).toList();
    try {
      requireUnchanged();
      if (!unread.isEmpty()) {
        read(unread).columns().forEach(column -> ready.put(column.name(), column));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Frame frame =
        new Frame(
            size, names.stream().map(name -> Objects.requireNonNull(ready.get(name))).toList());
    names.forEach(ready::remove);
    return frame;
  }

  private Frame read(List<String> names) throws IOException {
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
    }
  }

  /** Reads columns for use: one whose name or decimal mark is in doubt is refused. */
  private Frame checked(List<String> names, Function<List<String>, Frame> reader) {
    for (int c : positions(names)) {
      dialect.requireOneNamed(columns.get(c).name());
      if (!columns.get(c).doubt().isEmpty()) {
        throw new RefusalException(columns.get(c).doubt());
      }
    }
    Frame frame = reader.apply(names);
    return new Frame(
        frame.rows(),
        frame.columns().stream()
            .map(
                column ->
                    column instanceof TextColumn text && worded.contains(text.name())
                        ? rule.settled(text)
                        : column)
            .toList());
  }

  /** The named columns of some of this file's rows. */
  public Frame frame(List<String[]> rows, List<String> names) {
    return batch(rows).load(names, Progress.NONE);
  }

  /** Some of this file's rows, as a table. */
  public Table batch(List<String[]> rows) {
    return new Table() {
      @Override
      public Schema schema() {
        return CsvTable.this.schema();
      }

      @Override
      public Frame load(List<String> names, Progress progress) {
        return checked(names, wanted -> look(wanted, progress));
      }

      @Override
      public Frame look(List<String> names, Progress progress) {
        int[] positions = positions(names);
        List<CsvColumn.Loader> loaders = loaders(positions, rows.size());
        for (String[] row : rows) {
          for (int c = 0; c < positions.length; c++) {
            loaders.get(c).add(row[positions[c]]);
          }
        }
        return built(rows.size(), loaders);
      }
    };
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
