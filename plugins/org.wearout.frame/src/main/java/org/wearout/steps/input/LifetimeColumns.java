package org.wearout.steps.input;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wearout.core.RefusalException;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.steps.Call;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.option.Option;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.Schema;

/**
 * The columns that hold a table's lifetimes; a name is blank where there is none. Either {@code
 * exit} or both {@code lower} and {@code upper} are named.
 */
public record LifetimeColumns(
    String entry,
    String exit,
    String event,
    String eventValue,
    String lower,
    String upper,
    String weight) {

  /** What a method asks of its lifetimes. */
  public enum Need {
    /** Exact failure ages: an interval is refused. */
    EXACT,
    /** Ages above 0, since their logarithm is taken. */
    POSITIVE,
    /** At least two rows and one failure. */
    FAILURES,
    /**
     * The step finds its errors by {@link Sample#units}. Without this or {@link #HISTORIES}, the
     * rows of a unit are joined into one, and refused if they cannot be.
     */
    BY_UNIT,
    /**
     * The step follows a unit whose covariates change, by {@link Sample#histories}. Where none do,
     * and without {@link #BY_UNIT}, the rows are joined.
     */
    HISTORIES,
    /** The step has an option of its own with the key of {@link UnitColumn#OPTION}. */
    OWN_ID
  }

  /** Finds the columns from the {@link LifetimeOptions}, with the builders' names as defaults. */
  public static LifetimeColumns of(Setup setup) {
    Schema schema = setup.schema(Ports.TABLE);
    LifetimeOptions.Form form = setup.get(LifetimeOptions.FORM);
    boolean interval = form == LifetimeOptions.Form.INTERVAL;
    if (form == LifetimeOptions.Form.BUILDER) {
      // A builder's own columns come before any that differ from its names in case.
      Predicate<String> has =
          Stream.of("lower", "exit").anyMatch(schema::has)
                  && Stream.of("upper", "event").anyMatch(schema::has)
              ? schema::has
              : name -> schema.find(name).isPresent();
      interval = has.test("lower") && has.test("upper");
      if (interval == (has.test("exit") && has.test("event"))) {
        throw new RefusalException(
            "The table has "
                + (interval
                    ? "both the columns exit and event and"
                    : "neither the columns exit and event nor")
                + " the columns lower and upper. Put "
                + (interval ? "just one" : "a")
                + " builder before this step, or choose the columns under "
                + Words.quote(LifetimeOptions.FORM.label())
                + " (--exit and --event, or --lower and --upper).");
      }
    }
    // "Entry" may be anything, unless "Exit" or "Lower" stands beside it.
    String last = interval ? "lower" : "exit";
    boolean usualEntry =
        schema.has("entry") || (!schema.has(last) && schema.find(last).isPresent());
    String entry =
        usualEntry ? find(setup, LifetimeOptions.ENTRY, false) : setup.get(LifetimeOptions.ENTRY);
    String weight = setup.get(LifetimeOptions.WEIGHT);
    return interval
        ? new LifetimeColumns(
            entry,
            "",
            "",
            "",
            find(setup, LifetimeOptions.LOWER, true),
            find(setup, LifetimeOptions.UPPER, true),
            weight)
        : new LifetimeColumns(
            entry,
            find(setup, LifetimeOptions.EXIT, true),
            find(setup, LifetimeOptions.EVENT, !setup.get(LifetimeOptions.EVENT_VALUE).isEmpty()),
            setup.get(LifetimeOptions.EVENT_VALUE),
            "",
            "",
            weight);
  }

  private static String find(Setup setup, Option<String> option, boolean required) {
    return required
        ? UsualColumn.require(setup, option, option.key())
        : UsualColumn.find(setup, option, option.key());
  }

  public boolean intervals() {
    return exit.isEmpty();
  }

  /** The columns to load. */
  public List<String> names() {
    return Stream.of(entry, exit, event, lower, upper, weight)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /**
   * Screens the rows. Once every reader has done so, the supplier gives the kept rows' lifetimes.
   */
  public Supplier<Lifetimes> screen(Call call, Rows rows, Set<Need> needs) {
    return new LifetimeReader(this, call, rows, needs)::lifetimes;
  }
}
