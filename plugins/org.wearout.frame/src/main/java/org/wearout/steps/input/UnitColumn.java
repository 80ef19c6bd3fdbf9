package org.wearout.steps.input;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.core.lifetimes.Units;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.NumberColumn;
import org.wearout.steps.table.TextColumn;
import org.wearout.steps.warning.WarningCode;

/** The column that says which rows are one unit, in every step that has one. */
public final class UnitColumn {
  public static final Option<String> OPTION =
      Options.column(
              "id",
              "Unit id",
              "Choose it if a unit has several rows: one for each repair, or for each spell in which its covariates stayed"
                  + " the same. Errors then count units, not rows. With none chosen, each row is a unit of its own.",
              Ports.TABLE,
              ColumnType.PLAIN)
          .in("Lifetimes")
          .asOutcome();

  /** With fewer units, or fewer that failed, errors by unit are clearly too small. */
  private static final int ENOUGH_UNITS = 30;

  private static final int ENOUGH_FAILED = 10;

  private UnitColumn() {}

  /** The units of a column's rows. A row without an id is a unit by itself. */
  public static Units units(Column ids) {
    if (ids instanceof NumberColumn numbers) {
      return Units.ofValues(numbers.values());
    }
    TextColumn text = ids.asText();
    int[] codes = text.codes().clone();
    Arrays.setAll(codes, row -> codes[row] < 0 ? text.levels().size() + row : codes[row]);
    return Units.of(codes);
  }

  /** Screens the rows. Once every reader has done so, the supplier gives the kept rows' units. */
  public static Supplier<Optional<Units>> screen(Rows rows, String name) {
    if (name.isEmpty()) {
      return Optional::empty;
    }
    rows.dropMissing(name);
    return () -> Optional.of(units(rows.column(name).select(rows.kept())));
  }

  /** Refuses or warns where the units are too few for errors that rest on their spread. */
  public static void requireEnough(Call call, Units units, IntPredicate failed) {
    String name = Words.quote(call.get(OPTION));
    long failing =
        Arrays.stream(units.totals(row -> failed.test(row) ? 1 : 0)).filter(n -> n > 0).count();
    if (units.count() < 2) {
      throw new RefusalException(
          "Every row has the same value in "
              + name
              + ", and errors by unit need several units. Choose another column under "
              + OPTION.cite()
              + ", or none.");
    }
    if (units.count() < ENOUGH_UNITS || failing < ENOUGH_FAILED) {
      call.warn(
          WarningCode.LIMITS_ROUGH,
          name
              + " has only "
              + Words.count(units.count(), "unit")
              + ", of which "
              + failing
              + " failed. Errors by unit tend to be too small with fewer than "
              + ENOUGH_UNITS
              + " units or "
              + ENOUGH_FAILED
              + " that failed, so read the limits and p-values with care.");
    }
  }

  /**
   * Refuses the first two successive rows of a unit that pass a test.
   *
   * @param inputRow the input's row for each row of the order
   * @param fault completes "Rows 1 and 2 are one unit by id, but ...", with the way out
   */
  public static void refuse(
      Setup setup,
      UnitOrder order,
      IntUnaryOperator inputRow,
      UnitOrder.PairTest test,
      String fault) {
    Optional<UnitOrder.Pair> found = order.pairs(test).findFirst();
    if (found.isPresent()) {
      throw new RefusalException(
          "Rows "
              + (inputRow.applyAsInt(found.get().earlier()) + 1)
              + " and "
              + (inputRow.applyAsInt(found.get().later()) + 1)
              + " are one unit by "
              + Words.quote(setup.get(OPTION))
              + ", but "
              + fault);
    }
  }

  /** Refuses rows of one unit that cover the same ages. */
  public static void refuseOverlap(
      Setup setup,
      UnitOrder order,
      IntUnaryOperator inputRow,
      double[] entry,
      IntToDoubleFunction exit) {
    refuse(
        setup,
        order,
        inputRow,
        (earlier, later) -> Ties.before(entry[later], exit.applyAsDouble(earlier)),
        "their ages overlap, and a single history is needed here. Let each row enter at the age at which the"
            + " one before ended, under "
            + LifetimeOptions.ENTRY.cite()
            + ", or give parts that run side by side an id each.");
  }

  /** Warns where the life that a unit has used rests on ages that no row covers. */
  public static void warnOfGaps(Call call, Sample sample, UnitOrder order) {
    Lifetimes ages = sample.lifetimes();
    int[] rows =
        IntStream.concat(
                IntStream.range(0, order.units().count())
                    .map(order::first)
                    .filter(row -> ages.entry()[row] > 0),
                order
                    .pairs((earlier, later) -> Ties.before(ages.exit(earlier), ages.entry()[later]))
                    .mapToInt(UnitOrder.Pair::later))
            .sorted()
            .toArray();
    if (rows.length > 0) {
      call.warn(
          WarningCode.ASSUMPTION_UNCHECKED,
          "The life that a unit has used depends on its whole history, but the time before "
              + Words.count(rows.length, "row")
              + " is not covered (first, row "
              + (sample.rows().kept()[rows[0]] + 1)
              + "). A unit's first values are taken to hold from new, and later ones until the next row begins.");
    }
  }
}
