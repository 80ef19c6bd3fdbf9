package org.wearout.steps.register;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Some dates, counted by calendar year. With no dates there are no years.
 *
 * @param range the first and the last in words, each as finely as it is known
 */
record YearCounts(int firstYear, double[] counts, String range) {
  /** Takes the kind, the day and the number of rows of each distinct cell. */
  static YearCounts of(DateCells cells, int[] uses) {
    Dates.Kind[] kinds = cells.kinds();
    int[] days = cells.days();
    int first = -1;
    int last = -1;
    for (int level = 0; level < uses.length; level++) {
      if (uses[level] > 0 && kinds[level].known()) {
        first = first < 0 || days[level] < days[first] ? level : first;
        last = last < 0 || days[level] > days[last] ? level : last;
      }
    }
    if (first < 0) {
      return new YearCounts(0, new double[0], "");
    }
    int firstYear = Days.year(days[first]);
    double[] counts = new double[Days.year(days[last]) - firstYear + 1];
    for (int level = 0; level < uses.length; level++) {
      if (uses[level] > 0 && kinds[level].known()) {
        counts[Days.year(days[level]) - firstYear] += uses[level];
      }
    }
    return new YearCounts(
        firstYear,
        counts,
        text(kinds[first], days[first]) + " to " + text(kinds[last], days[last]));
  }

  private static String text(Dates.Kind kind, int day) {
    return Days.text(day)
        .substring(0, kind == Dates.Kind.YEAR ? 4 : kind == Dates.Kind.MONTH ? 7 : 10);
  }

  double total() {
    return Arrays.stream(counts).sum();
  }

  /** The count of any year. */
  double in(int year) {
    return year < firstYear || year >= firstYear + counts.length ? 0 : counts[year - firstYear];
  }

  IntStream years() {
    return IntStream.range(firstYear, firstYear + counts.length);
  }
}
