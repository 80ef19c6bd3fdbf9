package org.wearout.steps.repair;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.repair.Histories;
import org.wearout.steps.Call;
import org.wearout.steps.input.Rows;
import org.wearout.steps.register.AgeUnit;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.LogProfile;
import org.wearout.steps.register.Register;
import org.wearout.steps.register.Window;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Reads a register and its work orders, with ages by the calendar or by a meter. */
final class WorkOrderLog {
  private final Call call;
  private final Rows table;
  private final Register register;
  private final FailureHistory history;
  private final Rows log;
  private final boolean metered;

  private WorkOrderLog(Call call) {
    this.call = call;
    metered = !call.get(RepairOptions.METER_AT_REPAIR).isEmpty();
    table =
        FailureHistory.load(
            call,
            Stream.of(RepairOptions.GROUP, RepairOptions.METER_END, RepairOptions.METER_START)
                .map(call::get)
                .toList());
    register = new Register(call, table, Window.of(call.settings()));
    if (!call.get(RepairOptions.GROUP).isEmpty()) {
      register.exclusions().drop(table.column(call.get(RepairOptions.GROUP))::missing, "no group");
    }
    if (metered) {
      double[] last = table.numbers(call.get(RepairOptions.METER_END));
      register
          .exclusions()
          .drop(
              unit -> !(last[unit] > 0 && Double.isFinite(last[unit])), "no last reading above 0");
      if (!call.get(RepairOptions.METER_START).isEmpty()) {
        double[] first = table.numbers(call.get(RepairOptions.METER_START));
        register
            .exclusions()
            .drop(
                unit -> first[unit] < 0 || first[unit] >= last[unit],
                "first reading negative, or not below the last");
      }
    }
    history = FailureHistory.read(call, register);
    history.warnOfBunching(call);
    new LogProfile(history, call.progress()).warn(call);
    log =
        Rows.load(
            call,
            RepairOptions.LOG,
            List.of(call.get(RepairOptions.COST), call.get(RepairOptions.METER_AT_REPAIR)));
  }

  static Fleet read(Call call) {
    return new WorkOrderLog(call).read();
  }

  private Fleet read() {
    int[] units = register.exclusions().kept();
    if (units.length == 0) {
      throw new RefusalException(
          table.size() == 0
              ? "The register has no rows, so there is nothing to analyse."
              : "No unit of the register can be used. " + String.join(" ", call.warnings()));
    }
    table.drop(row -> !register.exclusions().inUse(row), "left out of the register");
    AgeUnit scale = call.get(AgeUnit.OPTION);
    double[] entry =
        Arrays.stream(units).mapToDouble(unit -> scale.of(register.entry(unit))).toArray();
    double[] end =
        Arrays.stream(units)
            .mapToDouble(unit -> scale.of(register.ageAtEvent(unit, register.until(unit))))
            .toArray();
    double[] ages = new double[log.size()];
    int[] owner = new int[log.size()];
    boolean[] serving = new boolean[units.length];
    for (int i = 0; i < units.length; i++) {
      serving[i] = !register.removed(units[i]);
      for (int k = 0; k < history.count(units[i]); k++) {
        ages[history.row(units[i], k)] = scale.of(history.age(units[i], k));
        owner[history.row(units[i], k)] = i;
      }
    }
    if (metered) {
      toReadings(units, entry, end, ages, owner);
    } else if (history.anyYearOnly()) {
      call.warn(
          WarningCode.COARSE_AGES,
          "Some repairs are known only by their year. The mean curve holds at whole years, but the trend and what a repair restores need dates.");
    }
    double[] costs = costs();
    if (log.excluded() > 0) {
      log.finish("work order");
    }
    int[][] arranged = Fleet.arranged(units.length, repairs(), row -> owner[row], ages);
    Histories histories =
        new Histories(
            entry,
            end,
            arranged[0],
            Order.take(ages, arranged[1]),
            costs.length == 0 ? costs : Order.take(costs, arranged[1]),
            serving,
            false);
    log.forEachReason(history.exclusions()::drop);
    return new Fleet(
        histories,
        units,
        Optional.of(table.column(call.get(RepairOptions.ID))),
        Fleet.groups(call, table, units),
        metered ? call.get(RepairOptions.METER_AT_REPAIR) : scale.id(),
        units.length,
        register.exclusions().count(),
        history::excluded);
  }

