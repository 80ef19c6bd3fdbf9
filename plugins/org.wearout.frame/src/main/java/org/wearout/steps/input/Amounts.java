package org.wearout.steps.input;

import java.util.Arrays;
import org.wearout.steps.report.Words;

/**
 * Reads columns of amounts, which cannot be negative. Each gives the whole column, rows left out
 * included.
 */
public final class Amounts {
  private Amounts() {}

  public static double[] nonNegative(Rows rows, String name) {
    double[] values = rows.numbers(name);
    if (!Rows.allWithin(values, 0)) {
      rows.requireNumbers(name);
      rows.reject(i -> values[i] < 0, Words.quote(name) + " is negative");
    }
    return values;
  }

  /** Leaves out the rows that hold 0. With a blank name, every row has 1. */
  public static double[] positiveOrOnes(Rows rows, String name) {
    if (name.isEmpty()) {
      double[] ones = new double[rows.size()];
      Arrays.fill(ones, 1);
      return ones;
    }
    double[] values = nonNegative(rows, name);
    rows.drop(i -> values[i] == 0, Words.quote(name) + " is 0");
    return values;
  }
}
