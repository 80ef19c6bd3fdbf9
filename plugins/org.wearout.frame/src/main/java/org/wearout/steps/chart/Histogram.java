package org.wearout.steps.chart;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts by calendar year, with the bars of several series side by side. */
public final class Histogram {
  private Histogram() {}

  /**
   * One series.
   *
   * @param years the year of each thing counted, in any order
   */
  public record Years(String name, int colour, int[] years) {}

  /**
   * The chart, to which a subtitle and guides can be added. For counts that are already made, add
   * series of {@link Series.Mark#GROUPED_BARS} to an {@link XyChart}.
   *
   * @param counted the label of the upright axis, such as "Records"
   */
  public static XyChart byYear(String title, String counted, List<Years> series) {
    XyChart chart =
        new XyChart(
            title,
            Scale.of("Calendar year", Scale.Kind.WHOLE),
            Scale.of(counted, Scale.Kind.WHOLE).from(0));
    for (Years one : series) {
      SortedMap<Integer, Integer> counts = new TreeMap<>();
      Arrays.stream(one.years()).forEach(year -> counts.merge(year, 1, Integer::sum));
      chart.add(
          Series.of(
              one.name(),
              Series.Mark.GROUPED_BARS,
              one.colour(),
              counts.keySet().stream().mapToDouble(year -> year).toArray(),
              counts.values().stream().mapToDouble(count -> count).toArray()));
    }
    return chart;
  }
}
