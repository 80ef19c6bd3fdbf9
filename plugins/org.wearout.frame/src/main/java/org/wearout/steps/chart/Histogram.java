package org.wearout.steps.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts of values, and counts by calendar year with the bars of several series side by side. */
public final class Histogram {
  private static final int BARS = 40;

  private Histogram() {}

  /** Bars of equal width that span some finite values, of which there is at least one. */
  public static Series bars(int colour, double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double least = range.getMin();
    double width =
        range.getMax() > least
            ? (range.getMax() - least) / BARS
            : 1e-6 * Math.max(1, Math.abs(least));
    double[] counts = new double[BARS];
    for (double value : values) {
      counts[Math.min(BARS - 1, (int) ((value - least) / width))]++;
    }
    return Series.of(
        "",
        Series.Mark.BARS,
        colour,
        Series.grid(least + width / 2, least + (BARS - 0.5) * width, BARS),
        counts);
  }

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
