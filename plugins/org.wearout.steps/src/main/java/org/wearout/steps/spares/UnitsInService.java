package org.wearout.steps.spares;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.AgeRange;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.model.SurvivalModel;
import org.wearout.core.policy.Demand;
import org.wearout.core.policy.Kinds;
import org.wearout.core.policy.WholeLife;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.input.Amounts;
import org.wearout.steps.input.CodedRows;
import org.wearout.steps.input.OutcomeColumns;
import org.wearout.steps.input.PresentAge;
import org.wearout.steps.input.Rows;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Frame;
import org.wearout.steps.warning.WarningCode;

/**
 * The working units of a table.
 *
 * @param rows their rows there
 * @param gone the units that a builder's table shows to have failed or been removed
 */
record UnitsInService(Demand.Units units, int[] rows, double gone, int excluded) {
  /**
   * Present ages that all lie below this share of the oldest training age suggest another time
   * unit.
   */
  private static final double SUSPECT_SHARE = 0.02;

  static UnitsInService read(Call call, SurvivalModel model) {
    PresentAge age = PresentAge.of(call);
    String weight = call.get(SparesForecast.WEIGHT);
    List<String> names =
        Stream.of(model.coding().names(), age.columns(), List.of(weight))
            .flatMap(List::stream)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    Rows table = Rows.load(call, Ports.TABLE, names);
    Frame frame = new Frame(table.size(), names.stream().map(table::column).toList());
    int records = table.kept().length;
    double[] counts = Amounts.positiveOrOnes(table, weight);
    table.reject(
        row -> !Weights.isCount(counts[row]),
        Words.quote(weight) + " is not a whole number of units");
    double[] ages = age.read(frame, 0);
    double[] given = table.numbers(age.column());
    table.reject(
        row -> given[row] < 0 || Double.isInfinite(given[row]),
        "the age " + Words.quote(age.column()) + " is negative or infinite");
    double[][] columns = new CodedRows(model.coding()).read(frame);
    double all =
        Arrays.stream(table.kept())
            .filter(row -> !(ages[row] < 0))
            .mapToDouble(row -> counts[row])
            .sum();
    table.drop(row -> Double.isNaN(ages[row]), "no value in " + Words.quote(age.column()));
    for (int c = 0; c < columns.length; c++) {
      double[] values = columns[c];
      table.drop(
          row -> Double.isNaN(values[row]) && ages[row] >= 0,
          Words.quote(model.coding().names().get(c))
              + " is missing, impossible or a level not seen in training");
    }
    table.finish();
    int[] rows = Arrays.stream(table.kept()).filter(row -> ages[row] >= 0).toArray();
    if (rows.length == 0) {
      throw new RefusalException(
          "None of the "
              + Words.count(records, "row")
              + " is a unit that still works. Choose the column of present ages under "
              + SparesForecast.AGE.cite()
              + ".");
    }
    Demand.Units units =
        new Demand.Units(
            Arrays.stream(columns).map(column -> Order.take(column, rows)).toArray(double[][]::new),
            Order.take(ages, rows),
            Order.take(counts, rows));
    UnitsInService read =
        new UnitsInService(
            units,
            rows,
            Arrays.stream(table.kept())
                .filter(row -> ages[row] < 0)
                .mapToDouble(row -> counts[row])
                .sum(),
            table.excluded());
    if (read.count() < all) {
      call.warn(
          WarningCode.PARTIAL_TOTAL,
          "The demand and the stock are too low: they cover only "
              + Words.number(read.count())
              + " of "
              + Words.count(all, "unit")
              + ".");
    }
    read.warnOfAges(call, age, model.ages());
    return read;
  }

  double count() {
    return Arrays.stream(units.counts()).sum();
  }

  private void warnOfAges(Call call, PresentAge age, AgeRange training) {
    if (gone > 0) {
      call.warn(
          WarningCode.REPAIR_ASSUMED,
          "The table shows "
              + Words.count(gone, "unit")
              + " as failed or removed, and no spares are counted for them. If others took their place, add those with their ages.");
    }
    if (age.outcome().isEmpty()
        && OutcomeColumns.built(call.schema(Ports.TABLE)).contains(age.column())) {
      call.warn(
          WarningCode.COLUMN_UNUSED,
          "Every row counts as a working unit, those that failed too. Leave "
              + SparesForecast.AGE.cite()
              + " empty to count only the others.");
    }
    double oldest = Arrays.stream(units.ages()).max().orElseThrow();
    if (oldest > 0 && oldest < SUSPECT_SHARE * training.last()) {
      call.warn(
          WarningCode.UNITS_DOUBTFUL,
          "No unit is older than "
              + Words.number(oldest)
              + ", while the model was fitted on ages up to "
              + Words.number(training.last())
              + ". The ages and the horizon must be in the model's unit of time.");
    }
  }

  /**
   * Each unit's chance of failing within the horizon. Refuses a model that does not reach every age
   * that is needed.
   */
  double[] chances(Call call, SurvivalModel model, Kinds kinds, double horizon) {
    double[] chances = units.chances(model, horizon, call.progress());
    String remedy = " Use a parametric model, as from Life Data Analysis or AFT Regression.";
    int[] unknown =
        IntStream.range(0, chances.length).filter(i -> Double.isNaN(chances[i])).toArray();
    if (unknown.length > 0) {
      double age = units.ages()[unknown[0]];
      throw new RefusalException(
          "The model's curve does not reach the ages of "
              + Words.count(unknown.length, "row")
              + ": row "
              + (rows[unknown[0]] + 1)
              + " needs it from "
              + Words.number(age)
              + " to "
              + Words.number(age + horizon)
              + ". A stock without those units would be too low."
              + remedy);
    }
    if (kinds.values().stream()
        .map(values -> new WholeLife(model.curve(values), model.ages()))
        .anyMatch(life -> !life.startsNew() || Double.isNaN(life.hazard(horizon)))) {
      throw new RefusalException(
          "The model's curve does not cover the ages from 0 to "
              + Words.number(horizon)
              + ", which a replacement goes through."
              + remedy);
    }
    double first =
        IntStream.range(0, chances.length).mapToDouble(i -> units.counts()[i] * chances[i]).sum();
    double beyond =
        IntStream.range(0, chances.length)
            .filter(i -> units.ages()[i] + horizon / 2 > model.ages().last() && chances[i] < 0.9)
            .mapToDouble(i -> units.counts()[i] * chances[i])
            .sum();
    if (beyond > 0.25 * first) {
      call.warn(
          WarningCode.EXTRAPOLATION,
          Words.percent(beyond / first)
              + " of the first failures are of units that spend most of the horizon beyond the oldest age in training, "
              + Words.number(model.ages().last())
              + ".");
    }
    if (first == 0) {
      call.warn(
          WarningCode.NO_FAILURES,
          "The model gives no unit any chance of failing within the horizon, which does not prove that none will. Take a longer horizon, or a smooth model.");
    }
    return chances;
  }
}
