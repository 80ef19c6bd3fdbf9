package org.wearout.core.warranty;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearout.core.lifetimes.Order;

/**
 * What was shipped, and what came back under cover.
 *
 * @param shipped all units, returned or not, at their present ages
 * @param row for each return, its row of {@code shipped}
 * @param tick the tick of age in which it came back, from 1 to its row's age
 */
public record Returns(Stock shipped, int[] row, int[] tick, double[] count) {
  /** The records as they stood so many ticks ago. */
  public Returns earlier(int ticks) {
    if (ticks == 0) {
      return this;
    }
    int[] ages = Arrays.stream(shipped.age()).map(age -> age - ticks).toArray();
    int[] known = IntStream.range(0, row.length).filter(i -> tick[i] <= ages[row[i]]).toArray();
    return new Returns(
        new Stock(ages, shipped.kind(), shipped.lot(), shipped.units()),
        Arrays.stream(known).map(i -> row[i]).toArray(),
        Arrays.stream(known).map(i -> tick[i]).toArray(),
        Order.take(count, known));
  }

  public Stock working() {
    double[] left = shipped.units().clone();
    for (int i = 0; i < row.length; i++) {
      left[row[i]] -= count[i];
    }
    return new Stock(shipped.age(), shipped.kind(), shipped.lot(), left);
  }

  public double total() {
    return Arrays.stream(count).sum();
  }

  /** For each number of ticks up to the oldest age, the returns within so many of the present. */
  public double[] recent() {
    double[] sums = new double[Math.max(0, oldest()) + 1];
    for (int i = 0; i < row.length; i++) {
      sums[shipped.age()[row[i]] - tick[i] + 1] += count[i];
    }
    for (int ticks = 1; ticks < sums.length; ticks++) {
      sums[ticks] += sums[ticks - 1];
    }
    return sums;
  }

  public int oldest() {
    return Arrays.stream(shipped.age()).max().orElse(0);
  }

  /**
   * The counts by kind and age. A return just after the cover of its class of usage counts in the
   * last tick of that.
   */
  public AgeTally tally(Cover cover) {
    int last = Math.max(0, Math.min(cover.lastTick(), oldest()));
    double[][] returned = new double[cover.usage().kinds()][last + 1];
    double[][] working = new double[returned.length][last + 1];
    int[] ends =
        IntStream.range(0, returned.length)
            .map(kind -> Math.min(last, cover.lastTick(kind)))
            .toArray();
    for (int i = 0; i < row.length; i++) {
      int kind = shipped.kind()[row[i]];
      returned[kind][Math.min(tick[i], ends[kind])] += count[i];
    }
    Stock stock = working();
    for (int i = 0; i < stock.age().length; i++) {
      working[stock.kind()[i]][Math.max(0, Math.min(ends[stock.kind()[i]], stock.age()[i]))] +=
          stock.units()[i];
    }
    return new AgeTally(cover, returned, working);
  }
}
