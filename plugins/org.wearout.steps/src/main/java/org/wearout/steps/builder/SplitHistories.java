package org.wearout.steps.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Ties;
import org.wearout.steps.Call;
import org.wearout.steps.Setup;
import org.wearout.steps.input.PresentAge;
import org.wearout.steps.input.Rows;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.register.AgeUnit;
import org.wearout.steps.register.Exclusions;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.Register;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Column;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Frame;
import org.wearout.steps.table.Layout;
import org.wearout.steps.warning.WarningCode;

/**
 * The LTRC Builder's rows where a unit's watch is cut at its repairs, at its changes, or at both.
 */
final class SplitHistories {
  static final Option<Boolean> REPAIRS =
      Options.toggle(
              "splitAtRepairs",
              "A new row after each repair",
              "For units that are repaired and run on. Every failure ends a row, the next row enters at that age, and earlier_failures counts"
                  + " the unit's failures in the window before it. Choose the unit id in the nodes that follow.",
              false)
          .in("Output");

  /** A row. Its ages are in years, and {@code failures} share its exit age. */
  private record Spell(
      int unit, double entry, double exit, int failures, int earlier, int changes) {}

  private final Call call;
  private final FailureHistory history;
  private final Optional<Changes> changes;
  private final List<Spell> spells = new ArrayList<>();

  static boolean asked(Setup setup) {
    return setup.get(REPAIRS) || setup.connected(Changes.PORT);
  }

  /** Checks the settings, and gives the columns that come after the builder's usual ones. */
  static List<Field> fields(Setup setup) {
    List<Field> fields = new ArrayList<>();
    if (asked(setup)) {
      setup.column(RegisterOptions.ID);
    }
    if (setup.get(REPAIRS)) {
      fields.add(new Field(PresentAge.REPAIRS, ColumnType.WHOLE));
    }
    if (setup.connected(Changes.PORT)) {
      if (setup.get(LtrcBuilder.COUNTS) && !setup.get(REPAIRS)) {
        throw new RefusalException(
            "Failure counts cover a unit's whole watch, but its rows end at its first failure. With changes, switch on "
                + REPAIRS.cite()
                + " or switch off "
                + LtrcBuilder.COUNTS.cite()
                + ".");
      }
      fields.addAll(Changes.fields(setup));
    }
    return fields;
  }

  /** The rows are the register's, with {@link Changes#firstValues}. */
  SplitHistories(Call call, FailureHistory history, Rows rows) {
    this.call = call;
    this.history = history;
    changes =
        call.connected(Changes.PORT)
            ? Optional.of(new Changes(call, history.register(), rows))
            : Optional.empty();
    boolean repaired = call.get(REPAIRS);
    for (int unit : history.register().exclusions().kept()) {
      call.progress().check();
      cut(unit, repaired);
    }
    int tied = spells.stream().mapToInt(spell -> Math.max(0, spell.failures - 1)).sum();
    if (tied > 0) {
      call.warn(
          WarningCode.COARSE_AGES,
          Words.count(tied, "failure")
              + " came at the same age as the unit's failure before: on one day, or in one year of a log kept by year. A row holds one event, so they"
              + " are not counted as events. If they are failures of their own, rates from these rows are too low; the Renewal Planner counts them.");
    }
  }

  private void cut(int unit, boolean repaired) {
    Register register = history.register();
    double[] failures =
        IntStream.range(0, repaired ? history.count(unit) : Math.min(1, history.count(unit)))
            .mapToDouble(failure -> history.age(unit, failure))
            .sorted()
            .toArray();
    double[] changed = changes.map(all -> all.ages(unit)).orElse(new double[0]);
    double end =
        repaired || failures.length == 0
            ? register.ageAtEvent(unit, register.until(unit))
            : failures[0];
    double from = register.entry(unit);
    int earlier = 0;
    do {
      int made = Ties.countUpTo(changed, from);
      double to =
          Math.min(
              earlier < failures.length ? failures[earlier] : end,
              made < changed.length ? changed[made] : end);
      int reached = Ties.countUpTo(failures, to);
      spells.add(new Spell(unit, from, to, reached - earlier, earlier, made));
      earlier = reached;
      from = to;
    } while (Ties.before(from, end));
  }

  /** Each row's unit. */
  int[] units() {
    return spells.stream().mapToInt(Spell::unit).toArray();
  }

  int events() {
    return (int) spells.stream().filter(spell -> spell.failures > 0).count();
  }

  Frame frame() {
    AgeUnit scale = call.get(AgeUnit.OPTION);
    Layout<Spell> usual =
        Layout.<Spell>of()
            .number("entry", spell -> scale.of(spell.entry))
            .number("exit", spell -> scale.of(spell.exit))
            .whole("event", spell -> Math.min(1, spell.failures));
    if (call.get(LtrcBuilder.COUNTS)) {
      usual =
          usual
              .whole("failures", Spell::failures)
              .number("time_observed", spell -> scale.of(spell.exit - spell.entry));
    }
    int[] units = units();
    List<Column> columns =
        new ArrayList<>(
            InServiceColumn.after(usual.frame(spells), call, history.register(), units).columns());
    if (call.get(REPAIRS)) {
      columns.addAll(
          Layout.<Spell>of().whole(PresentAge.REPAIRS, Spell::earlier).frame(spells).columns());
    }
    changes.ifPresent(
        all ->
            columns.addAll(all.columns(units, spells.stream().mapToInt(Spell::changes).toArray())));
    return new Frame(units.length, columns);
  }

  Frame excluded() {
    return changes
        .map(
            all ->
                Exclusions.frame(
                    history.register().exclusions(), history.exclusions(), all.exclusions()))
        .orElseGet(history::excluded);
  }

  String sentence() {
    return "The units' histories are split into "
        + Words.count(spells.size(), "row")
        + ", with "
        + Words.count(events(), "failure")
        + ". In the nodes that follow, choose "
        + Words.quote(call.get(RegisterOptions.ID))
        + " as the unit id."
        + (changes.isPresent()
            ? " The column changes counts a unit's changes before each row."
            : "");
  }
}
