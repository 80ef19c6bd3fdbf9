package org.wearout.steps.repair;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wearout.core.repair.Restoration;
import org.wearout.steps.Port;
import org.wearout.steps.Ports;
import org.wearout.steps.Setup;
import org.wearout.steps.input.Rows;
import org.wearout.steps.life.Groups;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.ColumnGuess;
import org.wearout.steps.option.Condition;
import org.wearout.steps.option.Guesses;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
import org.wearout.steps.register.AgeUnit;
import org.wearout.steps.register.FailureHistory;
import org.wearout.steps.register.RegisterOptions;
import org.wearout.steps.regression.Inference;
import org.wearout.steps.table.ColumnType;

/** The inputs and options of the Repair History. */
final class RepairOptions {
  static final Port TABLE =
      Ports.TABLE.described(
          "Repairs or register",
          "Without a log: a row for each repair and one for each unit's end of watch, with the unit and its age. With a log: one row per unit, with the date on which it went into service.");
  static final Port LOG =
      RegisterOptions.FAILURES
          .described(
              "Work orders", "Optional. One row per repair, with the unit's id and the date.")
          .asOptional();

  private static final String UNITS = "Units";
  private static final String METER = "Meter";
  private static final String ANALYSIS = "Analysis";

  /** The user's choice of what a repair does. */
  enum Repair implements Choice {
    @Shown(
        label = "Automatic",
        help = "As bad as old, unless repairs clearly restore a unit that wears out.")
    AUTO,
    @Shown(
        label = "As bad as old",
        help = "A repair leaves the unit as it was. This is the Crow-AMSAA model.")
    AS_OLD,
    @Shown(label = "As good as new", help = "Each repair takes the unit back to age 0.")
    AS_NEW,
    @Shown(
        label = "Kijima 1",
        help = "A repair removes a share of the wear since the previous repair.")
    KIJIMA_1,
    @Shown(label = "Kijima 2", help = "A repair removes a share of all the wear so far.")
    KIJIMA_2;

    static Repair of(Restoration kind) {
      return valueOf(kind.name());
    }
  }

  static final Option<String> ID =
      RegisterOptions.ID
          .described(
              "Unit id",
              "Says which unit a row is about. A table of ages for a single unit needs none.")
          .in(UNITS);

  static final Option<String> AGE =
      Options.column(
              "age",
              "Age",
              "The unit's age, hours or distance at the repair or at the end of watch, counted from new and not from the previous repair.",
              TABLE,
              ColumnType.NUMERIC)
          .in(UNITS)
          .whenConnected(LOG, false)
          .guessing(Guesses.AGE)
          .asOutcome();

  static final Option<String> EVENT =
      Options.column(
              "event",
              "Repair or end",
              "1 or true for a repair, and 0 or false for the end of a unit's watch. A unit without such an end is watched up to its last repair.",
              TABLE,
              ColumnType.PLAIN)
          .in(UNITS)
          .whenConnected(LOG, false)
          .guessing(Guesses.EVENT.or(ColumnGuess.named("repair*").typed(ColumnType.BOOLEAN)))
          .asOutcome();

  static final Option<String> EVENT_VALUE =
      Options.text(
              "eventValue",
              "Value for a repair",
              "The values, divided by commas, that mean a repair if they are not 1 or true. Any other ends the watch.",
              "")
          .in(UNITS)
          .whenConnected(LOG, false)
          .levelOf(EVENT);

  static final Option<String> ENTRY =
      Options.column(
              "entry",
              "Age at the start of watch",
              "Optional. The age from which a unit's repairs were recorded, on any of its rows. Without it, every unit was watched from new.",
              TABLE,
              ColumnType.NUMERIC)
          .in(UNITS)
          .whenConnected(LOG, false)
          .guessing(ColumnGuess.named("entry").numeric());

  static final Option<String> METER_AT_REPAIR =
      Options.column(
              "meter",
              "Reading at the repair",
              "Optional. A column of the log with the odometer or the hour meter. Every age is then in that meter's unit.",
              LOG,
              ColumnType.NUMERIC)
          .in(METER)
          .whenConnected(LOG, true);

  static final Option<String> METER_END =
      Options.column(
              "meterEnd",
              "Last reading",
              "A column of the register with the reading at the window's end, or at removal. It is needed with a meter.",
              TABLE,
              ColumnType.NUMERIC)
          .in(METER)
          .whenConnected(LOG, true);

  static final Option<String> METER_START =
      Options.column(
              "meterStart",
              "First reading",
              "Optional. A column of the register with the reading when the unit came under watch. Where it is missing, the unit is taken to have been used evenly since new.",
              TABLE,
              ColumnType.NUMERIC)
          .in(METER)
          .whenConnected(LOG, true);

  /** A column of the log if one is connected, and otherwise of the table. */
  static final Option<String> COST =
      Options.column(
              "cost",
              "Cost of the repair",
              "Optional. A column of the work orders or, without them, of the table. It adds the mean cumulative cost and the cost to expect.",
              LOG,
              ColumnType.NUMERIC)
          .in(ANALYSIS)
          .asOutcome();

  static final Option<String> GROUP =
      Groups.OPTION
          .described(
              "Group by",
              "Optional. Analyses each value of this column apart, such as each make or depot.")
          .in(ANALYSIS);

  static final Option<Repair> REPAIR =
      Options.choice(
              "repair",
              "What a repair does",
              "The model behind the estimates and the repairs to expect.",
              Repair.AUTO)
          .in(ANALYSIS);

  static final Option<OptionalDouble> HORIZON =
      Options.positiveOrAuto(
              "horizon",
              "Horizon",
              "The further age of each unit over which repairs are forecast, in the unit of the ages. Blank means about a tenth of the oldest age.")
          .in(ANALYSIS);

  static final Option<Double> CONFIDENCE = Inference.LEVEL.in(ANALYSIS);

  static final List<Option<?>> ALL =
      Options.join(
          List.of(
              List.of(ID, AGE, EVENT, EVENT_VALUE, ENTRY, Rows.INVALID.in(UNITS).asAdvanced()),
              RegisterOptions.ALL.stream()
                  .filter(option -> !option.key().equals(ID.key()))
                  .<Option<?>>map(
                      option ->
                          option.section().equals(RegisterOptions.ID.section())
                              ? option.in(UNITS)
                              : option)
                  .<Option<?>>map(
                      option ->
                          option.conditions().stream()
                                  .anyMatch(Condition.Connected.class::isInstance)
                              ? option
                              : option.whenConnected(LOG, true))
                  .toList(),
              List.of(
                  METER_AT_REPAIR,
                  METER_END,
                  METER_START,
                  AgeUnit.OPTION.in(ANALYSIS).whenConnected(LOG, true),
                  COST,
                  GROUP,
                  REPAIR,
                  HORIZON,
                  CONFIDENCE)));

  private RepairOptions() {}

  static void check(Setup setup) {
    if (setup.connected(LOG)) {
      FailureHistory.check(setup);
      if (Stream.of(METER_AT_REPAIR, METER_END, METER_START)
          .anyMatch(option -> !setup.get(option).isEmpty())) {
        setup.column(METER_AT_REPAIR);
        setup.column(METER_END);
      }
      return;
    }
    setup.column(AGE);
    setup.column(EVENT);
    if (!setup.get(COST).isEmpty()) {
      setup.schema(TABLE).require(setup.get(COST), ColumnType.NUMERIC, COST.cite());
    }
  }
}
