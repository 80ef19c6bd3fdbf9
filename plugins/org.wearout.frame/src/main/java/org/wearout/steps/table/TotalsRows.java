package org.wearout.steps.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wearout.steps.report.Words;

/**
 * Finds rows of totals, subtotals and averages. A label is never enough, since a supplier may be
 * called Total and a condition Average: the sums or the shape of the row must agree.
 */
final class TotalsRows {
  private static final Set<String> TOTALS =
      Set.of(
          ("total totals subtotal subtotals grandtotal sum sums summe gesamt gesamtsumme insgesamt"
                  + " zwischensumme ergebnis gesamtergebnis totaal totale totaux totales totalt somme suma"
                  + " soma summa razem celkem yhteensä toplam итого всего 合计 总计 合計 総計 합계 σ")
              .split(" ", -1));
  private static final Set<String> STATISTICS =
      Set.of(
          ("average avg mean median count overall all stdev sd mittelwert durchschnitt anzahl moyenne"
                  + " promedio gemiddelde min max minimum maximum")
              .split(" ", -1));
  private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+");
  private static final int LONGEST_LABEL = 60;

  /** A column of more texts, such as ids, is searched only if it has a label at either end. */
  private static final int MANY_LEVELS = 20_000;

  /** How far from the end a summary row may stand. */
  private static final int TAIL = 8;

  /** With fewer rows above it, an unlabelled row may be their sum by chance. */
  private static final int FEWEST_ADDED = 5;

  private final Frame frame;
  private final BitSet skipped;
  private final BitSet labelled = new BitSet();
  private final BitSet rows = new BitSet();
  private final List<String> doubts = new ArrayList<>();
  private final Map<String, double[]> numbers = new HashMap<>();
  private final Map<String, Boolean> full = new HashMap<>();

  /** The rows of one column that hold the same label. */
  private record Label(TextColumn column, String text, List<Integer> rows) {}

  /** Searches all rows but the skipped ones. */
  TotalsRows(Frame frame, BitSet skipped) {
    this.frame = frame;
    this.skipped = skipped;
    List<Label> labels = new ArrayList<>();
    for (Column column : frame.columns()) {
      if (column instanceof TextColumn text) {
        labels.addAll(labels(text));
      }
    }
    labels.removeIf(label -> !label.rows.stream().allMatch(row -> mayLabel(label, row)));
    labels.forEach(label -> label.rows.forEach(labelled::set));
    BitSet sums = labels.isEmpty() ? new BitSet() : sums();
    for (Label label : labels) {
      if (label.rows.stream().allMatch(row -> sums.get(row) || standsApart(label, row))) {
        label.rows.forEach(rows::set);
      }
    }
    if (rows.isEmpty()) {
      labelled.clear();
      checkLastRow();
    }
  }

  BitSet rows() {
    return rows;
  }

  List<String> doubts() {
    return doubts;
  }

  /** Whether a row at either end of a large table dwarfs the rest, or the last alone has a gap. */
  static boolean suspected(Frame frame) {
    int last = frame.rows() - 1;
    for (Column column : frame.columns()) {
      if (last > 0
          && column.missing(last)
          && IntStream.range(0, Math.max(1, last - TAIL)).noneMatch(column::missing)) {
        return true;
      }
      if (column instanceof NumberColumn numbers && last > TAIL && endDwarfs(numbers.values())) {
        return true;
      }
    }
    return false;
  }

  private static boolean endDwarfs(double[] values) {
    double largest = size(values[0]);
    for (int row = values.length - TAIL; row < values.length; row++) {
      largest = Math.max(largest, size(values[row]));
    }
    double sum = 0;
    for (int row = 0; row < values.length && largest > sum / 5; row++) {
      sum += size(values[row]);
    }
    return largest > sum / 5;
  }

  private static double size(double value) {
    return Double.isFinite(value) ? Math.abs(value) : 0;
  }

  static boolean isLabel(String cell) {
    return isTotal(cell) || isStatistic(cell);
  }

