package org.wearout.core.fit;

import org.apache.commons.math3.special.Erf;

/**
 * The standard normal distribution, fast enough for an inner loop and accurate far into the tails.
 */
public final class Normal {
  private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
  private static final int GRID = 8;
  private static final int TABLE_END = 8;
  private static final int ORDER = 12;

  /** Taylor series of Mills' ratio R around each grid point, from R' = zR - 1. */
  private static final double[] SERIES = series();

  private static final double CRITICAL_95 = -quantile(0.025);

  private Normal() {}

  public static double logDensity(double z) {
    return -0.5 * z * z - LOG_ROOT_TWO_PI;
  }

  /** The upper tail area. */
  public static double survival(double z) {
    double tail = Math.exp(logDensity(z)) * millsRatio(Math.abs(z));
    return z >= 0 ? tail : 1 - tail;
  }

  public static double logSurvival(double z) {
    return z >= 0 ? logDensity(z) + Math.log(millsRatio(z)) : Math.log1p(-survival(-z));
  }

  /** The density over the upper tail area. */
  public static double hazard(double z) {
    if (z >= 0) {
      return 1 / millsRatio(z);
    }
    double density = Math.exp(logDensity(z));
    return density / (1 - density * millsRatio(-z));
  }

  /** The value below which the given share lies. */
  public static double quantile(double p) {
    if (p > 0.5) {
      return -quantile(1 - p);
    }
    if (p > 1e-3 || p == 0) {
      return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
    }
    // 2p - 1 loses a small p, so solve on the log scale.
    double z = Math.sqrt(-2 * Math.log(p));
    for (int i = 0; i < 6; i++) {
      z += (logSurvival(z) - Math.log(p)) * millsRatio(z);
    }
    return -z;
  }

  /** The half-width, in standard errors, of an interval at a level such as 0.95. */
  public static double critical(double level) {
    return level == 0.95 ? CRITICAL_95 : -quantile((1 - level) / 2);
  }

  /** The two-sided p-value of a z statistic. */
  public static double twoSided(double z) {
    return 2 * survival(Math.abs(z));
  }

  private static double millsRatio(double z) {
    if (!(z < TABLE_END)) {
      return continuedFraction(z, 24);
    }
    int node = (int) (z * GRID + 0.5);
    double offset = z - node / (double) GRID;
    double sum = 0;
    for (int k = ORDER - 1; k >= 0; k--) {
      sum = sum * offset + SERIES[node * ORDER + k];
    }
    return sum;
  }

  private static double continuedFraction(double z, int depth) {
    double tail = z;
    for (int k = depth; k > 0; k--) {
      tail = z + k / tail;
    }
    return 1 / tail;
  }

  private static double[] series() {
    double[] table = new double[(TABLE_END * GRID + 1) * ORDER];
    for (int node = 0; node <= TABLE_END * GRID; node++) {
      double z = node / (double) GRID;
      int at = node * ORDER;
      table[at] =
          node == 0 ? Math.sqrt(Math.PI / 2) : continuedFraction(z, 50 + (int) (600 / (z * z)));
      table[at + 1] = z * table[at] - 1;
      for (int k = 2; k < ORDER; k++) {
        table[at + k] = (z * table[at + k - 1] + table[at + k - 2]) / k;
      }
    }
    return table;
  }
}
