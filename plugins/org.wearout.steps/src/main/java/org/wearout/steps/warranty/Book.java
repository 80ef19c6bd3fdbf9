package org.wearout.steps.warranty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.wearout.core.RefusalException;
import org.wearout.core.count.ComingCount;
import org.wearout.core.lifetimes.Order;
import org.wearout.core.lifetimes.Weights;
import org.wearout.core.warranty.Cover;
import org.wearout.core.warranty.Returns;
import org.wearout.steps.Setup;
import org.wearout.steps.input.Amounts;
import org.wearout.steps.input.Levels;
import org.wearout.steps.input.Rows;
import org.wearout.steps.report.Words;
import org.wearout.steps.table.TextColumn;

/**
 * The shipments and returns as they were read.
 *
 * @param ticks how many ticks from now the period with a given number ends; 0 is the latest in the
 *     data
 * @param days the last day of such a period; NaN for a chart whose columns do not name months
 * @param noun what a period is called
 */
record Book(
    Returns returns,
    Cover cover,
    List<String> lots,
    IntUnaryOperator ticks,
    IntToDoubleFunction days,
    String noun,
    Price price,
    int rows,
    int excluded) {
  /** The most lots that are told apart. */
  static final int MOST_LOTS = 5000;

  /**
   * The cost of a return.
   *
   * @param mean NaN if it is not known
   * @param spread the squared coefficient of variation among the claims
   * @param claims how many that rests on
   */
  record Price(double mean, double spread, int claims) {
    static Price fixed(Setup setup) {
      return new Price(setup.get(WarrantyOptions.COST).orElse(Double.NaN), 0, 1);
    }

    static Price of(double[] costs) {
      double mean = Arrays.stream(costs).average().orElse(Double.NaN);
      double squares = Arrays.stream(costs).map(cost -> (cost - mean) * (cost - mean)).sum();
      return new Price(
          mean,
          mean > 0 && costs.length > 1 ? squares / (costs.length - 1) / (mean * mean) : 0,
          Math.max(1, costs.length));
    }

    /**
     * The cost that is not exceeded with a chance. The total is treated as a count of returns of
     * the mean cost.
     */
    double quantile(ComingCount count, double share) {
      if (Double.isNaN(mean)) {
        return mean;
      }
      ComingCount weighed =
          spread == 0
              ? count
              : new ComingCount(
                  count.mean(),
                  count.chance() + spread * count.mean(),
                  Math.sqrt(count.error() * count.error() + spread / claims),
                  Double.POSITIVE_INFINITY);
      return mean * weighed.quantile(share);
    }
  }

  int ticksTo(int period) {
    return ticks.applyAsInt(period);
  }

  /** The units of each row, which are whole and may be 0. */
  static double[] units(Rows rows, String name) {
    if (name.isEmpty()) {
      return Amounts.positiveOrOnes(rows, name);
    }
    double[] units = Amounts.nonNegative(rows, name);
    rows.reject(
        row -> !Weights.isCount(units[row]), Words.quote(name) + " is not a whole number of units");
    return units;
  }

  /** The lots of the kept rows, in the order of a key's least value in each. */
  static Levels.Coded lots(TextColumn names, double[] key) {
    int[] place = new int[names.levels().size() + 1];
    List<String> lots = new ArrayList<>();
    for (int row : Order.of(key)) {
      if (place[names.codes()[row] + 1] == 0) {
        lots.add(names.missing(row) ? "(none)" : names.text(row));
        place[names.codes()[row] + 1] = lots.size();
      }
    }
    if (lots.size() > MOST_LOTS) {
      throw new RefusalException(
          "There are "
              + Words.count(lots.size(), "lot")
              + ", and at most "
              + Words.number(MOST_LOTS)
              + " can be told apart. Choose a coarser column under "
              + WarrantyOptions.LOT.cite()
              + ".");
    }
    return new Levels.Coded(
        lots, Arrays.stream(names.codes()).map(code -> place[code + 1] - 1).toArray());
  }
}