  /** The rows of the log that count, ascending. */
  private int[] repairs() {
    int[] rows = new int[log.size()];
    int count = 0;
    for (int row = 0; row < rows.length; row++) {
      if (log.inUse(row) && history.counts(row)) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, count);
  }

  /** A repair costs as much as all the work orders that were merged into it. */
  private double[] costs() {
    double[] own = Fleet.costs(call, log, row -> history.countedAs(row) >= 0);
    double[] costs = new double[own.length];
    for (int row = 0; row < own.length; row++) {
      int repair = history.countedAs(row);
      if (repair >= 0 && log.inUse(row)) {
        costs[repair] += own[row];
      }
    }
    return costs;
  }

  /** Replaces each calendar age by the meter's reading. */
  private void toReadings(int[] units, double[] entry, double[] end, double[] ages, int[] owner) {
    String name = call.get(RepairOptions.METER_AT_REPAIR);
    double[] readings = log.numbers(name);
    double[] last = Order.take(table.numbers(call.get(RepairOptions.METER_END)), units);
    double[] first =
        call.get(RepairOptions.METER_START).isEmpty()
            ? Arrays.stream(last).map(reading -> Double.NaN).toArray()
            : Order.take(table.numbers(call.get(RepairOptions.METER_START)), units);
    log.reject(
        row -> history.counts(row) && Ties.before(last[owner[row]], readings[row]),
        "the repair in the log lies after its unit's end of watch: "
            + Words.quote(name)
            + " is above the last reading");
    log.reject(
        row -> history.counts(row) && (readings[row] <= 0 || readings[row] <= first[owner[row]]),
        Words.quote(name) + " in the log is 0 or less, or not above its unit's first reading");
    int evenStarts = 0;
    int evenRepairs = 0;
    int backwards = 0;
    for (int i = 0; i < units.length; i++) {
      int unit = units[i];
      int[] own =
          IntStream.range(0, history.count(unit))
              .map(k -> history.row(unit, k))
              .filter(log::inUse)
              .toArray();
      int[] read = Arrays.stream(own).filter(row -> !Double.isNaN(readings[row])).toArray();
      if (Double.isNaN(first[i])) {
        first[i] =
            entry[i] * (read.length > 0 ? readings[read[0]] / ages[read[0]] : last[i] / end[i]);
        evenStarts += entry[i] > 0 ? 1 : 0;
      }
      for (int k = 1; k < read.length; k++) {
        backwards +=
            readings[read[k]] < readings[read[k - 1]] && ages[read[k]] > ages[read[k - 1]] ? 1 : 0;
      }
      for (int row : own) {
        first[i] = readings[row] <= first[i] ? readings[row] * (1 - 1e-6) : first[i];
      }
      for (int row : own) {
        ages[row] =
            Double.isNaN(readings[row])
                ? first[i] + (last[i] - first[i]) * (ages[row] - entry[i]) / (end[i] - entry[i])
                : readings[row];
      }
      evenRepairs += own.length - read.length;
      entry[i] = first[i];
      end[i] = last[i];
    }
    if (evenStarts + evenRepairs > 0) {
      warnOfEvenUse(evenStarts, evenRepairs);
    }
    if (backwards > 0) {
      call.warn(
          WarningCode.UNITS_DOUBTFUL,
          "At "
              + Words.count(backwards, "repair")
              + ", "
              + Words.quote(name)
              + " is lower than at the unit's previous one. Look for typing errors or exchanged meters.");
    }
  }

  private void warnOfEvenUse(int starts, int repairs) {
    String ofStarts = starts > 0 ? Words.count(starts, "unit") + " at the window's start" : "";
    String ofRepairs = repairs > 0 ? Words.count(repairs, "repair") : "";
    call.warn(
        WarningCode.VALUES_ASSUMED,
        "Even use was assumed to find the readings of "
            + ofStarts
            + (starts > 0 && repairs > 0 ? " and of " : "")
            + ofRepairs
            + (starts > 0
                ? ". Those at the start can be given under " + RepairOptions.METER_START.cite()
                : "")
            + ".");
  }
}
