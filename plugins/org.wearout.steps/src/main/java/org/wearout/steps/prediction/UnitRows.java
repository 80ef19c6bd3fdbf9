package org.wearout.steps.prediction;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.wearout.core.RefusalException;
import org.wearout.core.history.CumulativeModel;
import org.wearout.core.history.History;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.lifetimes.UnitOrder;
import org.wearout.core.model.LifeCurve;
import org.wearout.core.model.SurvivalModel;
import org.wearout.steps.Setup;
import org.wearout.steps.input.LifetimeOptions;
import org.wearout.steps.input.PresentAge;
import org.wearout.steps.input.UnitColumn;
import org.wearout.steps.input.UsualColumn;
import org.wearout.steps.option.Option;
import org.wearout.steps.table.Frame;

/** The rows of a table by unit, so that each unit has one prediction, in its last row. */
final class UnitRows {
  static final Option<String> ID =
      UnitColumn.OPTION
          .in("Predictions")
          .described(
              "Unit id",
              "Choose it if a unit has several rows. Its last row then gets the prediction, made from its whole history, and earlier"
                  + " rows get only a risk score. The whole table is held in memory.");

  static final Option<String> ENTRY =
      LifetimeOptions.ENTRY
          .in("Predictions")
          .described(
              "Entry age",
              "With a unit id, the age at which each row begins. With none chosen, a column named entry is used if there is one.")
          .asAdvanced();

  /** Stands for the present age in a row that a later one of its unit follows. */
  static final double EARLIER = -2;

  private static final Remark GAP =
      new Remark(
          Remark.Kind.DOUBT,
          "part of the unit's history is not covered by a usable row, and the nearest values stand in");

  private final UnitOrder order;
  private final double[] entry;
  private final double[] end;

  /** The column of entry ages, or blank. */
  static String entry(Setup setup) {
    if (setup.get(ID).isEmpty() && !setup.get(ENTRY).isEmpty()) {
      throw new RefusalException(
          ENTRY.cite() + " is used only with " + ID.cite() + ". Choose both, or neither.");
    }
    return setup.get(ID).isEmpty() ? "" : UsualColumn.find(setup, ENTRY, "entry");
  }

  /** Refuses a unit whose rows make no single history. The frame is the whole table. */
  UnitRows(Setup setup, PresentAge age, Frame table) {
    String start = entry(setup);
    end = table.numbers(age.column());
    entry = start.isEmpty() ? new double[end.length] : table.numbers(start);
    order =
        UnitOrder.of(UnitColumn.units(table.column(setup.get(ID))), start.isEmpty() ? end : entry);
    UnitColumn.refuse(
        setup,
        order,
        row -> row,
        (earlier, later) ->
            !(entry[earlier] >= 0 && end[earlier] >= 0 && entry[later] >= 0 && end[later] >= 0),
        "an age in one of them is missing or negative, so they cannot be put in order. Correct it.");
    if (start.isEmpty() && age.outcome().isEmpty()) {
      // Present ages alone are readings of one unit, each of which covers the time since the last.
      order
          .pairs((earlier, later) -> Ties.before(end[earlier], end[later]))
          .forEach(pair -> entry[pair.later()] = end[pair.earlier()]);
    }
    UnitColumn.refuseOverlap(setup, order, row -> row, entry, row -> end[row]);
  }

  boolean isLast(int row) {
    return order.last(order.units().ofRows()[row]) == row;
  }

  /**
   * The life of a row's unit if it is the last, whose values must be known, or else the row's own.
   */
  LifeCurve life(SurvivalModel model, IntFunction<double[]> values, int row, List<Remark> remarks) {
    if (!isLast(row)) {
      return model.curve(values.apply(row));
    }
    History history = new History();
    double covered = 0;
    boolean gap = false;
    for (int own : order.rows(order.units().ofRows()[row])) {
      double[] spell = values.apply(own);
      if (Arrays.stream(spell).noneMatch(Double::isNaN)) {
        history.add(entry[own], spell);
        gap |= Ties.before(covered, entry[own]);
        covered = end[own];
      }
    }
    if (gap && CumulativeModel.of(model).isPresent()) {
      remarks.add(GAP);
    }
    return history.life(model);
  }
}
