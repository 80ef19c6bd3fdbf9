package org.wearout.steps.builder;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearout.steps.Call;
import org.wearout.steps.chart.Chart;
import org.wearout.steps.chart.Scale;
import org.wearout.steps.chart.Series;
import org.wearout.steps.chart.XyChart;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.register.Dates;
import org.wearout.steps.register.Days;
import org.wearout.steps.register.Exclusions;
import org.wearout.steps.register.Register;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.register.Window;
import org.wearout.steps.table.ColumnType;

/**
 * For each unit, the last day on which it was seen working and the first on which it was seen
 * failed.
 */
final class Inspections {
  static final Option<String> LAST_WORKING =
      Options.column(
              "lastWorking",
              "Last seen working",
              "The date of an inspection that found the unit working; blank if there was none. It is a column of the log or, with no log connected, of the register. Of several rows for a unit, the latest counts.",
              RegisterOptions.FAILURES,
              ColumnType.DATED)
          .in("Inspections");
  static final Option<String> FIRST_FAILED =
      Options.column(
              "firstFailed",
              "First seen failed",
              "The date of an inspection that found the unit failed; blank if there was none. It is in the same table. Of several rows for a unit, the earliest counts.",
              RegisterOptions.FAILURES,
              ColumnType.DATED)
          .in("Inspections");
  static final List<Option<String>> DATES = List.of(LAST_WORKING, FIRST_FAILED);

  private static final int NEVER = Integer.MAX_VALUE;

  private final Register register;
  private final int[] working;
  private final int[] failed;
  private final Exclusions exclusions;

  Inspections(Call call, Register register) {
    this.register = register;
    Window window = register.window();
    Register.Log log = register.log(DATES);
    Dates good = Dates.read(call, log.rows().column(call.get(LAST_WORKING)), window);
    Dates bad = Dates.read(call, log.rows().column(call.get(FIRST_FAILED)), window);
    int[] units = log.units();
    exclusions = new Exclusions("failures", "inspection", log.ids(), bad.column());
    exclusions.drop(row -> units[row] < 0, "id not in the register");
    working = new int[register.size()];
    failed = new int[register.size()];
    Arrays.fill(working, -NEVER);
    Arrays.fill(failed, NEVER);
    BitSet unreadable = new BitSet();
    for (int row : exclusions.kept()) {
      int unit = units[row];
      if (good.known(row)) {
        working[unit] = Math.max(working[unit], good.earliest(row));
      }
      if (bad.known(row)) {
        failed[unit] = Math.min(failed[unit], bad.latest(row));
      }
      if (good.kind(row) == Dates.Kind.UNREADABLE || bad.kind(row) == Dates.Kind.UNREADABLE) {
        unreadable.set(unit);
      }
    }
    call.progress().check();
    Exclusions left = register.exclusions();
    left.drop(unreadable::get, "inspection date is not a date");
    left.drop(unit -> working[unit] > failed[unit], "seen working after it was seen failed");
    left.drop(
        unit -> !register.installedBefore(unit, failed[unit]),
        "seen failed on or before installation");
    left.drop(unit -> failed[unit] <= window.eve(), "seen failed before the window");
    left.drop(
        unit -> !hasFailed(unit) && lower(unit) <= register.entry(unit),
        "not inspected while under watch");
    exclusions.drop(row -> log.separate() && !left.inUse(units[row]), "its unit is left out");
    exclusions.drop(
        row ->
            left.inUse(units[row])
                && (good.kind(row) == Dates.Kind.PLACEHOLDER
                    || bad.kind(row) == Dates.Kind.PLACEHOLDER),
        "a placeholder date counts as blank");
    exclusions.drop(
        row -> left.inUse(units[row]) && bad.known(row) && !hasFailed(units[row]),
        "seen failed after the window or after removal");
    left.warn(call);
    exclusions.warn(call);
  }

  private boolean hasFailed(int unit) {
    return failed[unit] <= register.until(unit);
  }

  private double lower(int unit) {
    return working[unit] == -NEVER
        ? register.entry(unit)
        : Math.max(
            register.entry(unit),
            register.age(unit, Math.min(working[unit], register.until(unit))));
  }

  /** The rows of the log that are left out. */
  Exclusions exclusions() {
    return exclusions;
  }

  UnitIntervals intervals() {
    return new UnitIntervals(
        register::entry,
        this::lower,
        unit -> hasFailed(unit) ? register.ageAtEvent(unit, failed[unit]) : Double.NaN);
  }

  /** The failures found in each calendar year. */
  Chart chart() {
    SortedMap<Integer, Long> found =
        Arrays.stream(register.exclusions().kept())
            .filter(this::hasFailed)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    unit -> Days.year(failed[unit]), TreeMap::new, Collectors.counting()));
    int[] years =
        found.isEmpty()
            ? new int[0]
            : IntStream.rangeClosed(found.firstKey(), found.lastKey()).toArray();
    return new XyChart(
            "Failures found per year",
            Scale.of("Calendar year", Scale.Kind.WHOLE),
            Scale.of("Failures", Scale.Kind.WHOLE).from(0))
        .subtitle("Each failure stands in the year of the inspection that found it.")
        .add(
            Series.of(
                "",
                Series.Mark.BARS,
                0,
                Arrays.stream(years).asDoubleStream().toArray(),
                Arrays.stream(years).mapToDouble(year -> found.getOrDefault(year, 0L)).toArray()));
  }
}
