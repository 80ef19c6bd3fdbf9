package org.wearout.steps.input;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.core.lifetimes.Units;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.option.Guesses;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Schema;
import org.wearout.steps.warning.WarningCode;

/** Sees, where no unit id was chosen, that several rows are one unit. */
public final class RepeatedRows {
  /** What such rows do to a fit. */
  private static final String SMALL_ERRORS =
      "Each row counts as a unit, so counts are too high and errors can be far too small.";

  /** Names that can only be a unit's own id, and not that of a street or a batch. */
  private static final Pattern OWN_ID =
      Pattern.compile("(?i)((unit|asset|pipe|vehicle)[ _]?)?id|serial([ _]?(no|number))?|vin");

  /** A larger table is not read again for its ids, and is judged by the order of its rows. */
  private static final int MOST_ROWS_TO_LOOK = 200_000;

  /** Fewer repeats of an id than this share of the rows barely move an error. */
  private static final double NOTABLE = 0.02;

  private double lastExit = Double.NaN;
  private double exitBefore = Double.NaN;
  private long chained;
  private long byChance;

  /** Takes the next row of a table. */
  public void add(double entry, double exit) {
    if (entry > 0) {
      chained += Ties.same(entry, lastExit) ? 1 : 0;
      byChance += Ties.same(entry, exitBefore) ? 1 : 0;
    }
    exitBefore = lastExit;
    lastExit = exit;
  }

  /**
   * Warns if rows begin where the row above ended, far more often than where the one above that
   * did.
   *
   * @param harm a sentence on what follows from it
   */
  public void warn(Call call, String harm) {
    if (chained > 4 + 2 * byChance + 2 * Math.sqrt((double) byChance)) {
      say(
          call,
          Words.count(chained, "row") + " begin at the age at which the row above ended",
          harm,
          "the column that identifies the unit");
    }
  }

  /** Warns of a sample's rows, by a column that looks like an id or else by their ages. */
  static void warn(Call call, Rows rows, Lifetimes lifetimes, List<String> used) {
    if (!warnOfIds(call, rows, used, lifetimes.entry(), lifetimes::exit)
        && call.get(LifetimeOptions.WEIGHT).isEmpty()) {
      RepeatedRows seen = new RepeatedRows();
      double[] entry = lifetimes.entry();
      for (int row = 0; row < entry.length; row++) {
        seen.add(entry[row], lifetimes.exit(row));
      }
      seen.warn(call, SMALL_ERRORS);
    }
  }

  /** The column that looks most like an id, of those that have no other use. */
  public static Optional<String> likelyId(Schema schema, List<String> used) {
    List<String> taken = schema.spelled(used);
    return Guesses.ID.from(
        schema.fields().stream().filter(field -> !taken.contains(field.name())).toList());
  }

  /**
   * Warns if the {@link #likelyId} repeats, and says whether it did. The ages are the kept rows'.
   */
  public static boolean warnOfIds(
      Call call, Rows rows, List<String> used, double[] entry, IntToDoubleFunction exit) {
    Optional<String> name = likelyId(call.schema(Ports.TABLE), used);
    if (name.isEmpty() || rows.size() > MOST_ROWS_TO_LOOK) {
      return false;
    }
    Column ids =
        call.table(Ports.TABLE)
            .look(List.of(name.get()), call.progress().silent())
            .column(name.get());
    return warnOfIds(call, ids.select(rows.kept()), entry, exit, SMALL_ERRORS);
  }

  /**
   * The same for a column in hand. Unless its name leaves no doubt, most repeats must begin where
   * the row before ended. Copies of a row stand for a weight, and are no repeats.
   */
  public static boolean warnOfIds(
      Call call, Column ids, double[] entry, IntToDoubleFunction exit, String harm) {
    Units units = UnitColumn.units(ids);
    if (!units.repeat() || units.count() < 2) {
      return false;
    }
    UnitOrder order = UnitOrder.of(units, entry);
    long repeats =
        order
            .pairs(
                (one, next) ->
                    entry[one] != entry[next]
                        || exit.applyAsDouble(one) != exit.applyAsDouble(next))
            .count();
    long chained =
        order
            .pairs(
                (one, next) ->
                    Ties.same(exit.applyAsDouble(one), entry[next]) && entry[one] < entry[next])
            .count();
    boolean repeated =
        2 * chained > repeats
            || (OWN_ID.matcher(ids.name()).matches() && repeats > NOTABLE * ids.size());
    if (repeated) {
      say(
          call,
          Words.count(ids.size(), "row")
              + " have only "
              + Words.count(units.count(), "value")
              + " of "
              + Words.quote(ids.name()),
          harm,
          "that column");
    }
    return repeated;
  }

  private static void say(Call call, String sign, String harm, String column) {
    call.warn(
        WarningCode.REPEATED_UNITS,
        sign
            + ", so several rows seem to be one unit. "
            + harm
            + " Choose "
            + column
            + " under "
            + UnitColumn.OPTION.cite()
            + ".");
  }
}