  /** As "Total", "PVC total" or "Sum of hours:". */
  private static boolean isTotal(String cell) {
    List<String> words = words(cell);
    return !words.isEmpty()
        && (TOTALS.contains(words.get(0)) || TOTALS.contains(words.get(words.size() - 1)));
  }

  private static boolean isStatistic(String cell) {
    List<String> words = words(cell);
    return !words.isEmpty()
        && words.size() <= 2
        && STATISTICS.contains(words.get(0))
        && cell.chars().noneMatch(Character::isDigit);
  }

  /** None for most ids and dates, which are passed over quickly. */
  private static List<String> words(String cell) {
    int letters = 0;
    boolean latin = true;
    for (int i = 0; i < cell.length() && cell.length() <= LONGEST_LABEL; i++) {
      letters += Character.isLetter(cell.charAt(i)) ? 1 : 0;
      latin &= cell.charAt(i) < 0x80;
    }
    if (letters == 0 || (latin && letters < 3 && cell.length() > 2)) {
      return List.of();
    }
    return BETWEEN_WORDS
        .splitAsStream(cell.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private List<Label> labels(TextColumn column) {
    int size = column.size();
    if (column.levels().size() > MANY_LEVELS
        && IntStream.concat(IntStream.of(0), IntStream.range(Math.max(1, size - TAIL), size))
            .noneMatch(row -> row < size && isLabel(column.text(row)))) {
      return List.of();
    }
    IntStream codes = IntStream.range(0, column.levels().size());
    Label[] byCode = new Label[column.levels().size()];
    List<Label> labels = new ArrayList<>();
    for (int code : codes.filter(code -> isLabel(column.levels().get(code))).toArray()) {
      byCode[code] = new Label(column, column.levels().get(code), new ArrayList<>());
      labels.add(byCode[code]);
    }
    for (int row = 0; row < size && !labels.isEmpty(); row++) {
      if (!column.missing(row) && !skipped.get(row) && byCode[column.codes()[row]] != null) {
        byCode[column.codes()[row]].rows.add(row);
      }
    }
    return labels;
  }

  /** Averages and the like stand only at the end. */
  private boolean mayLabel(Label label, int row) {
    return isTotal(label.text)
        || (label.rows.size() == 1 && row >= frame.rows() - TAIL && below(row));
  }

  /** Whether only labelled or skipped rows follow. */
  private boolean below(int row) {
    return IntStream.range(row + 1, frame.rows())
        .allMatch(
            next ->
                skipped.get(next)
                    || frame.columns().stream()
                        .anyMatch(c -> c instanceof TextColumn && isLabel(c.text(next))));
  }

  private boolean isRecord(int row) {
    return !labelled.get(row) && !skipped.get(row);
  }

  /** The labelled rows that hold the sum of the records since the last such row, or of all. */
  private BitSet sums() {
    BitSet sums = new BitSet();
    for (Column column : frame.columns()) {
      double[] values = numbers(column);
      Sum whole = new Sum();
      IntStream.range(0, values.length).filter(this::isRecord).forEach(r -> whole.add(values[r]));
      Sum block = new Sum();
      for (int row = 0; row < values.length; row++) {
        if (isRecord(row)) {
          block.add(values[row]);
        } else if (labelled.get(row)) {
          if (block.is(values[row], 2) || whole.is(values[row], 2) || whole.hasMean(values[row])) {
            sums.set(row);
          }
          block = new Sum();
        }
      }
    }
    return sums;
  }

  /** Whether a label opens its row, and the row does not have the shape of a record. */
  private boolean standsApart(Label label, int row) {
    Column first =
        frame.columns().stream().filter(column -> !column.missing(row)).findFirst().orElseThrow();
    if (!first.name().equals(label.column.name())) {
      return false;
    }
    int records = frame.rows() - labelled.cardinality() - skipped.cardinality();
    if (records < 2) {
      return false;
    }
    boolean amongIds =
        label.column.levels().size() >= records + 1
            && label.rows.size() == 1
            && (row == 0 || (row >= frame.rows() - TAIL && below(row)))
            && isOnlyLabel(label.text)
            && (labelled.cardinality() > 1 || !label.text.equalsIgnoreCase("max"));
    return amongIds || hasGap(row) || StrayRows.figures(label.column);
  }

  /** As "Grand total", but not "Total Garage North". */
  private static boolean isOnlyLabel(String cell) {
    return words(cell).size() <= 2;
  }

  /** Whether the row is empty in a column that every record fills. */
  private boolean hasGap(int row) {
    return frame.columns().stream()
        .filter(column -> column.missing(row))
        .anyMatch(
            column ->
                full.computeIfAbsent(
                    column.name(),
                    name ->
                        IntStream.range(0, frame.rows())
                            .filter(other -> other != row && isRecord(other))
                            .noneMatch(column::missing)));
  }

  /** A last row without a label is a total if it adds up, and something else agrees. */
  private void checkLastRow() {
    int last = skipped.previousClearBit(frame.rows() - 1);
    List<String> adding = new ArrayList<>();
    for (Column column : last < FEWEST_ADDED ? List.<Column>of() : frame.columns()) {
      boolean figure = !(column instanceof TextColumn) || NumberText.isAmount(column.text(last));
      double[] values = figure ? numbers(column) : new double[0];
      if (values.length == 0) {
        continue;
      }
      Sum sum = new Sum();
      for (int row = 0; row < last && values[last] > 2 * sum.largest; row++) {
        sum.add(skipped.get(row) ? 0 : values[row]);
      }
      if (sum.is(values[last], FEWEST_ADDED) && values[last] > 2 * sum.largest) {
        adding.add(column.name());
      }
    }
    if (adding.size() > 1 || (adding.size() == 1 && hasGap(last))) {
      rows.set(last);
    } else if (adding.size() == 1) {
      doubts.add(
          "In the last row, "
              + Words.quote(adding.get(0))
              + " is the sum of all the rows above. It counts as a record; if it is a totals row, remove it.");
    }
  }

  /** A column's numbers, and NaN for anything else. */
  private double[] numbers(Column column) {
    if (column instanceof TextColumn text) {
      return numbers.computeIfAbsent(column.name(), name -> numbers(text));
    }
    return column.type() == ColumnType.NUMBER || column.type() == ColumnType.WHOLE
        ? Numbers.read(column)
        : new double[0];
  }

  private static double[] numbers(TextColumn text) {
    if (!StrayRows.figures(text)) {
      return new double[0];
    }
    NumberText written = NumberText.of(text);
    TextColumn plain = written.respelled(written.marks().decided().orElse(Notation.POINT));
    double[] byLevel =
        plain.levels().stream()
            .mapToDouble(level -> Numbers.parse(level.replaceFirst(" ?\\p{L}+$", "")))
            .toArray();
    return Arrays.stream(plain.codes())
        .mapToDouble(code -> code < 0 ? Double.NaN : byLevel[code])
        .toArray();
  }

  /** A running sum, and whether a number is that sum as a spreadsheet might round it. */
  private static final class Sum {
    private double total;
    private double largest;
    private int terms;
    private int count;
    private boolean whole = true;

    void add(double value) {
      if (Double.isFinite(value)) {
        total += value;
        largest = Math.max(largest, value);
        terms += value == 0 ? 0 : 1;
        count++;
        whole &= value == Math.rint(value);
      }
    }

    boolean is(double value, int fewestTerms) {
      return terms >= fewestTerms
          && value > largest
          && Math.abs(value - total) <= (whole ? 0 : 1e-3 * Math.abs(total));
    }

    /** Only a mean with decimals, since a whole one is often met by chance. */
    boolean hasMean(double value) {
      return terms >= FEWEST_ADDED
          && value != Math.rint(value)
          && Math.abs(value - total / count) <= 1e-4 * Math.abs(value);
    }
  }
}
