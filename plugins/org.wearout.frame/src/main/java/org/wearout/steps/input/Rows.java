package org.wearout.steps.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.Call;
import org.wearout.steps.Port;
import org.wearout.steps.Setup;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.NumberText;
import org.wearout.steps.table.StrayRows;
import org.wearout.steps.table.Table;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/**
 * The loaded columns of an input table, and which of its rows are still in use. Readers first
 * screen the rows; {@link #finish} then warns of what was left out, and the kept values can be
 * taken.
 */
public final class Rows {
  /** What to do with a row whose values are impossible. */
  public enum Invalid implements Choice {
    @Shown(label = "Stop", help = "Stop with a message that names the first such row.")
    REFUSE,
    @Shown(label = "Leave them out", help = "Go on without them, with a warning that counts them.")
    EXCLUDE
  }

  public static final Option<Invalid> INVALID =
      Options.choice(
              "invalidRows",
              "Impossible rows",
              "What to do with a row that cannot be right, such as a negative age, an entry after the exit, or a size of 0"
                  + " whose logarithm is wanted. Values are never shifted to make them fit.",
              Invalid.REFUSE)
          .in("Lifetimes");

  private final Call call;
  private final Frame frame;
  private final StrayRows strays;
  private final boolean refuse;
  private final BitSet dropped = new BitSet();
  private final Map<String, double[]> numbers = new HashMap<>();
  private final Map<String, BitSet> reasons = new LinkedHashMap<>();
  private int @Nullable [] kept;
  private int absorbed;

  private Rows(Call call, Frame loaded, StrayRows strays) {
    this.call = call;
    this.frame = strays.emptied(loaded);
    this.strays = strays;
    this.refuse = call.get(INVALID) == Invalid.REFUSE;
    strays.forEach(this::drop);
  }

  /**
   * Loads the named columns; blank and repeated names are passed over. Rows that are no records,
   * such as totals, are emptied and left out.
   */
  public static Rows load(Call call, Port port, Collection<String> names) {
    List<String> wanted = names.stream().filter(name -> !name.isEmpty()).distinct().toList();
    Table table = call.table(port);
    Frame loaded = table.load(wanted, call.progress().part(0, 0.2));
    StrayRows strays = StrayRows.of(table, loaded, call.progress().silent());
    strays.doubts().forEach(doubt -> call.warn(WarningCode.FILE_SHAPE, doubt));
    UnusedColumns.warn(call, port, wanted, strays);
    return new Rows(call, loaded, strays);
  }

  Setup setup() {
    return call;
  }

  /**
   * The rows that are no records. A reader that keeps its own list of exclusions adds them first:
   * {@code rows.strays().forEach(exclusions::setAside)}.
   */
  public StrayRows strays() {
    return strays;
  }

  /** The number of rows in the input. */
  public int size() {
    return frame.rows();
  }

  /** A whole column, rows left out included. */
  public Column column(String name) {
    return frame.column(name);
  }

  /** A whole column as numbers, rows left out included. */
  public double[] numbers(String name) {
    return numbers.computeIfAbsent(name, this::read);
  }

  private double[] read(String name) {
    double[] values = frame.numbers(name);
    String unit = column(name) instanceof TextColumn text ? NumberText.of(text).unit() : "";
    if (!unit.isEmpty()) {
      warn(
          WarningCode.VALUES_ASSUMED,
          "The column "
              + Words.quote(name)
              + " was read as numbers, all in "
              + Words.quote(unit)
              + ".");
    }
    return values;
  }

  public boolean inUse(int row) {
    return !dropped.get(row);
  }

  /** Leaves out the rows in use that match. The reason completes "3 rows left out: ...". */
  public void drop(IntPredicate test, String reason) {
    call.progress().check();
    for (int row = 0; row < size(); row++) {
      if (test.test(row) && inUse(row)) {
        dropped.set(row);
        reasons.computeIfAbsent(reason, key -> new BitSet()).set(row);
        kept = null;
      }
    }
  }

