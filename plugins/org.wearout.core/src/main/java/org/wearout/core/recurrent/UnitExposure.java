package org.wearout.core.recurrent;

import java.util.Arrays;

/**
 * One unit's integral of the rate over its time under watch, without frailty and covariates. Each
 * thread needs its own.
 */
final class UnitExposure {
  /** By year back from the present: the integral, and its first two derivatives in the shape. */
  final double[][] all;

  /** The part of those that falls within a year after a failure. */
  final double[][] raised;

  /**
   * Over all years: the integral, then its derivatives in the shape, the trend and the log of the
   * raise.
   */
  final double[] total = new double[4];

  private final RepeatedFailures data;
  private final double shape;
  private final double raise;
  private final double[] level;
  private final double[] high = new double[3];
  private final double[] low = new double[3];

  /** With no trend, one year may stand for all. */
  UnitExposure(RepeatedFailures data, ProcessParameters parameters, int years) {
    this.data = data;
    shape = parameters.shape();
    raise = parameters.raise();
    all = new double[3][years];
    raised = new double[3][years];
    level = new double[years];
    Arrays.setAll(
        level,
        y -> Math.exp(parameters.get(ProcessParameters.TREND) * ProcessParameters.middle(y)));
  }

  void load(int unit) {
    for (int k = 0; k < 3; k++) {
      Arrays.fill(all[k], 0);
      Arrays.fill(raised[k], 0);
    }
    int end = data.starts()[unit + 1];
    for (int j = data.starts()[unit]; j < end; j++) {
      double age = data.ages()[j];
      add(
          unit,
          age,
          Math.min(
              age + ProcessParameters.RAISED_FOR,
              j + 1 < end ? data.ages()[j + 1] : data.exit()[unit]),
          raised);
    }
    add(unit, data.entry()[unit], data.exit()[unit], all);
    Arrays.fill(total, 0);
    for (int y = 0; y < level.length; y++) {
      for (int k = 0; k < 3; k++) {
        all[k][y] += (raise - 1) * raised[k][y];
        raised[k][y] *= raise;
      }
      total[0] += all[0][y];
      total[1] += all[1][y];
      total[2] += all[0][y] * ProcessParameters.middle(y);
      total[3] += raised[0][y];
    }
  }

  private void add(int unit, double from, double to, double[][] sums) {
    primitive(to, shape, high);
    double top = to;
    for (int y = data.yearsBack(unit, to, level.length); top > from; y++) {
      top = y == level.length - 1 ? from : Math.max(from, data.now()[unit] - y - 1);
      primitive(top, shape, low);
      for (int k = 0; k < 3; k++) {
        sums[k][y] += level[y] * (high[k] - low[k]);
        high[k] = low[k];
      }
    }
  }

  /** The integral of t^(shape - 1) from 0 to an age, and its first two derivatives in the shape. */
  static void primitive(double age, double shape, double[] out) {
    if (age <= 0) {
      Arrays.fill(out, 0);
      return;
    }
    double log = Math.log(age);
    double shifted = log - 1 / shape;
    out[0] = Math.exp(shape * log) / shape;
    out[1] = out[0] * shifted;
    out[2] = out[0] * (shifted * shifted + 1 / (shape * shape));
  }
}
