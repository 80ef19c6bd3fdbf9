package org.wearout.steps.builder;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.register.Days;
import org.wearout.steps.table.NumberColumn;

/** The unit in which a builder states ages. */
enum AgeUnit implements Choice {
  YEARS("Years", "A year is 365.25 days.", 1),
  MONTHS("Months", "A month is a twelfth of a year.", 12),
  WEEKS("Weeks", "A week is 7 days.", Days.PER_YEAR / 7),
  DAYS("Days", "Whole days, where the dates are exact.", Days.PER_YEAR),
  HOURS("Hours", "24 for each day. Clock times in the dates are not used.", Days.PER_YEAR * 24);

  static final Option<AgeUnit> OPTION =
      Options.choice(
              "timeUnit",
              "Time unit",
              "The unit of the ages. Every later result is in this unit too.",
              YEARS)
          .in("Output");

  private final String label;
  private final String help;
  private final double perYear;

  AgeUnit(String label, String help, double perYear) {
    this.label = label;
    this.help = help;
    this.perYear = perYear;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public String help() {
    return help;
  }

  /**
   * Converts an age in years, without the rounding noise that would spoil a whole number of days.
   */
  double of(double years) {
    double age = years * perYear;
    return this != YEARS && Math.abs(age - Math.rint(age)) < 1e-7 ? Math.rint(age) : age;
  }

  /** A column of ages, from each kept unit's age in years. */
  NumberColumn column(String name, int[] units, IntToDoubleFunction years) {
    return NumberColumn.of(
        name, Arrays.stream(units).mapToDouble(unit -> of(years.applyAsDouble(unit))).toArray());
  }
}