  /** Takes rows out of use whose content has gone into others. They do not count as left out. */
  void absorb(IntStream joined) {
    int before = dropped.cardinality();
    joined.forEach(dropped::set);
    absorbed += dropped.cardinality() - before;
    kept = null;
  }

  public void dropMissing(String name) {
    drop(column(name)::missing, "no value in " + Words.quote(name));
  }

  /** Reads a column as numbers, leaves out rows without one, and rejects infinite ones. */
  public double[] requireNumbers(String name) {
    double[] values = numbers(name);
    if (!allWithin(values, -Double.MAX_VALUE)) {
      drop(row -> Double.isNaN(values[row]), "no value in " + Words.quote(name));
      reject(row -> Double.isInfinite(values[row]), Words.quote(name) + " is infinite");
    }
    return values;
  }

  /** Whether all are finite and at least so large, which spares a good column the tests by row. */
  static boolean allWithin(double[] values, double least) {
    for (double value : values) {
      if (!(value >= least && value <= Double.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Refuses impossible rows, or leaves them out if the user chose so. The fault names the column.
   */
  public void reject(IntPredicate test, String fault) {
    if (!refuse) {
      drop(test, fault);
      return;
    }
    call.progress().check();
    for (int row = 0; row < size(); row++) {
      if (test.test(row) && inUse(row)) {
        throw new RefusalException(
            "In row "
                + (row + 1)
                + ", "
                + fault
                + ". Correct such rows, or set "
                + INVALID.cite()
                + " to \"exclude\" to leave them out.");
      }
    }
  }

  void warn(WarningCode code, String warning) {
    call.warn(code, warning);
  }

  /** Warns of the rows left out, and refuses if none remains. */
  public void finish() {
    finish("row");
  }

  /** The same for a second table, whose rows are counted under a noun of their own. */
  public void finish(String noun) {
    List<String> lines = leftOut(noun);
    if (count() == 0) {
      throw new RefusalException(
          size() == 0
              ? "The table has no rows, so there is nothing to analyse."
              : "No row can be used. " + String.join(" ", lines));
    }
    lines.forEach(line -> call.warn(WarningCode.ROWS_LEFT_OUT, line));
  }

  /** The reason for which most of the matching rows were left out. */
  String mainReason(IntPredicate test) {
    return Collections.max(
            reasons.entrySet(),
            Comparator.comparingLong(entry -> entry.getValue().stream().filter(test).count()))
        .getKey();
  }

  /** Passes on the rows left out for each reason, as {@code Exclusions.drop} takes them. */
  public void forEachReason(BiConsumer<IntPredicate, String> list) {
    reasons.forEach((reason, tally) -> list.accept(tally::get, reason));
  }

  /** One sentence for each reason for which rows were left out. */
  List<String> leftOut() {
    return leftOut("row");
  }

  private List<String> leftOut(String noun) {
    List<String> lines = new ArrayList<>();
    reasons.forEach(
        (reason, tally) ->
            lines.add(
                Words.count(tally.cardinality(), noun)
                    + " left out: "
                    + reason
                    + " (first in row "
                    + (tally.nextSetBit(0) + 1)
                    + ")."));
    return lines;
  }

  /** How many rows are in use. */
  int count() {
    return size() - dropped.cardinality();
  }

  /** The rows in use, ascending. */
  public int[] kept() {
    if (kept == null) {
      kept = dropped.isEmpty() ? Order.all(size()) : Order.where(size(), this::inUse);
    }
    return kept;
  }

  /** Of a whole column's values, those of the rows in use. */
  public double[] kept(double[] values) {
    return dropped.isEmpty() ? values : Order.take(values, kept());
  }

  /** How many rows were left out. */
  public int excluded() {
    return dropped.cardinality() - absorbed;
  }
}
