package org.wearout.steps.register;

import java.util.function.IntToDoubleFunction;
import org.wearout.steps.option.Choice;
import org.wearout.steps.option.Option;
import org.wearout.steps.option.Options;
import org.wearout.steps.option.Shown;
import org.wearout.steps.table.NumberColumn;

/** The unit in which ages are stated that come from dates. */
public enum AgeUnit implements Choice {
  @Shown(label = "Years", help = "A year is 365.25 days.")
  YEARS(1),
  @Shown(label = "Months", help = "A month is a twelfth of a year.")
  MONTHS(12),
  @Shown(label = "Weeks", help = "A week is 7 days.")
  WEEKS(Days.PER_YEAR / 7),
  @Shown(label = "Days", help = "Whole days, where the dates are exact.")
  DAYS(Days.PER_YEAR),
  @Shown(label = "Hours", help = "24 for each day. Clock times in the dates are not used.")
  HOURS(Days.PER_YEAR * 24);

  public static final Option<AgeUnit> OPTION =
      Options.choice(
              "timeUnit",
              "Time unit",
              "The unit of the ages. Every later result is in this unit too.",
              YEARS)
          .in("Output");
  private final double perYear;

  AgeUnit(double perYear) {
    this.perYear = perYear;
  }

  /**
   * Converts an age in years, without the rounding noise that would spoil a whole number of days.
   */
  public double of(double years) {
    double age = years * perYear;
    return this != YEARS && Math.abs(age - Math.rint(age)) < 1e-7 ? Math.rint(age) : age;
  }

  /** A column of ages, from each kept unit's age in years. */
  public NumberColumn column(String name, int[] units, IntToDoubleFunction years) {
    double[] ages = new double[units.length];
    for (int i = 0; i < ages.length; i++) {
      ages[i] = of(years.applyAsDouble(units[i]));
    }
    return NumberColumn.of(name, ages);
  }
}
