package org.wearout.steps.input;

import java.util.List;
import java.util.Optional;
import org.wearout.steps.Ports;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.ColumnGuess;
import org.wearout.steps.option.Guess;
import org.wearout.steps.option.Guesses;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;
import org.wearout.steps.table.Schema;

/** The options of every step that reads lifetimes. */
public final class LifetimeOptions {
  private static final String SECTION = "Lifetimes";
  private static final Guess LOWER_AGE = ColumnGuess.named("lower", "left").numeric();
  private static final Guess UPPER_AGE = ColumnGuess.named("upper", "right");

  /** How a table states its lifetimes. */
  public enum Form implements Choice {
    @Shown(
        label = "From a builder",
        help = "The columns that the LTRC Builder or the Interval Builder added.")
    BUILDER,
    @Shown(
        label = "Exit age and event",
        help = "The age at failure or when last seen, and a column that says which.")
    EXIT,
    @Shown(label = "Lower and upper age", help = "The failure lies between two ages.")
    INTERVAL
  }

  public static final Option<Form> FORM = form(List.of(Form.values()));

  public static final Option<String> ENTRY =
      age(
          "entry",
          "Entry age",
          "The age at which each unit came under watch, if failures before then would not be known. With none chosen,"
              + " a column named entry is used if there is one; otherwise units are watched from new.");

  public static final Option<String> EXIT =
      age(
              "exit",
              "Exit age",
              "The age at failure or, for a unit that has not failed, when it was last seen working.")
          .when(FORM, Form.EXIT)
          .guessing(Guesses.AGE)
          .asOutcome();

  public static final Option<String> EVENT =
      Options.column(
              "event",
              "Event",
              "Says whether the unit failed at its exit age: true or 1 for a failure, false or 0 for a survivor. With none"
                  + " chosen, a column named event is used if there is one; otherwise every unit counts as failed.",
              Ports.TABLE,
              ColumnType.PLAIN)
          .in(SECTION)
          .when(FORM, Form.EXIT)
          .guessing(Guesses.EVENT)
          .asOutcome();

  public static final Option<String> EVENT_VALUE =
      Options.text(
              "eventValue",
              "Value that means failure",
              "Needed when the event column holds anything but true and false, or 0 and 1: for example 2, or Failed."
                  + " Divide several by commas. Every other value counts as a survivor, and so does a blank"
                  + " unless survivors have a value of their own.",
              "")
          .in(SECTION)
          .when(FORM, Form.EXIT)
          .levelOf(EVENT);

  public static final Option<String> LOWER =
      age(
              "lower",
              "Lower age",
              "The last age at which the unit was known to work. Missing or 0 if it was never seen working.")
          .when(FORM, Form.INTERVAL)
          .guessing(LOWER_AGE)
          .asOutcome();

  public static final Option<String> UPPER =
      age(
              "upper",
              "Upper age",
              "The first age at which the unit was known to have failed. Missing or Inf for a survivor; equal to the lower"
                  + " age for an exact failure.")
          .when(FORM, Form.INTERVAL)
          .guessing(UPPER_AGE)
          .asOutcome();

  public static final Option<String> WEIGHT =
      age(
              "weight",
              "Weight",
              "How many identical units each row stands for. With none chosen, each row is one unit.")
          .asAdvanced()
          .asOutcome();

  /** For a step that takes failures known only within an interval. */
  public static final List<Option<?>> ANY =
      List.of(
          FORM,
          ENTRY,
          EXIT,
          EVENT,
          EVENT_VALUE,
          LOWER,
          UPPER,
          UnitColumn.OPTION,
          WEIGHT,
          Rows.INVALID);

  /** For a step that needs exact failure ages. */
  public static final List<Option<?>> EXACT =
      List.of(
          form(List.of(Form.BUILDER, Form.EXIT)),
          ENTRY,
          EXIT,
          EVENT,
          EVENT_VALUE,
          UnitColumn.OPTION,
          WEIGHT,
          Rows.INVALID);

  private LifetimeOptions() {}

  private static Option<Form> form(List<Form> forms) {
    return Options.choice(
            "lifetimes",
            "Lifetimes",
            "Where the table holds each unit's lifetime.",
            forms,
            Form.BUILDER)
        .in(SECTION)
        .guessing(columns -> likelyForm(columns).filter(forms::contains).map(Form::id));
  }

  /** Nothing needs guessing after a builder. */
  private static Optional<Form> likelyForm(List<Field> columns) {
    Schema schema = new Schema(columns);
    if ((schema.has("exit") && schema.has("event"))
        || (schema.has("lower") && schema.has("upper"))) {
      return Optional.empty();
    }
    return LOWER_AGE.from(columns).isPresent() && UPPER_AGE.from(columns).isPresent()
        ? Optional.of(Form.INTERVAL)
        : Guesses.AGE.from(columns).map(age -> Form.EXIT);
  }

  private static Option<String> age(String key, String label, String help) {
    return Options.column(key, label, help, Ports.TABLE, ColumnType.NUMERIC).in(SECTION);
  }
}
