package org.wearout.core.warranty;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.fit.Normal;
import org.wearout.core.lifetimes.Order;

/**
 * A limit on use, and the kinds of unit by their use in each period. A unit of rate r is covered up
 * to the age limit / r, and ages on the multiplicative time scale, age * (r / typical)^share.
 *
 * @param rates for each kind, the rates that are equally likely, ascending
 * @param known whether each unit's own rate is known, so that the data tell the share of use in
 *     wear
 */
public record Usage(double limit, double[][] rates, double typical, boolean known) {
  /** No limit on use. */
  public static final Usage NONE =
      new Usage(Double.POSITIVE_INFINITY, new double[][] {{1}}, 1, false);

  private static final int CLASSES = 48;

  /** Rates further than this factor from the median join the outermost classes. */
  private static final double WIDEST = 10;

  /** A usage with the kind of each row. */
  public record Classed(Usage usage, int[] kinds) {}

  /** One kind of unit, whose rates are lognormal with a mean and a coefficient of variation. */
  public static Usage spread(double limit, double mean, double variation) {
    double sigma = Math.sqrt(Math.log1p(variation * variation));
    double median = mean * Math.exp(-sigma * sigma / 2);
    double[] rates =
        IntStream.range(0, CLASSES)
            .mapToDouble(k -> median * Math.exp(sigma * Normal.quantile((k + 0.5) / CLASSES)))
            .toArray();
    return new Usage(limit, new double[][] {rates}, median, false);
  }

  /** Units with rates of their own, all above 0, in classes of equal width in the log rate. */
  public static Classed classes(double limit, double[] rates, double[] units) {
    int[] order = Order.of(rates);
    double median = rates[order[order.length / 2]];
    double low = Math.log(Math.max(rates[order[0]], median / WIDEST));
    double width =
        Math.max(1e-9, Math.log(Math.min(rates[order[order.length - 1]], median * WIDEST)) - low)
            / CLASSES;
    double[] logs = new double[CLASSES];
    double[] counts = new double[CLASSES];
    int[] kinds = new int[rates.length];
    for (int row = 0; row < rates.length; row++) {
      double log = Math.log(rates[row]);
      kinds[row] = (int) Math.max(0, Math.min(CLASSES - 1, (log - low) / width));
      logs[kinds[row]] += units[row] * log;
      counts[kinds[row]] += units[row];
    }
    double[][] means = new double[CLASSES][];
    Arrays.setAll(
        means, k -> new double[] {counts[k] > 0 ? Math.exp(logs[k] / counts[k]) : median});
    return new Classed(new Usage(limit, means, median, true), kinds);
  }

  public boolean limited() {
    return Double.isFinite(limit);
  }

  public int kinds() {
    return rates.length;
  }
}
