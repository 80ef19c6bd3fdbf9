package org.wearout.core.kernel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Lifetimes;
import org.wearout.core.lifetimes.Order;

/**
 * A bounded share of a sorted sample: failures and survivors are each drawn at even steps of their
 * running weight, which spreads them over the ages and needs no random numbers.
 *
 * @param rows the failures, then the survivors, each in the sample's order
 * @param counts how often each row is drawn, or its own weight where all of its kind are kept
 * @param perFailure how many failures one drawn failure stands for
 * @param perSurvivor the same for survivors
 */
record Thinning(int[] rows, double[] counts, double perFailure, double perSurvivor) {
  /** Failures get this share of the room, and any that survivors leave. */
  private static final double FAILURE_SHARE = 0.4;

  private record Draw(int[] rows, double[] counts, double factor) {}

  static Thinning of(Lifetimes lifetimes, int room) {
    int[] failures = lifetimes.failedRows();
    int[] survivors =
        IntStream.range(0, lifetimes.size()).filter(i -> !lifetimes.failed(i)).toArray();
    double[] weight = lifetimes.weight();
    double forFailures =
        Math.min(
            size(failures, weight), Math.max(FAILURE_SHARE * room, room - size(survivors, weight)));
    Draw failed = draw(failures, weight, (int) forFailures);
    Draw working = draw(survivors, weight, room - (int) forFailures);
    return new Thinning(
        IntStream.concat(Arrays.stream(failed.rows), Arrays.stream(working.rows)).toArray(),
        DoubleStream.concat(Arrays.stream(failed.counts), Arrays.stream(working.counts)).toArray(),
        failed.factor,
        working.factor);
  }

  private static double size(int[] rows, double[] weight) {
    return Math.max(rows.length, Math.ceil(Arrays.stream(rows).mapToDouble(i -> weight[i]).sum()));
  }

  private static Draw draw(int[] rows, double[] weight, int room) {
    double[] own = Order.take(weight, rows);
    if (size(rows, weight) <= room) {
      return new Draw(rows, own, 1);
    }
    double step = Arrays.stream(own).sum() / room;
    double[] counts = new double[rows.length];
    double running = 0;
    for (int j = 0; j < rows.length; j++) {
      double before = Math.floor(running / step + 0.5);
      running += own[j];
      counts[j] = Math.floor(running / step + 0.5) - before;
    }
    int[] drawn = IntStream.range(0, rows.length).filter(j -> counts[j] > 0).toArray();
    return new Draw(
        Arrays.stream(drawn).map(j -> rows[j]).toArray(), Order.take(counts, drawn), step);
  }

  /** The drawn units, weighted to stand for all. */
  Lifetimes apply(Lifetimes lifetimes) {
    Lifetimes drawn = lifetimes.select(rows);
    double[] weight = new double[rows.length];
    Arrays.setAll(weight, j -> counts[j] * (drawn.failed(j) ? perFailure : perSurvivor));
    return Lifetimes.of(drawn.entry(), drawn.lower(), drawn.upper(), weight);
  }
}
