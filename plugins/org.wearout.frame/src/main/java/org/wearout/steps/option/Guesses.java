package org.wearout.steps.option;

import static org.wearout.steps.option.ColumnGuess.named;

import java.util.List;
import org.wearout.steps.table.ColumnType;
import org.wearout.steps.table.Field;

/** The guesses that several steps share. {@link ColumnGuess#named} makes others. */
public final class Guesses {
  /** The id of a unit, but not of a job or of a row. */
  public static final Guess ID =
      named("id", "assetid", "unitid", "serial", "vin", "tag", "asset", "unit", "vehicle", "*id")
          .without(
              "order",
              "job",
              "wo",
              "break",
              "failure",
              "claim",
              "incident",
              "object",
              "row",
              "type",
              "class",
              "cost",
              "date",
              "age",
              "status",
              "size",
              "zone",
              "material",
              "objectid",
              "global",
              "globalid",
              "*valid",
              "grid",
              "*paid",
              "fluid")
          .typed(ColumnType.TEXT, ColumnType.WHOLE);

  /** The date or year on which a unit went into service. */
  public static final Guess INSTALLED =
      named("install*", "inst", "commission*", "laid", "built", "construct*", "bought", "sold")
          .without("by", "installer", "cost", "method", "depth");

  /** The date or year on which a unit was taken out of service. */
  public static final Guess REMOVED =
      named("remov*", "retire*", "abandon*", "decommission*", "scrapped")
          .without("by", "cost", "reason");

  /** The date or year of a failure, or a column that is just called date. */
  public static final Guess FAILED =
      dated(named("fail*", "break*", "burst*", "leak*", "incident*", "fault*", "repair*", "claim*"))
          .or(dated(named("reported", "occurred")))
          .or(
              columns ->
                  columns.stream().map(Field::name).filter("date"::equalsIgnoreCase).findFirst());

  /** The age, hours or distance at a failure or at the end of watch. */
  public static final Guess AGE =
      named(
              "exit",
              "lifetime",
              "life",
              "ttf",
              "hours",
              "hrs",
              "cycles",
              "time",
              "duration",
              "age",
              "km",
              "miles",
              "mileage",
              "odometer",
              "days",
              "months",
              "years")
          .without("entry", "start", "lower", "upper", "per", "observed", "median", "mean")
          .numeric();

  /** Whether a unit failed. A column of the censored is never taken, as it means the opposite. */
  public static final Guess EVENT =
      named("event", "failed", "status", "failure", "fail", "state", "broken", "claim")
          .without("date", "year", "time", "age", "hours", "id", "mode", "cause", "count", "cost")
          .typed(ColumnType.BOOLEAN, ColumnType.WHOLE, ColumnType.TEXT);

  private Guesses() {}

  /** A column of dates, or one whose name says that it holds dates or years. */
  public static Guess dated(ColumnGuess guess) {
    Guess says = named("date", "year", "day", "on", "dt", "yr");
    return columns ->
        guess.from(
            columns.stream()
                .filter(
                    column ->
                        column.type() == ColumnType.DATE || says.from(List.of(column)).isPresent())
                .toList());
  }
}
