package org.wearout.steps.builder;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.wearout.steps.Call;
import org.wearout.steps.input.Rows;
import org.wearout.steps.option.ColumnGuess;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.register.Dates;
import org.wearout.steps.register.ExclusionBias;
import org.wearout.steps.register.Exclusions;
import org.wearout.steps.register.Overview;
import org.wearout.steps.register.Register;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.register.Window;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.warning.WarningCode;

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
          .in("Inspections")
          .guessing(ColumnGuess.named("working", "ok", "good", "passed"));
  static final Option<String> FIRST_FAILED =
      Options.column(
              "firstFailed",
              "First seen failed",
              "The date of an inspection that found the unit failed; blank if there was none. It is in the same table. Of several rows for a unit, the earliest counts.",
              RegisterOptions.FAILURES,
              ColumnType.DATED)
          .in("Inspections")
          .guessing(ColumnGuess.named("fail*", "found", "bad").without("working"));
  static final List<Option<String>> DATES = List.of(LAST_WORKING, FIRST_FAILED);

  private static final int NEVER = Integer.MAX_VALUE;

  private final Register register;
  private final InspectionRecords records;
  private final boolean everyVisit;
  private final int[] working;
  private final int[] firstWorking;
  private final int[] failed;
  private final BitSet failedInTime = new BitSet();
  private final Exclusions exclusions;

  /**
   * Reads and screens the units. Records of the last inspection alone cannot be cut at an edge of
   * the window without bias, so an edge that they cross is not applied.
   */
  static Inspections read(Call call, Rows rows) {
    Window window = Window.open(call.settings());
    Register register = new Register(call, rows, window);
    InspectionRecords records = InspectionRecords.read(call, register);
    Inspections inspections = new Inspections(register, records);
    call.progress().check();
    Window wider = inspections.everyVisit ? window : inspections.widen(call);
    if (!wider.equals(window)) {
      inspections = new Inspections(new Register(call, rows, wider), records);
    }
    call.progress().check();
    inspections.screen(call);
    return inspections;
  }

  private Inspections(Register register, InspectionRecords records) {
    this.register = register;
    this.records = records;
    everyVisit = records.listEveryVisit();
    Dates good = records.good();
    Dates bad = records.bad();
    int[] units = records.log().units();
    exclusions = new Exclusions("failures", "inspection", records.log().ids(), bad.column());
    if (records.log().separate()) {
      records.log().rows().strays().forEach(exclusions::setAside);
    }
    exclusions.drop(row -> units[row] < 0, "id not in the register");
    working = new int[register.size()];
    firstWorking = new int[register.size()];
    failed = new int[register.size()];
    Arrays.fill(working, -NEVER);
    Arrays.fill(firstWorking, NEVER);
    Arrays.fill(failed, NEVER);
    BitSet unreadable = new BitSet();
    for (int row : exclusions.kept()) {
      int unit = units[row];
      if (good.known(row) && (!everyVisit || good.earliest(row) <= register.until(unit))) {
        working[unit] = Math.max(working[unit], good.earliest(row));
        if (good.earliest(row) >= register.window().eve()) {
          firstWorking[unit] = Math.min(firstWorking[unit], good.earliest(row));
        }
      }
      if (bad.known(row)) {
        failed[unit] = Math.min(failed[unit], bad.latest(row));
        if (bad.earliest(row) <= register.until(unit)) {
          failedInTime.set(unit);
        }
      }
      if (good.kind(row) == Dates.Kind.UNREADABLE || bad.kind(row) == Dates.Kind.UNREADABLE) {
        unreadable.set(unit);
      }
    }
    Exclusions left = register.exclusions();
    left.drop(unreadable::get, "inspection date is not a date");
    left.drop(unit -> working[unit] > failed[unit], "seen working after it was seen failed");
    left.drop(
        unit -> !register.installedBefore(unit, failed[unit]),
        "seen failed on or before installation");
  }

  /** The window without the edges that the records cross. */
  private Window widen(Call call) {
    Window window = register.window();
    String cure = " To apply it, connect a log of every inspection.";
    int later = records.after(window.end());
    if (later > 0) {
      call.warn(
          WarningCode.SETTING_UNUSED,
          RegisterOptions.WINDOW_END.cite()
              + " is not applied: the records hold "
              + Words.count(later, "later date")
              + ", and do not say when those units were last inspected before it. Cutting there would make lives look too long."
              + cure);
      window = window.untilToday();
    }
    long early = count(unit -> failed[unit] <= register.window().eve());
    // A few strays do not show that the register keeps its earlier failures.
    if (early > 0 && 2 * early >= count(this::mayHaveFailedEarlier)) {
      call.warn(
          WarningCode.SETTING_UNUSED,
          RegisterOptions.WINDOW_START.cite()
              + " is not applied: the register holds "
              + Words.count(early, "unit")
              + " seen failed before it, so it is taken to keep all failed units, and each counts from its installation."
              + " If some are missing, lives look too long."
              + cure);
      window = window.withoutStart();
    }
    return window;
  }

  private void screen(Call call) {
    Dates good = records.good();
    Dates bad = records.bad();
    int[] units = records.log().units();
    Exclusions left = register.exclusions();
    left.setAside(unit -> failed[unit] <= register.window().eve(), "seen failed before the window");
    left.setAside(
        unit -> entersAtVisit(unit) && firstWorking[unit] == NEVER,
        "older than the window, and not seen working in it");
    IntPredicate unseen = unit -> !hasFailed(unit) && lower(unit) <= entry(unit);
    String reason = "not inspected while under watch";
    // Some units are never visited. If most survivors seem so, their visits were not recorded.
    if (2 * count(unseen) > count(unit -> !hasFailed(unit))) {
      left.drop(unseen, reason);
    } else {
      left.setAside(unseen, reason);
    }
    left.drop(
        unit -> hasFailed(unit) && upper(unit) <= entry(unit), "seen failed on coming under watch");
    exclusions.drop(
        row -> records.log().separate() && !left.inUse(units[row]), "its unit is left out");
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
    ExclusionBias.warn(call, left, this::hasFailed);
    long doubtful = count(this::mayHaveFailedEarlier);
    if (doubtful > 0) {
      call.warn(
          WarningCode.ASSUMPTION_UNCHECKED,
          "Nothing shows that "
              + Words.count(doubtful, "unit")
              + " found failed in the window still worked at its start, but that is assumed."
              + " It is right if every unit was checked then. If failures could go unnoticed, lives look too short:"
              + " connect a log of every inspection, or add the units that failed earlier and leave "
              + RegisterOptions.WINDOW_START.cite()
              + " blank.");
    }
  }

  private long count(IntPredicate test) {
    return Arrays.stream(register.exclusions().kept()).filter(test).count();
  }

  /** Whether a failure found in the window may have happened before it. */
  private boolean mayHaveFailedEarlier(int unit) {
    int eve = register.window().eve();
    return hasFailed(unit) && failed[unit] > eve && working[unit] < eve && register.entry(unit) > 0;
  }

  private boolean hasFailed(int unit) {
    return failedInTime.get(unit);
  }

  /**
   * A unit older than the window may have failed unseen, so it counts only once it is seen working.
   */
  private boolean entersAtVisit(int unit) {
    return everyVisit && register.entry(unit) > 0;
  }

  private double entry(int unit) {
    return entersAtVisit(unit) ? register.age(unit, firstWorking[unit]) : register.entry(unit);
  }

  private double lower(int unit) {
    return working[unit] == -NEVER
        ? entry(unit)
        : Math.max(entry(unit), register.age(unit, Math.min(working[unit], register.until(unit))));
  }

  private double upper(int unit) {
    return hasFailed(unit)
        ? register.ageAtEvent(
            unit,
            register.removed(unit) ? Math.min(failed[unit], register.until(unit)) : failed[unit])
        : Double.NaN;
  }

  Register register() {
    return register;
  }

  /** The rows of the log that are left out. */
  Exclusions exclusions() {
    return exclusions;
  }

  UnitIntervals intervals() {
    return new UnitIntervals(this::entry, this::lower, this::upper);
  }

  /** Each failure stands on the day of the inspection that found it. */
  Overview overview() {
    Dates bad = records.bad();
    int[] units = records.log().units();
    BitSet found = new BitSet();
    BitSet rows = new BitSet();
    for (int row : exclusions.kept()) {
      int unit = units[row];
      if (bad.known(row)
          && bad.latest(row) == failed[unit]
          && register.exclusions().inUse(unit)
          && !found.get(unit)) {
        found.set(unit);
        rows.set(row);
      }
    }
    return new Overview(register, bad, rows::get, "Failures found");
  }
}
