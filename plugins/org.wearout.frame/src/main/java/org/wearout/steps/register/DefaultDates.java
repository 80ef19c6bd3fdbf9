package org.wearout.steps.register;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.steps.report.Words;
import org.wearout.steps.warning.WarningCode;

/** Finds the dates that software fills in for an unknown one, which could also be real. */
final class DefaultDates {
  /**
   * A date is suspect if this many rows hold it, and over four times as many as any date nearby.
   */
  private static final int TELLING = 5;

  private static final int NEARBY_DAYS = 1830;

  private record Value(Dates.Kind kind, int day) {}

  private static final List<Value> USUAL =
      Stream.concat(
              IntStream.of(
                      Days.of(1800, 1, 1),
                      Days.of(1900, 1, 1),
                      Days.of(1900, 1, 2),
                      Days.of(1901, 1, 1),
                      Days.of(1904, 1, 1),
                      Days.of(1969, 12, 31),
                      Days.of(1970, 1, 1),
                      Days.of(1980, 1, 1))
                  .mapToObj(day -> new Value(Dates.Kind.DAY, day)),
              IntStream.of(1800, 1899, 1900, 1901, 1970)
                  .mapToObj(year -> new Value(Dates.Kind.YEAR, Days.endOfYear(year))))
          .toList();

  private DefaultDates() {}

  /**
   * Takes the kind, the day and the number of rows of each distinct cell. The yardstick is the
   * commonest date nearby, since many registers date all of a year's units to one day.
   */
  static void warn(
      String column,
      Dates.Kind[] kinds,
      int[] days,
      int[] uses,
      BiConsumer<WarningCode, String> warn) {
    for (Value usual : USUAL) {
      int rows =
          IntStream.range(0, days.length)
              .filter(i -> days[i] == usual.day && kinds[i] == usual.kind)
              .map(i -> uses[i])
              .sum();
      if (rows < TELLING) {
        continue;
      }
      Map<Value, Integer> nearby = new HashMap<>();
      for (int i = 0; i < days.length; i++) {
        if (Math.abs((long) days[i] - usual.day) <= NEARBY_DAYS) {
          nearby.merge(new Value(kinds[i], days[i]), uses[i], Integer::sum);
        }
      }
      nearby.remove(usual);
      if (usual.kind == Dates.Kind.DAY) {
        USUAL.stream().filter(other -> other.kind == Dates.Kind.DAY).forEach(nearby::remove);
      }
      if (rows > 4L * nearby.values().stream().mapToInt(Integer::intValue).max().orElse(0)) {
        warn.accept(
            WarningCode.DATE_READING,
            column
                + " holds "
                + (usual.kind == Dates.Kind.YEAR
                    ? String.valueOf(Days.year(usual.day))
                    : Days.text(usual.day))
                + " in "
                + Words.count(rows, "row")
                + ", far more than any date in the years around it. Software often fills in that date for an unknown one, but it is taken as real here,"
                + " which distorts the ages. If it is a placeholder, empty those cells.");
      }
    }
  }
}
