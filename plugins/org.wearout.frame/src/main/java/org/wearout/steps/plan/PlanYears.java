package org.wearout.steps.plan;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.wearout.steps.register.Days;
import org.wearout.steps.register.Window;

/**
 * The years that follow a day, up to a last day that may cut the final one short. The period after
 * the last stands for all of them.
 */
public record PlanYears(int eve, int last) {
  public static PlanYears after(int eve, int years) {
    return new PlanYears(eve, anniversary(eve, years));
  }

  /** The day on which so many whole years from the eve end. */
  public static int anniversary(int eve, int years) {
    return (int) LocalDate.ofEpochDay(eve + 1L).plusYears(years).toEpochDay() - 1;
  }

  public int count() {
    int count = 1;
    while (anniversary(eve, count) < last) {
      count++;
    }
    return count;
  }

  public int from(int period) {
    return (period == count() ? eve : anniversary(eve, period)) + 1;
  }

  public int to(int period) {
    return Math.min(last, anniversary(eve, period + 1));
  }

  /** The year in which a period ends, or "total". */
  public String name(int period) {
    return period == count() ? "total" : String.valueOf(Days.year(to(period)));
  }

  /** Where each period ends, in years from the eve. */
  public double[] ends() {
    return IntStream.range(0, count())
        .mapToDouble(period -> (to(period) - eve) / Days.PER_YEAR)
        .toArray();
  }

  /** "2025 to 2029", or the dates if the years are not calendar years. */
  public String words() {
    Window span = new Window(eve, last);
    return !span.isWholeYears()
        ? "the period " + span.words()
        : count() == 1 ? name(0) : name(0) + " to " + name(count() - 1);
  }
}
