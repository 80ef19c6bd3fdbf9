package org.wearout.core.curve;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Ties;

/** Failures that are known only within an interval, as a test for exact ages needs them. */
public final class IntervalGrid {
  private IntervalGrid() {}

  /** Puts each failure at the middle of its interval. */
  public static Lifetimes midpoints(Lifetimes units) {
    double[] exit = units.lower().clone();
    double[] upper = units.upper().clone();
    for (int i = 0; i < exit.length; i++) {
      if (units.failed(i)) {
        exit[i] += (upper[i] - exit[i]) / 2;
        upper[i] = exit[i];
      }
    }
    return Lifetimes.of(units.entry(), exit, upper, units.weight());
  }

  /**
   * Whether no age in the data lies inside a failure's interval, so that the midpoints lose nothing
   * of their order.
   */
  public static boolean shareOneGrid(Lifetimes units) {
    double[] ages =
        Stream.of(units.entry(), units.lower(), units.upper())
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double[] sorted = Order.take(ages, Order.of(ages));
    return IntStream.range(0, units.size())
        .filter(units::failed)
        .noneMatch(
            i -> {
              int next = Ties.countUpTo(sorted, units.lower()[i]);
              return next < sorted.length && Ties.before(sorted[next], units.upper()[i]);
            });
  }
}
