package org.wearout.steps.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearout.steps.register.Days;
import org.wearout.steps.table.Frame;

/** Units installed evenly over some years, with Weibull lives. Days count from 1970-01-01. */
public record SimulatedLives(int[] installed, int[] failed) {
  public static SimulatedLives of(
      int units, int firstYear, int lastYear, double shape, double scale) {
    SplittableRandom random = new SplittableRandom(1);
    int[] installed =
        random.ints(units, Days.of(firstYear, 1, 1), Days.endOfYear(lastYear)).toArray();
    return new SimulatedLives(
        installed,
        Arrays.stream(installed)
            .map(
                day ->
                    day
                        + (int)
                            Math.ceil(
                                Days.PER_YEAR
                                    * scale
                                    * Math.pow(-Math.log(random.nextDouble()), 1 / shape)))
            .toArray());
  }

  /** A table from the lines of each unit. */
  public Frame table(String header, IntFunction<String> lines) {
    return Frames.parse(
        IntStream.range(0, installed.length)
            .mapToObj(lines)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  /** The columns id, laid, laid_year, failed and failed_year, as they stand on a day. */
  public Frame register(int today) {
    return table(
        "id,laid,laid_year,failed,failed_year",
        i ->
            installed[i] > today
                ? ""
                : i
                    + ","
                    + Days.text(installed[i])
                    + ","
                    + Days.year(installed[i])
                    + ","
                    + (failed[i] > today
                        ? ","
                        : Days.text(failed[i]) + "," + Days.year(failed[i])));
  }
}
