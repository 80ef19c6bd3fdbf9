package org.wearout.steps.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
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
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Schema;
import org.wearout.steps.warning.WarningCode;

/** Sees, where no unit id was chosen, that several rows are one unit. */
public final class RepeatedRows {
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
    String harm =
        "Each row counts as a unit, so counts are too high and errors can be far too small.";
    if (!warnOfIds(call, rows, used, harm, units -> follow(units, lifetimes))
        && call.get(LifetimeOptions.WEIGHT).isEmpty()) {
      RepeatedRows seen = new RepeatedRows();
      for (int row = 0; row < lifetimes.size(); row++) {
        seen.add(lifetimes.entry()[row], lifetimes.exit(row));
      }
      seen.warn(call, harm);
    }
  }

  /**
   * Warns if a column that looks like an id repeats, and says whether it did.
   *
   * @param used the columns that have another use
   * @param histories whether the units' rows follow each other, for a name that leaves a doubt
   */
  public static boolean warnOfIds(
      Call call, Rows rows, List<String> used, String harm, Predicate<Units> histories) {
    Schema schema = call.schema(Ports.TABLE);
    List<String> taken = schema.spelled(used);
    List<Field> free =
        schema.fields().stream().filter(field -> !taken.contains(field.name())).toList();
    Optional<String> name = Guesses.ID.from(free);
    if (name.isEmpty() || rows.size() > MOST_ROWS_TO_LOOK) {
      return false;
    }
    Column ids =
        call.table(Ports.TABLE)
            .look(List.of(name.get()), call.progress().silent())
            .column(name.get());
    Units units = UnitColumn.units(ids.select(rows.kept()));
    int size = rows.kept().length;
    boolean repeated =
        units.repeat()
            && units.count() > 1
            && ((OWN_ID.matcher(name.get()).matches() && size - units.count() > NOTABLE * size)
                || histories.test(units));
    if (repeated) {
      say(
          call,
          "The "
              + Words.count(size, "row")
              + " have only "
              + Words.count(units.count(), "value")
              + " of "
              + Words.quote(name.get()),
          harm,
          "that column");
    }
    return repeated;
  }

  private static boolean follow(Units units, Lifetimes lifetimes) {
    return 2
            * UnitOrder.of(units, lifetimes.entry())
                .pairs(
                    (earlier, later) ->
                        Ties.same(lifetimes.exit(earlier), lifetimes.entry()[later]))
                .count()
        > lifetimes.size() - units.count();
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
