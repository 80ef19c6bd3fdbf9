package org.wearout.steps.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearout.core.run.Progress;

/** The rows of an exported table that are not records: units, repeated names, notes and totals. */
public final class StrayRows {
  /** Up to this size, the columns that a step does not use are searched as well. */
  private static final int SMALL_CELLS = 100_000;

  /** How many of a column's cells show what it holds. */
  private static final int SAMPLE = 200;

  private static final int MOST_NOTES = 10;
  private static final Pattern DASHES = Pattern.compile("[-\u2013\u2014]++");
  private static final Pattern DESCRIPTION =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|[ymdjta]{1,4}([-./ ][ymdjta]{1,4}){1,2}|yyyy(mm(dd)?)?|date|datum"
              + "|[01] ?/ ?[01]|[01] ?= ?\\p{L}.*");

  private enum Kind {
    UNITS("a row of units under the header"),
    HEADER("a repeat of the header"),
    NOTE("a note below the table"),
    TOTAL("a totals row");

    private final String reason;

    Kind(String reason) {
      this.reason = reason;
    }
  }

  private final Map<Kind, BitSet> found = new EnumMap<>(Kind.class);
  private final BitSet all = new BitSet();
  private final List<String> doubts;

  /** Searches the given columns. */
  private StrayRows(Frame frame) {
    List<TextColumn> texts =
        frame.columns().stream()
            .filter(TextColumn.class::isInstance)
            .map(TextColumn.class::cast)
            .toList();
    add(Kind.HEADER, repeatedHeaders(frame, texts));
    for (int row = 0; row < Math.min(2, frame.rows()) && isUnits(frame, row); row++) {
      add(Kind.UNITS, IntStream.of(row));
    }
    add(
        Kind.NOTE,
        IntStream.iterate(frame.rows() - 1, row -> row > 1 && isNote(frame, row), row -> row - 1)
            .limit(MOST_NOTES));
    TotalsRows totals = new TotalsRows(frame, all);
    add(Kind.TOTAL, totals.rows().stream());
    doubts = totals.doubts();
  }

  /**
   * Searches the loaded columns and others of the table, since a label may stand in any. A large
   * table is read again only if the loaded columns give cause.
   */
  public static StrayRows of(Table table, Frame loaded, Progress progress) {
    List<Field> fields =
        table.schema().fields().stream().filter(field -> field.type() != ColumnType.OTHER).toList();
    boolean small = (long) loaded.rows() * fields.size() <= SMALL_CELLS;
    if (!small && !TotalsRows.suspected(loaded)) {
      return new StrayRows(loaded);
    }
    List<String> have = table.schema().spelled(loaded.schema().names());
    List<String> others =
        fields.stream()
            .filter(field -> small || field.type() == ColumnType.TEXT)
            .limit(small ? fields.size() : 2)
            .map(Field::name)
            .filter(name -> !have.contains(name))
            .toList();
    Frame named =
        new Frame(
            loaded.rows(),
            loaded.columns().stream()
                .map(column -> column.named(table.schema().spelled(column.name())))
                .toList());
    Frame both = others.isEmpty() ? named : named.beside(table.look(others, progress));
    return new StrayRows(
        both.load(fields.stream().map(Field::name).filter(both.schema()::has).toList(), progress));
  }

  private void add(Kind kind, IntStream rows) {
    for (int row : rows.toArray()) {
      if (!all.get(row)) {
        all.set(row);
        found.computeIfAbsent(kind, key -> new BitSet()).set(row);
      }
    }
  }

  private static IntStream repeatedHeaders(Frame frame, List<TextColumn> texts) {
    if (texts.isEmpty() || !texts.stream().allMatch(text -> text.levels().contains(text.name()))) {
      return IntStream.empty();
    }
    // One column of words may well hold its own name, as a column "failed" does.
    if (texts.size() < frame.columns().size() || (texts.size() == 1 && !figures(texts.get(0)))) {
      return IntStream.empty();
    }
    return IntStream.range(0, frame.rows())
        .filter(row -> texts.stream().allMatch(text -> text.text(row).equals(text.name())));
  }

  /** A row without a figure, which has a unit above one column of figures or words above two. */
  private static boolean isUnits(Frame frame, int row) {
    // A dash stands for "no unit", and databases underline the header with several.
    String joined =
        frame.columns().stream().map(column -> column.text(row)).collect(Collectors.joining());
    if (frame.columns().size() > 1 && DASHES.matcher(joined).matches()) {
      return true;
    }
    int evidence = 0;
    for (Column column : frame.columns()) {
      String cell = column.text(row);
      if (cell.isEmpty() || Numbers.placeholder(cell)) {
        continue;
      }
      boolean unit = UnitNames.isKnown(cell.replaceFirst("^in ", "")) || isDescription(cell);
      if (!(column instanceof TextColumn text) || (!unit && hasDigit(cell))) {
        return false;
      }
      if (figures(text)
          && Arrays.stream(text.codes()).filter(c -> c == text.codes()[row]).count() == 1) {
        evidence += unit ? 2 : 1;
      }
    }
    return evidence >= 2;
  }

  private static boolean isDescription(String cell) {
    return cell.length() <= 60 && DESCRIPTION.matcher(cell).matches();
  }

  /** A row with nothing but a phrase, in a first column that otherwise holds none. */
  private static boolean isNote(Frame frame, int row) {
    List<Column> columns = frame.columns();
    return columns.size() > 1
        && columns.stream().skip(1).allMatch(column -> column.missing(row))
        && columns.get(0) instanceof TextColumn first
        && isPhrase(first.text(row))
        && !TotalsRows.isLabel(first.text(row))
        && IntStream.range(0, Math.min(SAMPLE, (row + 1) / 2))
            .noneMatch(above -> isPhrase(first.text(above)));
  }

  private static boolean isPhrase(String cell) {
    return cell.indexOf(' ') > 0
        && cell.chars().filter(Character::isLetter).count() > 3
        && !NumberText.isAmount(cell);
  }

  /** Whether most of a column's first cells are numbers or dates. */
  static boolean figures(TextColumn column) {
    List<String> cells =
        IntStream.range(0, column.size())
            .filter(row -> !column.missing(row))
            .limit(SAMPLE)
            .mapToObj(column::text)
            .filter(cell -> !Numbers.placeholder(cell))
            .toList();
    long figures =
        cells.stream()
            .filter(cell -> Character.isDigit(cell.charAt(0)) || NumberText.isAmount(cell))
            .count();
    return 2 * figures > cells.size();
  }

  private static boolean hasDigit(String cell) {
    return cell.chars().anyMatch(Character::isDigit);
  }

  public boolean has(int row) {
    return all.get(row);
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** Gives each kind's rows, with the reason for leaving them out. */
  public void forEach(BiConsumer<IntPredicate, String> action) {
    found.forEach((kind, rows) -> action.accept(rows::get, kind.reason));
  }

  /** Warnings of rows that were kept, but may be totals. */
  public List<String> doubts() {
    return doubts;
  }

  /** The frame with these rows emptied. A column that only they made text is numbers again. */
  public Frame emptied(Frame frame) {
    return all.isEmpty()
        ? frame
        : new Frame(frame.rows(), frame.columns().stream().map(this::emptied).toList());
  }

  private Column emptied(Column column) {
    if (column instanceof NumberColumn numbers) {
      double[] values = numbers.values().clone();
      all.stream().forEach(row -> values[row] = Double.NaN);
      return new NumberColumn(column.name(), column.type(), values);
    }
    TextColumn.Builder cells = new TextColumn.Builder();
    IntStream.range(0, column.size()).forEach(row -> cells.add(has(row) ? "" : column.text(row)));
    TextColumn text = cells.build(column.name());
    boolean madeText =
        all.stream()
            .anyMatch(row -> !column.missing(row) && Double.isNaN(Numbers.parse(column.text(row))));
    if (!madeText || !text.levels().stream().allMatch(StrayRows::isExactNumber)) {
      return text;
    }
    double[] values = Numbers.read(text);
    boolean whole = text.levels().stream().allMatch(level -> level.matches("-?\\d+"));
    return new NumberColumn(column.name(), whole ? ColumnType.WHOLE : ColumnType.NUMBER, values);
  }

  /** Larger numbers are ids that a double would round. */
  private static boolean isExactNumber(String cell) {
    return Math.abs(Numbers.parse(cell)) < 1e15;
  }
}
