package org.wearout.steps.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A scale with its ends settled, as {@link Scale#place places}.
 *
 * @param names for an axis of categories, the names at 0, 1, 2 and so on. Upright, it runs down
 */
record Axis(Scale scale, double start, double end, @Nullable List<String> names) {
  private static final double MARGIN = 0.05;

  static Axis of(List<String> names) {
    return new Axis(Scale.linear(""), -0.5, Math.max(1, names.size()) - 0.5, List.copyOf(names));
  }

  /** The scale's own bounds, and where it has none, the values' with some room. */
  static Axis fitting(Scale scale, DoubleStream values) {
    DoubleSummaryStatistics seen =
        values.map(scale::place).filter(Double::isFinite).summaryStatistics();
    double low = seen.getCount() == 0 ? 0 : seen.getMin();
    double high = seen.getCount() == 0 ? 1 : seen.getMax();
    boolean fixedStart = scale.shows(scale.least());
    boolean fixedEnd = scale.shows(scale.most());
    double top = fixedEnd ? scale.place(scale.most()) : high;
    double bottom = fixedStart ? scale.place(scale.least()) : low;
    double room = Math.max(0, MARGIN * top - MARGIN * bottom);
    boolean plain = scale.even();
    double start = plain && low >= 0 ? Math.max(0, low - room) : low - room;
    double end = plain && high <= 0 ? Math.min(0, high + room) : high + room;
    double[] ticks =
        ticks(scale).stream().mapToDouble(tick -> scale.place(tick.value())).sorted().toArray();
    if (Arrays.stream(ticks).filter(tick -> tick >= low && tick <= high).count() < 2) {
      start = Math.min(start, Arrays.stream(ticks).filter(t -> t < low).max().orElse(start));
      end = Math.max(end, Arrays.stream(ticks).filter(t -> t > high).min().orElse(end));
    }
    start = fixedStart ? bottom : start;
    end = fixedEnd ? top : end;
    if (end - start > 1e-12 * Math.abs(end) && end - start > 1e-99) {
      return new Axis(scale, start, end, null);
    }
    double around =
        scale.kind() == Scale.Kind.LOG
            ? Math.log(2)
            : Math.abs(start) > 1e-99 ? Math.abs(start) / 10 : 1;
    return new Axis(scale, fixedStart && plain ? start : start - around, start + around, null);
  }

  /** The scale's own ticks that lie on the axis, the most wanted first. */
  List<Scale.Tick> ticks() {
    return ticks(scale).stream().filter(tick -> holds(tick.value())).toList();
  }

  private static List<Scale.Tick> ticks(Scale scale) {
    Scale.Ruling ruling = scale.ruling();
    return ruling == null
        ? List.of()
        : ruling.ticks().stream().filter(tick -> scale.shows(tick.value())).toList();
  }

  boolean holds(double value) {
    return scale.place(value) >= start && scale.place(value) <= end;
  }
}
