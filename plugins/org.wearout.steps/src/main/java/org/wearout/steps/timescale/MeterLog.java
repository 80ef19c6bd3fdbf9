package org.wearout.steps.timescale;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Order;
import org.wearout.steps.Call;
import org.wearout.steps.Setup;
import org.wearout.steps.input.Rows;
import org.wearout.steps.register.UnitLog;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;

/**
 * The usable meter readings, grouped by unit and in order of age.
 *
 * @param order the rows of the readings; those of the unit in row i of the first table are {@code
 *     start[i]} up to {@code start[i + 1]}
 * @param ages by row of the readings, as is {@code usage} for each meter
 */
record MeterLog(int[] start, int[] order, double[] ages, double[][] usage) {
  private static final String OF_READINGS = " of the meter readings";

  static void check(Setup setup) {
    setup
        .schema(TimeScaleOptions.READINGS)
        .require(idColumn(setup), ColumnType.PLAIN, TimeScaleOptions.READING_ID.cite());
    timeColumn(setup);
    if (dated(setup)) {
      setup.column(TimeScaleOptions.INSTALLED);
      if (setup.get(TimeScaleOptions.TIME_UNIT) == TimeScaleOptions.AgesIn.OTHER) {
        throw new RefusalException(
            "Readings with dates need "
                + TimeScaleOptions.TIME_UNIT.cite()
                + ": the unit of the ages in the table, as chosen in the builder.");
      }
    }
  }

  private static boolean dated(Setup setup) {
    return setup.get(TimeScaleOptions.READ_AT) == TimeScaleOptions.ReadAt.DATE;
  }

  private static String idColumn(Setup setup) {
    String unitId = setup.column(TimeScaleOptions.ID);
    return setup.get(TimeScaleOptions.READING_ID).isEmpty()
        ? unitId
        : setup.get(TimeScaleOptions.READING_ID);
  }

  private static String timeColumn(Setup setup) {
    return setup.column(
        dated(setup) ? TimeScaleOptions.READING_DATE : TimeScaleOptions.READING_AGE);
  }

  /** Reads and screens the readings, and screens the units' ids and dates. */
  static MeterLog read(Call call, Rows units, boolean positive) {
    String unitId = call.column(TimeScaleOptions.ID);
    UnitLog register = new UnitLog(units.column(unitId));
    units.dropMissing(unitId);
    units.reject(
        register.duplicates()::get,
        "the id " + Words.quote(unitId) + " is also another row's, so the readings fit both");
    List<String> meters = call.get(TimeScaleOptions.READING_USAGE);
    Rows log =
        Rows.load(
            call,
            TimeScaleOptions.READINGS,
            Stream.concat(Stream.of(idColumn(call), timeColumn(call)), meters.stream()).toList());
    int[] unit = register.units(log.column(idColumn(call)), call.progress());
    log.drop(
        r -> unit[r] < 0,
        Words.quote(idColumn(call)) + OF_READINGS + " names no unit of the first table");
    double[] ages =
        dated(call) ? agesAtDates(call, units, log, unit) : log.numbers(timeColumn(call));
    IntPredicate wanted = r -> unit[r] >= 0 && units.inUse(unit[r]);
    String time = Words.quote(timeColumn(call)) + OF_READINGS;
    log.drop(r -> wanted.test(r) && !Double.isFinite(ages[r]), "no usable value in " + time);
    log.reject(r -> wanted.test(r) && ages[r] < 0, time + " lies before the unit was new");
    double[][] usage = meters.stream().map(log::numbers).toArray(double[][]::new);
    for (String name : meters) {
      double[] values = log.numbers(name);
      String meter = Words.quote(name) + OF_READINGS;
      log.drop(r -> wanted.test(r) && Double.isNaN(values[r]), "no value in " + meter);
      log.reject(
          r -> wanted.test(r) && (values[r] < 0 || Double.isInfinite(values[r])),
          meter + " is negative or infinite");
      log.drop(
          r -> wanted.test(r) && ages[r] == 0 && values[r] > 0,
          meter
              + " is above 0 at age 0, which counts as early usage; if the meter was not new, take that value off all its readings");
      if (positive) {
        log.drop(
            r -> wanted.test(r) && values[r] == 0 && ages[r] > 0,
            meter + " is still 0, which the multiplicative scale cannot take");
      }
    }
    if (log.kept().length == 0 && units.kept().length > 0) {
      throw new RefusalException(
          log.size() == 0
              ? "The table of meter readings has no rows. Leave it out, and choose "
                  + TimeScaleOptions.USAGE.cite()
                  + " instead."
              : "No meter reading can be used. Check that "
                  + Words.quote(idColumn(call))
                  + " holds the units' ids, and that the readings have values.");
    }
    if (units.kept().length > 0) {
      log.finish("meter reading");
    }
    return grouped(
        Arrays.stream(log.kept()).filter(wanted).toArray(), unit, units.size(), ages, usage);
  }

  private static double[] agesAtDates(Call call, Rows units, Rows log, int[] unit) {
    String name = call.column(TimeScaleOptions.INSTALLED);
    double[] installed = UnitLog.days(call, units.column(name));
    units.drop(i -> Double.isNaN(installed[i]), "no date in " + Words.quote(name));
    double[] ages = UnitLog.days(call, log.column(timeColumn(call)));
    double days = call.get(TimeScaleOptions.TIME_UNIT).days();
    Arrays.setAll(ages, r -> unit[r] < 0 ? Double.NaN : (ages[r] - installed[unit[r]]) / days);
    return ages;
  }

  private static MeterLog grouped(
      int[] rows, int[] unit, int units, double[] ages, double[][] usage) {
    int[] start = new int[units + 1];
    for (int row : rows) {
      start[unit[row] + 1]++;
    }
    for (int i = 0; i < units; i++) {
      start[i + 1] += start[i];
    }
    int[] next = start.clone();
    int[] order = new int[rows.length];
    for (int r : Order.of(Order.take(ages, rows))) {
      order[next[unit[rows[r]]]++] = rows[r];
    }
    return new MeterLog(start, order, ages, usage);
  }
}
