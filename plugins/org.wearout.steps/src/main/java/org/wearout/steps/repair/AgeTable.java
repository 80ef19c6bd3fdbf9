package org.wearout.steps.repair;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;
import org.wearout.core.repair.Histories;
import org.wearout.steps.Call;
import org.wearout.steps.input.Amounts;
import org.wearout.steps.input.Events;
import org.wearout.steps.input.Rows;
import org.wearout.steps.life.Groups;
import org.wearout.steps.register.Exclusions;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.Frame;
import org.wearout.steps.warning.WarningCode;

/** Reads a table that has a row for each repair and for each end of watch. */
final class AgeTable {
  private final Call call;
  private final Rows rows;
  private final Optional<Column> ids;
  private final double[] ages;
  private final double[] events;
  private final int[] codes;
  private final double[] entry;
  private final double[] end;

  private AgeTable(Call call) {
    this.call = call;
    rows =
        Rows.load(
            call,
            RepairOptions.TABLE,
            Stream.of(
                    RepairOptions.ID,
                    RepairOptions.AGE,
                    RepairOptions.EVENT,
                    RepairOptions.ENTRY,
                    RepairOptions.COST,
                    RepairOptions.GROUP)
                .map(call::get)
                .toList());
    ids = Optional.of(call.get(RepairOptions.ID)).filter(name -> !name.isEmpty()).map(rows::column);
    ids.ifPresent(column -> rows.dropMissing(call.get(RepairOptions.ID)));
    ages = Amounts.nonNegative(rows, call.get(RepairOptions.AGE));
    events =
        Events.read(call, rows, call.get(RepairOptions.EVENT), RepairOptions.EVENT_VALUE, false);
    codes =
        ids.map(column -> Arrays.stream(column.asText().codes()).map(code -> code + 1).toArray())
            .orElseGet(() -> new int[rows.size()]);
    entry = new double[Arrays.stream(codes).max().orElse(0) + 1];
    end = new double[entry.length];
  }

  static Fleet read(Call call) {
    return new AgeTable(call).read();
  }

  private Fleet read() {
    Groups.screen(call, rows);
    readEntries();
    readEnds();
    double[] costs = Fleet.costs(call, rows, row -> events[row] == 1);
    rows.finish();

    int[] unitOf = new int[entry.length];
    Arrays.fill(unitOf, -1);
    IntStream.Builder firsts = IntStream.builder();
    int units = 0;
    for (int row : rows.kept()) {
      if (unitOf[codes[row]] < 0) {
        unitOf[codes[row]] = units++;
        firsts.add(row);
      }
    }
    int[] first = firsts.build().toArray();
    requireOneGroup(row -> first[unitOf[codes[row]]]);
    int[][] arranged =
        Fleet.arranged(
            units,
            Arrays.stream(rows.kept()).filter(row -> events[row] == 1).toArray(),
            row -> unitOf[codes[row]],
            ages);
    int[] own = Arrays.stream(first).map(row -> codes[row]).toArray();
    double[] ends = Order.take(end, own);
    int[] open = IntStream.range(0, units).filter(unit -> Double.isNaN(ends[unit])).toArray();
    for (int unit : open) {
      ends[unit] = ages[arranged[1][arranged[0][unit + 1] - 1]];
    }
    if (open.length > 0 && units > 1) {
      call.warn(
          WarningCode.BIASED_EXCLUSION,
          Words.number(open.length)
              + " of "
              + Words.count(units, "unit")
              + " have no row for the end of watch (first in row "
              + (first[open[0]] + 1)
              + "), so each ends at its last repair. If they ran on, or if units without repairs are missing, the rate is too high and seems to rise."
              + " Add a row with the event 0 for every unit.");
    }
    boolean[] serving = new boolean[units];
    Arrays.fill(serving, true);
    Histories histories =
        new Histories(
            Order.take(entry, own),
            ends,
            arranged[0],
            Order.take(ages, arranged[1]),
            costs.length == 0 ? costs : Order.take(costs, arranged[1]),
            serving,
            true);
    return new Fleet(
        histories,
        first,
        ids,
        Fleet.groups(call, rows, first),
        call.get(RepairOptions.AGE),
        rows.kept().length,
        rows.excluded(),
        this::excluded);
  }

  private void readEntries() {
    String name = call.get(RepairOptions.ENTRY);
    if (name.isEmpty()) {
      call.schema(RepairOptions.TABLE)
          .find("entry")
          .ifPresent(
              field ->
                  call.warn(
                      WarningCode.COLUMN_UNUSED,
                      "Every unit counts as watched from new. If "
                          + Words.quote(field.name())
                          + " says when its records begin, choose it under "
                          + RepairOptions.ENTRY.cite()
                          + "."));
      return;
    }
    double[] given = rows.numbers(name);
    rows.reject(row -> given[row] < 0, Words.quote(name) + " is negative");
    Arrays.fill(entry, Double.NaN);
    for (int row : rows.kept()) {
      entry[codes[row]] =
          Double.isNaN(entry[codes[row]]) || given[row] < entry[codes[row]]
              ? given[row]
              : entry[codes[row]];
    }
    Arrays.setAll(entry, code -> Double.isNaN(entry[code]) ? 0 : entry[code]);
    rows.reject(
        row -> Ties.before(ages[row], entry[codes[row]]),
        "the age lies before the unit's start of watch in " + Words.quote(name));
  }

  private void readEnds() {
    Arrays.fill(end, Double.NaN);
    for (int row : rows.kept()) {
      if (events[row] == 0) {
        if (ids.isEmpty() && !Double.isNaN(end[0])) {
          throw new RefusalException(
              "Row "
                  + (row + 1)
                  + " holds a second end of watch, so the table has several units. Choose the column that tells them apart under "
                  + RepairOptions.ID.cite()
                  + ".");
        }
        end[codes[row]] = end[codes[row]] > ages[row] ? end[codes[row]] : ages[row];
      }
    }
    rows.reject(
        row -> Ties.before(end[codes[row]], ages[row]),
        "the repair lies after its unit's end of watch; "
            + Words.quote(call.get(RepairOptions.AGE))
            + " must count from new, not from the previous repair");
    rows.drop(
        row -> !Ties.before(entry[codes[row]], ages[row]),
        "its age is that at which the watch starts");
  }

  private void requireOneGroup(IntUnaryOperator firstRow) {
    String name = call.get(RepairOptions.GROUP);
    if (name.isEmpty()) {
      return;
    }
    int[] levels = rows.column(name).asText().codes();
    for (int row : rows.kept()) {
      if (levels[row] != levels[firstRow.applyAsInt(row)]) {
        throw new RefusalException(
            "Rows "
                + (firstRow.applyAsInt(row) + 1)
                + " and "
                + (row + 1)
                + " are of one unit but differ in "
                + Words.quote(name)
                + ". A group holds whole units: correct the rows, or choose another column under "
                + RepairOptions.GROUP.cite()
                + ".");
      }
    }
  }

  private Frame excluded() {
    Exclusions left = new Exclusions("table", "row", ids, rows.column(call.get(RepairOptions.AGE)));
    rows.forEachReason(left::drop);
    return Exclusions.frame(left);
  }
}
