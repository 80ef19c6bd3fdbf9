package org.wearout.cli.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wearout.core.RefusalException;
import org.wearout.core.run.Progress;
import org.wearout.steps.table.Column;

/**
 * The first pass over a file: what each column holds, and the cells of those that will be needed.
 * Spans of the file are read side by side, and give what one reader of the whole would.
 */
final class FileSurvey {
  private final List<Part> parts;
  private final RowFaults faults = new RowFaults();
  private final ColumnSurvey[] columns;
  private final List<Span> spans = new ArrayList<>();
  private int rows;

  /**
   * A span of the file with its place in the table.
   *
   * @param plainLength the sum of its rows' {@link CsvLine#plainLength}; -1 if one has none
   */
  record Span(FileSpan bytes, int firstRow, int rows, long plainLength) {}

  private record Part(
      FileSpan bytes,
      int rows,
      long lines,
      long plainLength,
      RowFaults faults,
      ColumnSurvey[] columns,
      @Nullable KeptCells[] kept) {}

  private FileSurvey(List<Part> parts) {
    this.parts = parts;
    columns = surveys(parts.get(0).columns.length);
    long lines = 0;
    for (Part part : parts) {
      spans.add(new Span(part.bytes, rows, part.rows, part.plainLength));
      faults.append(part.faults, lines);
      for (int c = 0; c < columns.length; c++) {
        columns[c].append(part.columns[c], lines);
      }
      rows = Math.addExact(rows, part.rows);
      lines += part.lines;
    }
  }

  /** Surveys a file in spans of about so many bytes, and keeps the marked columns. */
  static FileSurvey of(CsvDialect dialect, boolean[] keep, int spanBytes, Progress progress)
      throws IOException {
    List<FileSpan> cut = FileSpan.cut(dialect.source().file(), dialect.encoding(), spanBytes);
    Optional<List<Part>> parts =
        cut.size() > 1 ? sideBySide(dialect, cut, keep, progress) : Optional.empty();
    return new FileSurvey(
        parts.isPresent() ? parts.get() : List.of(read(dialect, FileSpan.WHOLE, keep)));
  }

  /**
   * Empty if a cut lies in a quoted cell or above the first row. A fault of the file gives the
   * same, since only a reader of the whole knows its line.
   */
  private static Optional<List<Part>> sideBySide(
      CsvDialect dialect, List<FileSpan> cut, boolean[] keep, Progress progress)
      throws IOException {
    try {
      return Optional.of(FileTasks.map(cut.size(), progress, s -> read(dialect, cut.get(s), keep)))
          .filter(parts -> parts.get(0).rows > 0);
    } catch (RefusalException e) {
      return Optional.empty();
    }
  }

  private static Part read(CsvDialect dialect, FileSpan span, boolean[] keep) throws IOException {
    ColumnSurvey[] surveys = surveys(keep.length);
    @Nullable KeptCells[] kept = new KeptCells[keep.length];
    for (int c = 0; c < kept.length; c++) {
      kept[c] = keep[c] ? new KeptCells() : null;
    }
    int count = 0;
    long plain = 0;
    try (CsvRows rows = dialect.rows(span)) {
      for (CsvLine row = rows.nextLine(); row != null; row = rows.nextLine()) {
        count = Math.incrementExact(count);
        add(row, surveys, kept);
        int length = plain < 0 ? -1 : row.plainLength(keep.length);
        plain = length < 0 ? -1 : plain + length;
      }
      Stream.of(kept).filter(Objects::nonNull).forEach(KeptCells::close);
      return new Part(span, count, rows.lines(), plain, rows.faults(), surveys, kept);
    }
  }

  private static void add(CsvLine row, ColumnSurvey[] surveys, @Nullable KeptCells[] kept) {
    for (int c = 0; c < surveys.length; c++) {
      CsvLine.Shape shape = row.shape(c);
      surveys[c].add(row, c, shape);
      KeptCells cells = kept[c];
      if (cells != null) {
        cells.add(row, c, shape, surveys[c]);
      }
    }
  }

  private static ColumnSurvey[] surveys(int count) {
    return Stream.generate(ColumnSurvey::new).limit(count).toArray(ColumnSurvey[]::new);
  }

  int rows() {
    return rows;
  }

  List<Span> spans() {
    return List.copyOf(spans);
  }

  RowFaults faults() {
    return faults;
  }

  List<ColumnSurvey> columns() {
    return List.of(columns);
  }

  /** Hands over a column, if it was kept and is what the survey concluded. */
  Optional<Column> take(int c, CsvColumn column) {
    List<Column> pieces = new ArrayList<>();
    for (Part part : parts) {
      Optional.ofNullable(part.kept[c]).flatMap(kept -> kept.column(column)).ifPresent(pieces::add);
      part.kept[c] = null;
    }
    return pieces.size() == parts.size() ? Optional.of(column.joined(pieces)) : Optional.empty();
  }
}
