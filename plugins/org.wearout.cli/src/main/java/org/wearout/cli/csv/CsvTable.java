package org.wearout.cli.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
  private final List<FileSurvey.Span> spans;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> openPoints = new ArrayList<>();

  /** Columns with a word in them, whose decimal mark the survey left unsettled. */
  private final Set<String> worded = new HashSet<>();

  /** Columns read during the survey. Each is handed over once, so that its memory can be freed. */
  private final Map<String, Column> ready = new HashMap<>();

  private CsvTable(CsvSource source, CsvHints hints, Reading reading) throws IOException {
    modified = Files.getLastModifiedTime(source.file());
    dialect = CsvDialect.of(source, hints);
    List<String> names = dialect.names();
    boolean[] keep = new boolean[names.size()];
    for (int c = 0; c < keep.length; c++) {
      keep[c] = reading.expected().stream().anyMatch(names.get(c)::equalsIgnoreCase);
    }
    FileSurvey survey = FileSurvey.of(dialect, keep, reading.spanBytes(), reading.progress());
    warnings.addAll(source.warnings());
    warnings.addAll(survey.faults().warnings(source));
    size = survey.rows();
    spans = survey.spans();
    List<ColumnSurvey> surveys = survey.columns();
    rule =
        new MarkRule(
            source,
            hints.decimalMark().map(DecimalMark::notation),
            dialect.delimiter() == ';'
                || surveys.stream().anyMatch(ColumnSurvey::hasDecimalCommas));
    for (int c = 0; c < keep.length; c++) {
      CsvColumn column = surveys.get(c).conclude(names.get(c), rule);
      columns.add(column);
      if (!surveys.get(c).numeric()) {
        worded.add(column.name());
      }
      if (surveys.get(c).hasOpenPoints(rule)) {
        openPoints.add(column.doubt() + " It was copied to the outputs as it stands.");
      }
      survey.take(c, column).ifPresent(found -> ready.put(found.name(), found));
    }
  }

  /** How a file is read, which changes no result. */
  record Reading(Collection<String> expected, int spanBytes, Progress progress) {}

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
    return open(file, hints, sheet, expected, Progress.NONE);
  }

  /** The same, telling how much has been read. */
  public static CsvTable open(
      Path file, CsvHints hints, SheetChoice sheet, Collection<String> expected, Progress progress)
      throws IOException {
    return open(file, hints, sheet, new Reading(expected, FileSpan.BYTES, progress));
  }

  static CsvTable open(Path file, CsvHints hints, SheetChoice sheet, Reading reading)
      throws IOException {
    if (!Workbook.isOne(file)) {
      sheet.refuseFor(file);
      return new CsvTable(CsvSource.of(file), hints, reading);
    }
    CsvSource source = Workbook.unpack(file, sheet);
    try {
      return new CsvTable(
          source,
          new CsvHints(Optional.of(StandardCharsets.UTF_8), Optional.of(','), hints.decimalMark()),
          reading);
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
    return dialect.rows(FileSpan.WHOLE);
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  List<CsvColumn> columns() {
    return columns;
  }

  List<FileSurvey.Span> spans() {
    return spans;
  }

  CsvRows rows(FileSurvey.Span span) throws IOException {
    requireUnchanged();
    return dialect.rows(span.bytes());
  }

  /** A span's lines, if they can be copied as they are. */
  Optional<PlainLines> plainLines(FileSurvey.Span span) throws IOException {
    requireUnchanged();
    return dialect.delimiter() == ','
            && columns.stream().allMatch(column -> column.rewrite().isEmpty())
        ? PlainLines.of(dialect.source().file(), span)
        : Optional.empty();
  }

  /** The next row, which the survey has seen. */
  CsvLine next(CsvRows rows) {
    CsvLine row = rows.nextLine();
    if (row == null) {
      throw changed();
    }
    return row;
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
        read(unread, progress).forEach(column -> ready.put(column.name(), column));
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

  private List<Column> read(List<String> names, Progress progress) throws IOException {
    int[] positions = positions(names);
    List<Deque<Column>> parts =
        FileTasks.map(spans.size(), progress, s -> read(spans.get(s), positions));
    requireUnchanged();
    List<Column> read = new ArrayList<>();
    for (int position : positions) {
      // The pieces are freed column by column.
      read.add(columns.get(position).joined(parts.stream().map(Deque::remove).toList()));
    }
    return read;
  }

  private Deque<Column> read(FileSurvey.Span span, int[] positions) throws IOException {
    try (CsvRows rows = rows(span)) {
      List<CsvColumn.Loader> loaders = loaders(positions, span.rows());
      for (int i = 0; i < span.rows(); i++) {
        CsvLine row = next(rows);
        for (int c = 0; c < positions.length; c++) {
          loaders.get(c).add(row, positions[c]);
        }
      }
      return new ArrayDeque<>(built(span.rows(), loaders).columns());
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
