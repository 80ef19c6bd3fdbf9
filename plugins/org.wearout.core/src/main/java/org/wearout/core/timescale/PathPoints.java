package org.wearout.core.timescale;

/**
 * Points on usage paths, prepared so that their age on a scale is cheap for any weights. Rates are
 * relative to the fleet's, which makes everything computed from them independent of the usage's
 * unit.
 */
final class PathPoints {
  private final boolean linear;
  private final double[] ages;

  /** The average rate so far; on the multiplicative scale its log. */
  private final double[][] level;

  /** The current rate; on the multiplicative scale, over the average rate. */
  private final double[][] pace;

  /** Room for points, to be filled by {@link #set}. */
  PathPoints(ScaleForm form, int measures, double[] ages) {
    this.linear = form == ScaleForm.LINEAR;
    this.ages = ages;
    this.level = new double[measures][ages.length];
    this.pace = new double[measures][ages.length];
  }

  void set(int point, int measure, double averageRate, double currentRate) {
    level[measure][point] = linear ? averageRate : Math.log(averageRate);
    pace[measure][point] = linear ? currentRate : currentRate / averageRate;
  }

  double age(int point, double[] weights) {
    return ages[point] == 0 ? 0 : ages[point] * stretch(point, weights);
  }

  /** The log of how fast the scale runs against calendar age. */
  double logSlope(int point, double[] weights) {
    return Math.log(mix(weights[0], pace, point, weights))
        + (linear ? 0 : mix(0, level, point, weights));
  }

  /** The derivative of {@link #logSlope} as weight moves from age to a measure. */
  double scoreWeight(int point, int measure, double[] weights) {
    return (pace[measure][point] - 1) / mix(weights[0], pace, point, weights)
        + (linear ? 0 : level[measure][point]);
  }

  /**
   * How slow the current rate is against the average one: 1/2 if they are equal, and 1 when idle.
   */
  double slowness(int point, int measure) {
    double average = linear ? level[measure][point] : 1;
    return pace[measure][point] == average ? 0.5 : average / (average + pace[measure][point]);
  }

  private double stretch(int point, double[] weights) {
    return linear
        ? mix(weights[0], level, point, weights)
        : Math.exp(mix(0, level, point, weights));
  }

  private static double mix(double start, double[][] values, int point, double[] weights) {
    double sum = start;
    for (int k = 0; k < values.length; k++) {
      sum += weights[k + 1] * values[k][point];
    }
    return sum;
  }
}
